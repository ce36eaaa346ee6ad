package eve.ui;

import eve.fx.Graphics;
import eve.fx.Rect;
import evemaker.ui.Theme;

/** The track of a scroll bar. */
public class ScrollTrack extends TrackControl {

  protected int actual;
  protected int current;
  public int minThumb = 16;
  protected int options;
  protected int scrollable;
  protected int visible;

  public ScrollTrack(int type) {
    this(type, 0);
  }

  public ScrollTrack(int type, int options) {
    this.type = type;
    this.options = options;
  }

  protected void calculateSizes() {
    preferredWidth = type == Horizontal ? 2 * Theme.SCROLL_BAR : Theme.SCROLL_BAR;
    preferredHeight = type == Horizontal ? Theme.SCROLL_BAR : 2 * Theme.SCROLL_BAR;
  }

  public void setPositions(int visible, int actual, int current, boolean repaint) {
    boolean changes = actual != this.actual || visible != this.visible || current != this.current;
    this.actual = actual;
    this.visible = visible;
    this.current = current;
    recalculate();
    if (repaint && changes) repaintNow();
  }

  public void recalculate() {
    scrollable = Math.max(0, actual - visible);
    current = Math.max(0, Math.min(current, scrollable));
  }

  private int length() {
    return type == Horizontal ? width : height;
  }

  private int thumbLength() {
    return scrollable == 0
      ? length()
      : Math.min(length(), Math.max(minThumb, (int) (((long) length() * visible) / actual)));
  }

  public Rect getThumbArea(Rect destination) {
    int size = thumbLength();
    int start = scrollable == 0 ? 0 : (int) (((long) (length() - size) * current) / scrollable);
    return type == Horizontal
      ? Rect.unNull(destination).set(start, 0, size, height)
      : Rect.unNull(destination).set(0, start, width, size);
  }

  public void setThumbPos(int x, int y) {
    int travel = length() - thumbLength();
    if (travel > 0) {
      setPositions(
        visible,
        actual,
        (int) Math.round(((double) (type == Horizontal ? x : y) * scrollable) / travel),
        true
      );
    }
  }

  public int getTrackTo() {
    return current;
  }

  public void generate(int action, int value) {
    if ((options & OPTION_INDICATOR_ONLY) == 0) super.generate(action, value);
  }

  public void doPaint(Graphics g, Rect area) {
    Theme.fill(g, 0, 0, width, height, Theme.TRACK);
    if (scrollable == 0) return;
    Rect thumb = getThumbArea();
    int inset = Math.min(width, height) / 5;
    int across = type == Horizontal ? 0 : inset;
    int down = inset - across;
    Theme.box(
      g,
      thumb.x + across,
      thumb.y + down,
      thumb.width - 2 * across,
      thumb.height - 2 * down,
      isEnabled() ? Theme.DISABLED_TEXT : Theme.BORDER,
      null
    );
  }
}
