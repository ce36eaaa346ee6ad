package eve.ui;

import eve.fx.Dimension;
import eve.fx.Rect;
import eve.sys.Event;
import eve.ui.event.ScrollEvent;

/** Gives its client scroll bars. */
public class ScrollBarPanel extends ScrollablePanel {

  public ScrollBar hbar = new ScrollBar(Horizontal);
  public ScrollBar vbar = new ScrollBar(Vertical);

  public ScrollBarPanel(ScrollClient client) {
    this(client, 0);
  }

  public ScrollBarPanel(ScrollClient client, int options) {
    super(client);
    this.options = options;
    addLast(vbar);
    addLast(hbar);
  }

  public void modifyScrollers(int toSet, int toClear) {
    hbar.modify(toSet, toClear);
    vbar.modify(toSet, toClear);
  }

  public void setScrollBarSize(int thickness, int arrowLength, int minThumb) {
    hbar.setPreferredSizes(thickness, arrowLength, minThumb);
    vbar.setPreferredSizes(thickness, arrowLength, minThumb);
  }

  protected void calculateSizes() {
    super.calculateSizes();
    if ((options & (Permanent | AlwaysShowVerticalScrollers)) != 0) {
      preferredWidth += vbar.getPreferredSize(null).width;
    }
    if ((options & (Permanent | AlwaysShowHorizontalScrollers)) != 0) {
      preferredHeight += hbar.getPreferredSize(null).height;
    }
  }

  public void checkScrolls(int width, int height, boolean redraw) {
    Control content = (Control) client;
    Rect area = contentArea();
    Dimension before = content.getSize(null);
    int barWidth = vbar.getPreferredSize(null).width;
    int barHeight = hbar.getPreferredSize(null).height;
    // A client that wraps its text knows its height only once it has its width.
    boolean holds = client instanceof ScrollableHolder;
    if (!redraw && !holds) content.setRect(area.x, area.y, width - vbar.width, height - hbar.height);
    boolean down = wants(Vertical, height);
    boolean across = wants(Horizontal, down ? width - barWidth : width);
    if (across && !down) down = wants(Vertical, height - barHeight);
    int wide = Math.max(0, down ? width - barWidth : width);
    int high = Math.max(0, across ? height - barHeight : height);
    if ((holds && !redraw) || content.width != wide || content.height != high) {
      content.setRect(area.x, area.y, wide, high);
    }
    vbar.setRect(area.x + wide, area.y, down ? barWidth : 0, high);
    hbar.setRect(area.x, area.y + high, wide, across ? barHeight : 0);
    updateScroll(Horizontal);
    updateScroll(Vertical);
    if (redraw && (before.width != wide || before.height != high)) repaintNow();
  }

  public void updateScroll(int which) {
    if (which != Horizontal && which != Vertical) {
      updateScroll(Horizontal);
      updateScroll(Vertical);
      return;
    }
    Control content = (Control) client;
    setScroll(
      which,
      client.getVisible(which, which == Horizontal ? content.width : content.height),
      client.getActual(which),
      client.getCurrent(which)
    );
  }

  public void setScroll(int which, int visible, int actual, int current) {
    (which == Horizontal ? hbar : vbar).set(visible, actual, current);
  }

  public void onEvent(Event event) {
    if (event instanceof ScrollEvent && (event.target == hbar || event.target == vbar)) {
      onScrollEvent((ScrollEvent) event);
      event.consumed = true;
    } else {
      super.onEvent(event);
    }
  }

  public void onScrollEvent(ScrollEvent event) {
    int which = event.target == hbar ? Horizontal : Vertical;
    client.doScroll(which, event.action, event.value);
    updateScroll(which);
  }
}
