package eve.ui;

import eve.fx.Point;
import eve.fx.Rect;
import eve.ui.event.ScrollEvent;

/** A track with a thumb: it pages when pressed beside the thumb, and follows when that is dragged. */
public abstract class TrackControl extends Control implements ITrack {

  protected static final int LessThanThumb = 1;
  protected static final int MoreThanThumb = 2;
  protected static final int OnThumb = 3;

  public boolean followTracking = true;
  public int type;

  private static final int REPEAT_MILLIS = 80;

  private final Point grip = new Point();
  private final Point pen = new Point();
  private int pressedArea;

  public TrackControl() {
    modify(WantDrag | WantHoldDown | NoFocus, 0);
    startDragResolution = 1;
  }

  public abstract Rect getThumbArea(Rect destination);

  public abstract int getTrackTo();

  public abstract void setThumbPos(int x, int y);

  public Rect getThumbArea() {
    return getThumbArea(new Rect());
  }

  public void setFollowTracking(boolean follow) {
    followTracking = follow;
  }

  public int whichArea(Point point) {
    Rect thumb = getThumbArea();
    int along = type == Horizontal ? point.x - thumb.x : point.y - thumb.y;
    return along < 0
      ? LessThanThumb
      : along >= (type == Horizontal ? thumb.width : thumb.height)
        ? MoreThanThumb
        : OnThumb;
  }

  public void generate(int action, int value) {
    postEvent(new ScrollEvent(this, action, value));
  }

  public void generatePage() {
    if (pressedArea != OnThumb && whichArea(pen) == pressedArea) {
      generate(pressedArea == LessThanThumb ? PageLower : PageHigher, 1);
    }
  }

  public void penPressed(Point point) {
    Rect thumb = getThumbArea();
    pen.set(point);
    grip.set(point.x - thumb.x, point.y - thumb.y);
    pressedArea = whichArea(point);
    generatePage();
  }

  public void penHeld(Point point) {
    if (pressedArea == OnThumb) return;
    generatePage();
    Gestures.holdAfter(this, REPEAT_MILLIS, point);
  }

  public void startDragging(DragContext drag) {
    dragged(drag);
  }

  public void dragged(DragContext drag) {
    if (pressedArea != OnThumb) return;
    setThumbPos(drag.curPoint.x - grip.x, drag.curPoint.y - grip.y);
    if (followTracking) generate(TrackTo, getTrackTo());
  }

  public void stopDragging(DragContext drag) {
    if (pressedArea == OnThumb) generate(TrackTo, getTrackTo());
  }
}
