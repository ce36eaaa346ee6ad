package eve.ui.print;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.ui.Canvas;
import eve.ui.DragContext;

/** Shows something at a size that the user chooses, on grey. Dragging moves it. */
abstract class ZoomCanvas extends Canvas {

  private static final double SMALLEST = 0.05;
  private static final double LARGEST = 16;
  private static final int MARGIN = 8;

  public double zoom = 1;

  private boolean staysFitted;
  private final Point grabbed = new Point();

  ZoomCanvas() {
    modify(WantDrag, 0);
    setPreferredSize(480, 480);
  }

  /** At a zoom of 1, in pixels. Zero if nothing is shown. */
  abstract double fullWidth();

  abstract double fullHeight();

  abstract void paintContent(Graphics g, Rect place);

  public void setZoom(double factor) {
    staysFitted = false;
    double before = zoom;
    zoom = Math.max(SMALLEST, Math.min(factor, LARGEST));
    virtualSize = new Rect(0, 0, (int) (fullWidth() * zoom) + 2 * MARGIN, (int) (fullHeight() * zoom) + 2 * MARGIN);
    // What is in the middle stays there.
    double change = before > 0 ? zoom / before : 1;
    setOrigin((int) ((origin.x + width / 2) * change) - width / 2, (int) (origin.y * change), null);
    checkScrolls();
    repaintNow();
  }

  /** Shows all of it, also after the control changes its size. */
  public void fit() {
    if (width > 0 && fullWidth() > 0) setZoom(
      Math.min((width - 2 * MARGIN) / fullWidth(), (height - 2 * MARGIN) / fullHeight())
    );
    staysFitted = true;
  }

  /** For when what is shown has changed. */
  void refresh() {
    origin.set(0, 0);
    if (staysFitted) fit();
    else setZoom(zoom);
  }

  public void resizeTo(int width, int height) {
    boolean differs = width != this.width || height != this.height;
    super.resizeTo(width, height);
    if (differs && staysFitted) fit();
  }

  public void doPaint(Graphics g, Rect area) {
    g.setColor(new Color(128, 132, 138));
    g.fillRect(0, 0, width, height);
    int across = (int) (fullWidth() * zoom);
    int down = (int) (fullHeight() * zoom);
    if (across == 0 || down == 0) return;
    Rect place = new Rect(Math.max((width - across) / 2, MARGIN) - origin.x, MARGIN - origin.y, across, down);
    Rect saved = g.reduceClip(place);
    paintContent(g, place);
    g.restoreClip(saved);
  }

  public void startDragging(DragContext drag) {
    grabbed.set(origin.x + drag.start.x, origin.y + drag.start.y);
  }

  public void dragged(DragContext drag) {
    scroll(grabbed.x - drag.curPoint.x - origin.x, grabbed.y - drag.curPoint.y - origin.y);
  }
}
