package eve.ui.print;

import eve.fx.Graphics;
import eve.fx.ImageTool;
import eve.fx.Rect;
import eve.sys.ImageData;

/** Shows an image. */
public class ScaledImageViewer extends ZoomCanvas {

  public ImageData source;
  /** The size at which it is shown. */
  public int newWidth;
  public int newHeight;

  public ScaledImageViewer() {}

  public void setImage(ImageData image) {
    source = image;
    refresh();
  }

  public void setImage(ImageData image, double factor, boolean fits) {
    source = image;
    if (fits) fit();
    else setZoom(factor);
  }

  public void setZoom(double factor) {
    super.setZoom(factor);
    newWidth = (int) (fullWidth() * zoom);
    newHeight = (int) (fullHeight() * zoom);
  }

  double fullWidth() {
    return source == null ? 0 : source.getImageWidth();
  }

  double fullHeight() {
    return source == null ? 0 : source.getImageHeight();
  }

  void paintContent(Graphics g, Rect place) {
    ImageTool.drawScaled(source, g, place.x, place.y, place.width, place.height, 0);
  }
}
