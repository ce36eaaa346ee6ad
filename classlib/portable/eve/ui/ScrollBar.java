package eve.ui;

import eve.sys.Event;
import eve.ui.event.ControlEvent;
import evemaker.ui.Theme;

/** A track between two arrows. It posts ScrollEvents. */
public class ScrollBar extends Holder implements ITrack {

  public Control less;
  public Control more;
  public ScrollTrack track;

  private final int type;

  public ScrollBar(int type) {
    this(type, 0);
  }

  public ScrollBar(int type, int options) {
    this.type = type;
    boolean vertical = type != Horizontal;
    track = new ScrollTrack(type, options);
    less = arrow(vertical ? Up : Left);
    more = arrow(vertical ? Down : Right);
    modify(NotAnEditor, 0);
    addNext(less, vertical).setCell(vertical ? HSTRETCH : VSTRETCH);
    addNext(track, vertical);
    addNext(more, vertical).setCell(vertical ? HSTRETCH : VSTRETCH);
    setPreferredSizes(Theme.SCROLL_BAR, Theme.SCROLL_BAR, Theme.SCROLL_BAR);
  }

  private static Control arrow(int direction) {
    ArrowButton button = new ArrowButton(direction);
    button.shouldRepeat = true;
    button.holdDownPause = 300;
    button.modify(NoFocus, 0);
    return button;
  }

  public void setPreferredSizes(int thickness, int arrowLength, int minThumb) {
    boolean vertical = type != Horizontal;
    for (Control part : new Control[] { less, track, more }) {
      part.setPreferredSize(vertical ? thickness : arrowLength, vertical ? arrowLength : thickness);
    }
    track.minThumb = minThumb;
    modify(0, CalculatedSizes);
  }

  public void set(int visible, int actual, int current) {
    set(visible, actual, current, true);
  }

  public void set(int visible, int actual, int current, boolean repaint) {
    track.setPositions(visible, actual, current, repaint);
  }

  public void setFollowTracking(boolean follow) {
    track.setFollowTracking(follow);
  }

  public void onEvent(Event event) {
    if (event.type != ControlEvent.PRESSED || (event.target != less && event.target != more)) {
      super.onEvent(event);
      return;
    }
    event.consumed = true;
    track.generate(event.target == less ? ScrollLower : ScrollHigher, 1);
  }
}
