package eve.fx.print;

import eve.fx.Image;
import eve.fx.gui.WindowSurface;
import eve.fx.points.AffineTransform;
import eve.fx.points.PageFormat;
import eve.fx.points.PointGraphics;
import eve.sys.Handle;
import evemaker.print.LocalSpooler;
import evemaker.print.Ticket;
import java.io.IOException;

/** Sends each page as pixels, where the system takes no PDF. */
final class PixelOutput extends PrinterJobObject {

  private static final int USUAL_DPI = 300;
  /** A browser holds all the pages at once. */
  private static final int BROWSER_DPI = 200;
  private static final int FINEST_DPI = 600;

  private final Ticket ticket;
  private LocalSpooler spooler;
  private Image image;
  private double width;
  private double height;

  PixelOutput(Ticket ticket) {
    this.ticket = ticket;
  }

  public Handle printDialog(WindowSurface parent) {
    throw new IllegalStateException("Only a PrinterJob has a dialog");
  }

  protected boolean startPrinting(Handle handle, String documentName) {
    try {
      spooler = new LocalSpooler(ticket);
      return true;
    } catch (IOException failure) {
      return failed(handle, failure);
    }
  }

  protected PointGraphics newPage(Handle handle, PageFormat format) {
    // A Windows job has one orientation for all its pages.
    boolean isTurned = format.fullPageWidth > format.fullPageHeight && !PrinterJob.hasNativeDialog();
    width = isTurned ? format.fullPageHeight : format.fullPageWidth;
    height = isTurned ? format.fullPageWidth : format.fullPageHeight;
    double xDpi = dpi(isTurned ? format.requestedYDpi : format.requestedXDpi);
    double yDpi = dpi(isTurned ? format.requestedXDpi : format.requestedYDpi);
    image = new Image(PrintToImages.pixels(width, xDpi), PrintToImages.pixels(height, yDpi));
    PointGraphics g = PrintToImages.whitePage(image, xDpi, yDpi);
    AffineTransform turn = new AffineTransform();
    turn.rotatePageRightAngle(isTurned ? 1 : 0, width, height);
    g.setTransform(turn);
    return g;
  }

  protected boolean printCurrentPage(Handle handle) {
    int across = image.getWidth();
    int down = image.getHeight();
    try {
      spooler.addPage(image.getPixels(null, 0, 0, 0, across, down, across), across, width, height);
      return true;
    } catch (IOException failure) {
      return failed(handle, failure);
    } finally {
      image.free();
    }
  }

  protected void cancelCurrentPage(Handle handle) {
    image.free();
  }

  protected boolean endPrinting(Handle handle) {
    try {
      spooler.end(isWhole);
      return true;
    } catch (IOException failure) {
      return failed(handle, failure);
    }
  }

  private static double dpi(double requested) {
    return requested > 0 ? Math.min(requested, FINEST_DPI) : PrinterJob.hasNativeDialog() ? BROWSER_DPI : USUAL_DPI;
  }
}
