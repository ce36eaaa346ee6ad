package eve.fx.points;

import eve.sys.ImageData;

/** Gives pixels a size in points. */
public class PointImageAdapter implements PointImage {

  private final ImageData image;
  private final double width;
  private final double height;

  public PointImageAdapter(ImageData image, double width, double height) {
    this.image = image;
    this.width = width;
    this.height = height;
  }

  public double getPointWidth() {
    return width;
  }

  public double getPointHeight() {
    return height;
  }

  public void draw(PointGraphics g, double x, double y, PointRect area, int options) {
    g.drawImageData(image, x, y, width, height, area, options);
  }
}
