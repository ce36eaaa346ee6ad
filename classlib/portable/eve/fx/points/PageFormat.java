package eve.fx.points;

import eve.data.DataObject;

/** A page and its printable part, in points, and what a document asks of a printer. It starts as US Letter. */
public class PageFormat extends DataObject {

  public static final int TRANSFORM_NONE = 0;
  public static final int TRANSFORM_ROTATE_90 = 1;
  public static final int TRANSFORM_ROTATE_180 = 2;
  public static final int TRANSFORM_ROTATE_270 = 3;
  public static final int TRANSFORM_ROTATE_NOT_RIGHT = -1;

  public double fullPageWidth = 612;
  public double fullPageHeight = 792;
  public double imageableX = 72;
  public double imageableY = 72;
  public double imageableWidth = 468;
  public double imageableHeight = 648;
  public double xScreenScale = 1;
  public double yScreenScale = 1;
  public double xDPI;
  public double yDPI;
  public double requestedX = -1;
  public double requestedY = -1;
  public double requestedWidth = -1;
  public double requestedHeight = -1;
  public double requestedFullWidth = -1;
  public double requestedFullHeight = -1;
  public double requestedXDpi;
  public double requestedYDpi;

  private int rotation;

  public PageFormat() {}

  public static PageFormat getForSize(double width, double height) {
    PageFormat format = new PageFormat();
    format.requestPageSize(width, height);
    format.acceptRequests();
    return format;
  }

  public void requestPageSize(double width, double height) {
    requestedFullWidth = width;
    requestedFullHeight = height;
  }

  public void requestImageableArea(double x, double y, double width, double height) {
    requestedX = x;
    requestedY = y;
    requestedWidth = width;
    requestedHeight = height;
  }

  public void requestDPI(double x, double y) {
    requestedXDpi = x;
    requestedYDpi = y;
  }

  /** Grants the sizes that were asked for. The resolution stays the printer's to choose. */
  public void acceptRequests() {
    if (requestedFullWidth > 0) fullPageWidth = requestedFullWidth;
    if (requestedFullHeight > 0) fullPageHeight = requestedFullHeight;
    if (requestedX >= 0) imageableX = requestedX;
    if (requestedY >= 0) imageableY = requestedY;
    if (requestedWidth > 0) imageableWidth = requestedWidth;
    if (requestedHeight > 0) imageableHeight = requestedHeight;
  }

  public PointRect getMargined(double top, double left, double bottom, double right, PointRect target) {
    return PointRect.fill(target, left, top, fullPageWidth - left - right, fullPageHeight - top - bottom);
  }

  /** Turns the page by right angles. */
  public void transform(int quarterTurns) {
    for (int turn = 0; turn < (quarterTurns & 3); turn++) {
      PageFormat before = (PageFormat) getCopy();
      fullPageWidth = before.fullPageHeight;
      fullPageHeight = before.fullPageWidth;
      imageableX = before.imageableY;
      imageableY = before.fullPageWidth - before.imageableX - before.imageableWidth;
      imageableWidth = before.imageableHeight;
      imageableHeight = before.imageableWidth;
      xDPI = before.yDPI;
      yDPI = before.xDPI;
    }
    rotation = (rotation + quarterTurns) & 3;
  }

  public void matchTransform(PageFormat other) {
    transform(other.rotation - rotation);
  }

  public int getTransformation() {
    return rotation;
  }

  public AffineTransform getTransform() {
    AffineTransform transform = new AffineTransform();
    transform.rotateRightAngle(rotation);
    return transform;
  }

  public String toString() {
    PointRect imageable = new PointRect(imageableX, imageableY, imageableWidth, imageableHeight);
    return imageable + " inside (" + fullPageWidth + ", " + fullPageHeight + ")";
  }
}
