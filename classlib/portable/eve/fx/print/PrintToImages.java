package eve.fx.print;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Image;
import eve.fx.ImageTool;
import eve.fx.points.PageFormat;
import eve.fx.points.PointGraphics;
import eve.sys.Handle;
import eve.sys.ImageData;
import eve.sys.Task;

/** Draws each page on an image, and hands that over at the resolution that is wanted. */
public abstract class PrintToImages extends PrinterJobObject {

  /** The type of the images, unless a creator makes them. */
  public int createImageOptions = Image.TYPE_RGB;
  public ImageTool pageRectImageCreator;
  public ImageTool finalImageCreator;
  /** The paper. */
  public PageFormat pageSize;
  public boolean scaleRough;

  protected double drawXDPI = 300;
  protected double drawYDPI = 300;
  protected double xDPI = 72;
  protected double yDPI = 72;
  /** The document that is being printed. */
  protected Printable printing;

  private PageFormat page;
  private Image drawn;

  protected PrintToImages() {
    this(null);
  }

  protected PrintToImages(PageFormat pageSize) {
    this.pageSize = pageSize == null ? new PageFormat() : pageSize;
    outputCanChangeMediaOrientation = true;
  }

  protected abstract boolean printFinalImage(Handle handle, ImageData image);

  public void setDrawDPI(double dpi) {
    setDrawDPI(dpi, dpi);
  }

  public void setDrawDPI(double x, double y) {
    drawXDPI = x;
    drawYDPI = y;
  }

  public void setImageDPI(double dpi) {
    setImageDPI(dpi, dpi);
  }

  public void setImageDPI(double x, double y) {
    xDPI = x;
    yDPI = y;
  }

  public double getOutputXDPI() {
    return xDPI;
  }

  public double getOutputYDPI() {
    return yDPI;
  }

  protected Task getPrintTask(Printable document, PageFormat format, PrintOptions options) {
    printing = document;
    return super.getPrintTask(document, format, options);
  }

  protected PointGraphics newPage(Handle handle, PageFormat format) {
    boolean isTurned = format.getTransformation() % 2 == 1;
    format.fullPageWidth = isTurned ? pageSize.fullPageHeight : pageSize.fullPageWidth;
    format.fullPageHeight = isTurned ? pageSize.fullPageWidth : pageSize.fullPageHeight;
    page = format;
    drawn = imageAt(pageRectImageCreator, drawXDPI, drawYDPI);
    return whitePage(drawn, drawXDPI, drawYDPI);
  }

  protected boolean printCurrentPage(Handle handle) {
    Image image = drawn;
    if (xDPI != drawXDPI || yDPI != drawYDPI || finalImageCreator != null) {
      image = imageAt(finalImageCreator, xDPI, yDPI);
      ImageTool.scale(drawn, image, scaleRough ? ImageTool.SCALE_ROUGH : 0);
      drawn.free();
    }
    drawn = null;
    return printFinalImage(handle, image);
  }

  protected void cancelCurrentPage(Handle handle) {
    drawn.free();
    drawn = null;
  }

  static PointGraphics whitePage(Image image, double xDpi, double yDpi) {
    Graphics g = new Graphics(image);
    g.setColor(Color.White);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    return new PointGraphics(g, 0, 0, xDpi, yDpi);
  }

  static int pixels(double points, double dpi) {
    return Math.max((int) Math.round((points * dpi) / 72), 1);
  }

  private Image imageAt(ImageTool creator, double xDpi, double yDpi) {
    return ImageTool.createImageUsing(
      creator,
      pixels(page.fullPageWidth, xDpi),
      pixels(page.fullPageHeight, yDpi),
      createImageOptions
    );
  }
}
