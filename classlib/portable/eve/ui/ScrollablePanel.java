package eve.ui;

import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.ui.event.PenEvent;

/** Holds a client, and gives it scrollers when it needs them. */
public abstract class ScrollablePanel extends CellPanel implements ScrollServer {

  public static int AlwaysShowHorizontalScrollers = 0x200;
  public static int AlwaysShowVerticalScrollers = 0x400;
  public static int NeverShowHorizontalScrollers = 0x800;
  public static int NeverShowVerticalScrollers = 0x1000;
  public static int Permanent = 0x100;
  public static int vanish = ShrinkToNothing | Invisible;

  protected boolean alwaysShow;
  public ScrollClient client;
  protected int options;

  private static final int STEPS_PER_NOTCH = 3;

  private boolean checking;

  public ScrollablePanel(ScrollClient client) {
    this.client = client instanceof Canvas ? ((Canvas) client).getScrollClient() : client;
    this.client.setServer(this);
    addNext((Control) this.client);
  }

  public abstract void checkScrolls(int width, int height, boolean redraw);

  public abstract void modifyScrollers(int toSet, int toClear);

  public abstract void updateScroll(int which);

  /** Where a scroll action leads, without regard to the ends. */
  static int moved(int current, int action, int value, int step, int page) {
    switch (action) {
      case ScrollHigher:
        return current + step;
      case ScrollLower:
        return current - step;
      case PageHigher:
        return current + page;
      case PageLower:
        return current - page;
      case TrackTo:
        return value;
      default:
        return current;
    }
  }

  private static int visible(ScrollClient client, int which) {
    return client.getVisible(which, which == Horizontal ? ((Control) client).width : ((Control) client).height);
  }

  /** Where a scroll action leads a client. */
  static int scrolled(ScrollClient client, int which, int action, int value, int step) {
    int visible = visible(client, which);
    return Math.max(
      0,
      Math.min(
        moved(client.getCurrent(which), action, value, step, Math.max(1, visible)),
        client.getActual(which) - visible
      )
    );
  }

  static boolean canGo(ScrollClient client, int which, int direction, int position) {
    return direction == GoLower ? position > 0 : position + visible(client, which) < client.getActual(which);
  }

  /** Scrolls a control that has more than it shows. Any other leaves the wheel to its parent. */
  static void turnWheel(Control control, PenEvent event) {
    int which = (event.modifiers & IKeys.SHIFT) != 0 ? Horizontal : Vertical;
    ScrollClient client = control instanceof ScrollClient ? (ScrollClient) control : null;
    if (client != null && visible(client, which) < client.getActual(which)) {
      for (int i = control instanceof Canvas ? 1 : STEPS_PER_NOTCH; i > 0; i--) {
        client.doScroll(which, event.type == PenEvent.SCROLL_DOWN ? ScrollHigher : ScrollLower, 1);
      }
      if (client.getServer() != null) client.getServer().updateScroll(which);
    } else if (control.parent != null) {
      control.parent.onPenEvent(event);
    }
  }

  boolean wants(int which, int forSize) {
    if ((options & (which == Horizontal ? NeverShowHorizontalScrollers : NeverShowVerticalScrollers)) != 0) {
      return false;
    }
    return (
      alwaysShow ||
      (options & (Permanent | (which == Horizontal ? AlwaysShowHorizontalScrollers : AlwaysShowVerticalScrollers))) !=
        0 ||
      client.needScrollBar(which, forSize)
    );
  }

  public ScrollClient getClient() {
    return client;
  }

  public void setOptions(int options) {
    this.options = options;
  }

  public void checkScrolls() {
    check(true);
  }

  private void check(boolean redraw) {
    if (checking || !made || width <= 0) return;
    checking = true;
    try {
      Rect area = contentArea();
      checkScrolls(area.width, area.height, redraw);
    } finally {
      checking = false;
    }
  }

  void layOutContent() {
    check(false);
  }

  protected void calculateSizes() {
    setContentSize(((Control) client).getPreferredSize(null));
  }

  public void reset() {
    client.doScroll(Horizontal, TrackTo, 0);
    client.doScroll(Vertical, TrackTo, 0);
    checkScrolls();
  }

  public void changeContents(Control contents) {
    if (client instanceof ScrollableHolder) ((ScrollableHolder) client).changeContents(contents);
  }

  public int getClientConstraints() {
    return client instanceof ScrollableHolder ? ((ScrollableHolder) client).getClientConstraints() : FILL;
  }

  public void setClientConstraints(int constraints) {
    if (client instanceof ScrollableHolder) ((ScrollableHolder) client).setClientConstraints(constraints);
  }

  public void setClientConstraints(boolean growAcross, boolean shrinkAcross, boolean growDown, boolean shrinkDown) {
    setClientConstraints(ScrollableHolder.constraints(growAcross, shrinkAcross, growDown, shrinkDown));
  }
}
