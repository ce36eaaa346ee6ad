package eve.ui;

import eve.fx.Dimension;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;

/** A container that can show a part of a larger area. */
public class Canvas extends Container implements ScrollClient {

  protected boolean isFullScrollClient = true;
  public Point origin = new Point();
  public int scrollPercent = 30;
  public Rect virtualSize;

  private static final int PAGE_PERCENT = 90;

  public Canvas() {}

  public static void reduceClip(Graphics g, Rect area) {
    g.reduceClip(area);
  }

  public int getMyWidth() {
    return virtualSize == null ? width : virtualSize.width;
  }

  public int getMyHeight() {
    return virtualSize == null ? height : virtualSize.height;
  }

  public Dimension getMySize(Dimension destination) {
    return Dimension.unNull(destination).set(getMyWidth(), getMyHeight());
  }

  public Dimension getDisplayedSize(Dimension destination) {
    return getSize(destination);
  }

  public Rect getVisibleArea(Rect destination) {
    return Rect.unNull(destination).set(origin.x, origin.y, width, height);
  }

  public boolean canScreenScroll() {
    return true;
  }

  public ScrollClient getScrollClient() {
    return isFullScrollClient ? this : new ScrollableHolder(this);
  }

  public ScrollablePanel getScrollablePanel() {
    return new ScrollBarPanel(getScrollClient());
  }

  public int getActual(int which) {
    return which == Horizontal ? getMyWidth() : getMyHeight();
  }

  public int getVisible(int which, int forSize) {
    return forSize;
  }

  public int getCurrent(int which) {
    return which == Horizontal ? origin.x : origin.y;
  }

  public boolean needScrollBar(int which, int forSize) {
    return virtualSize != null && getVisible(which, forSize) < getActual(which);
  }

  public boolean canGo(int which, int direction, int position) {
    return direction == GoLower ? position > 0 : position + (which == Horizontal ? width : height) < getActual(which);
  }

  protected int getPercent(int size, int percent, int atLeast) {
    return Math.max(atLeast, (size * percent) / 100);
  }

  public void doScroll(int which, int action, int value) {
    int page = which == Horizontal ? width : height;
    int current = getCurrent(which);
    int change =
      ScrollablePanel.moved(
        current,
        action,
        value,
        getPercent(page, scrollPercent, 1),
        getPercent(page, PAGE_PERCENT, 1)
      ) - current;
    if (which == Horizontal) {
      scroll(change, 0);
    } else {
      scroll(0, change);
    }
  }

  public boolean scroll(int dx, int dy) {
    return scroll(dx, dy, null);
  }

  public boolean scroll(int dx, int dy, Point moved) {
    Point change = Point.unNull(moved);
    if (!setOrigin(origin.x + dx, origin.y + dy, change)) return false;
    onScroll(change.x, change.y);
    repaintNow();
    updateScrollServer(Horizontal);
    updateScrollServer(Vertical);
    return true;
  }

  public boolean setOrigin(int x, int y, Point moved) {
    int fromX = origin.x;
    int fromY = origin.y;
    origin.set(x, y);
    fixOrigin();
    if (moved != null) moved.set(origin.x - fromX, origin.y - fromY);
    onSetOrigin();
    return origin.x != fromX || origin.y != fromY;
  }

  public void fixOrigin() {
    int left = virtualSize == null ? 0 : virtualSize.x;
    int top = virtualSize == null ? 0 : virtualSize.y;
    origin.set(
      Math.max(left, Math.min(origin.x, left + getMyWidth() - width)),
      Math.max(top, Math.min(origin.y, top + getMyHeight() - height))
    );
  }

  public void onScroll(int dx, int dy) {}

  public void onSetOrigin() {}

  public void checkScrolls() {
    if (ss != null) ss.checkScrolls();
  }

  public void updateScrollServer(int which) {
    if (ss != null) ss.updateScroll(which);
  }

  public boolean scrollToVisible(int x, int y, int width, int height) {
    if (virtualSize == null || dontAutoScroll) return super.scrollToVisible(x, y, width, height);
    return scroll(Math.min(x, Math.max(0, x + width - this.width)), Math.min(y, Math.max(0, y + height - this.height)));
  }
}
