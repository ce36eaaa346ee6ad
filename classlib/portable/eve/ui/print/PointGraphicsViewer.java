package eve.ui.print;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Rect;
import eve.fx.points.PageFormat;
import eve.fx.points.PointDrawable;
import eve.fx.points.PointGraphics;
import eve.fx.points.PointRect;

/** Shows a page, drawn anew for each size so that it stays sharp. */
public class PointGraphicsViewer extends ZoomCanvas {

  public PointDrawable drawable;
  public PageFormat pageFormat;
  public double zoomStep = 0.5;

  public PointGraphicsViewer() {}

  /** A zoom of 0 shows the whole page. */
  public void setDrawable(PointDrawable page, PageFormat format, double factor) {
    drawable = page;
    pageFormat = format;
    if (factor > 0) setZoom(factor);
    else fit();
  }

  protected PointDrawable getDrawable() {
    return drawable;
  }

  /** By that part of the present size, or with 0 by the zoomStep. */
  public void zoomIn(double step) {
    setZoom(zoom * (1 + (step > 0 ? step : zoomStep)));
  }

  public void zoomOut(double step) {
    setZoom(zoom / (1 + (step > 0 ? step : zoomStep)));
  }

  double fullWidth() {
    return pageFormat == null ? 0 : pageFormat.fullPageWidth * pageFormat.xScreenScale;
  }

  double fullHeight() {
    return pageFormat == null ? 0 : pageFormat.fullPageHeight * pageFormat.yScreenScale;
  }

  void paintContent(Graphics g, Rect place) {
    g.setColor(Color.White);
    g.fillRect(place.x, place.y, place.width, place.height);
    PointDrawable page = getDrawable();
    if (page == null) return;
    PointGraphics points = new PointGraphics(
      g,
      place.x,
      place.y,
      72 * zoom * pageFormat.xScreenScale,
      72 * zoom * pageFormat.yScreenScale
    );
    page.draw(points, new PointRect(0, 0, pageFormat.fullPageWidth, pageFormat.fullPageHeight));
  }
}
