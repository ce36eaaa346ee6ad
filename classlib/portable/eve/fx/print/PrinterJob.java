package eve.fx.print;

import eve.fx.Font;
import eve.fx.FontMetrics;
import eve.fx.Fx;
import eve.fx.Graphics;
import eve.fx.ISurface;
import eve.fx.Image;
import eve.fx.ImageTool;
import eve.fx.gui.WindowSurface;
import eve.fx.points.IPointDocument;
import eve.fx.points.PageFormat;
import eve.fx.points.PointGraphics;
import eve.sys.Handle;
import eve.sys.Task;
import eve.sys.TimeOut;
import evemaker.print.LocalSpooler;
import evemaker.print.Lp;
import evemaker.print.Ticket;
import java.io.IOException;
import java.util.Collections;
import java.util.Vector;

/** Prints on one of the system's printers, or through a browser's dialog. */
public final class PrinterJob extends PrinterJobObject implements ISurface {

  private static final double[][] PAPER_POINTS = { { 612, 792 }, { 612, 1008 }, { 595.28, 841.89 } };
  private static final int PIXELS_PER_INCH = 150;

  private PrinterJobObject output;
  private PointGraphics graphics;
  private PageFormat page;
  /** What was drawn on this page in pixels, through ISurface. */
  private Image overlay;

  private PrinterJob() {
    outputCanChangeMediaOrientation = true;
  }

  /** Null names the default printer. */
  public static PrinterJob getPrinterJob(String name) throws IOException {
    return getPrinterJob(name, null);
  }

  public static PrinterJob getPrinterJob(String name, PrinterProperties properties) throws IOException {
    PrinterJob job = new PrinterJob();
    PrinterProperties own = new PrinterProperties();
    if (properties != null) own.set(properties);
    if (name != null) own.set(PrinterProperties.CHOSEN_PRINTER, name);
    job.setPrinterProperties(own);
    return job;
  }

  /** They are also added to the Vector, if one is given. */
  public static String[] getPrinterNames(Vector target) {
    String[] names = usesLp() ? Lp.printers() : LocalSpooler.printers();
    if (target != null) Collections.addAll(target, names);
    return names;
  }

  /** Null if there is none. It is also added to the buffer, if one is given. */
  public static String getDefaultPrinter(StringBuffer target) {
    String name = usesLp() ? Lp.defaultPrinter() : LocalSpooler.defaultPrinter();
    if (target != null && name != null) target.append(name);
    return name;
  }

  /** Adds the available printers and the default one. */
  public static PrinterProperties getPrinterProperties(PrinterProperties target) {
    PrinterProperties properties = target == null ? new PrinterProperties() : target;
    properties.defaultTo(PrinterProperties.AVAILABLE_PRINTERS, String.join(",", getPrinterNames(null)));
    String name = getDefaultPrinter(null);
    if (name != null) properties.defaultTo(PrinterProperties.DEFAULT_PRINTER, name);
    return properties;
  }

  /** Only a browser has one, which opens when the pages are ready. */
  public static boolean hasNativeDialog() {
    return "Browser".equals(System.getProperty("os.name"));
  }

  /** Shows the library's own dialog. The return value is the properties, with the user's choices. */
  public static Handle printerDialog(PrinterProperties properties) {
    return Fx.printerDialog(getPrinterProperties(properties));
  }

  public Handle printDialog(WindowSurface parent) {
    if (hasNativeDialog()) return new Handle(Handle.Success, null);
    Handle dialog = printerDialog(properties);
    return new Task() {
      protected void doRun() {
        if (!waitOnSuccess(dialog, TimeOut.Forever, false)) return;
        setPrinterProperties(properties);
        succeed(null);
      }
    }.start();
  }

  public IPointDocument getPointDocument() {
    return output == null ? null : output.getPointDocument();
  }

  void choosePaper(PageFormat format) {
    if (printerControl.has(PrinterControl.PAPERSIZE_IS_SET) && format.requestedFullWidth <= 0) {
      double[] paper = PAPER_POINTS[Math.max(0, Math.min(printerControl.paperSize, PAPER_POINTS.length - 1))];
      int across = format.fullPageWidth > format.fullPageHeight ? 1 : 0;
      format.imageableWidth += paper[across] - format.fullPageWidth;
      format.imageableHeight += paper[1 - across] - format.fullPageHeight;
      format.fullPageWidth = paper[across];
      format.fullPageHeight = paper[1 - across];
    }
    super.choosePaper(format);
  }

  protected boolean startPrinting(Handle handle, String documentName) {
    PrinterControl control = printerControl;
    Ticket ticket = new Ticket(properties.getChosen(), documentName);
    if (control.has(PrinterControl.PAPERSIZE_IS_SET)) ticket.paper = control.paperSize;
    if (control.has(PrinterControl.DUPLEXMODE_IS_SET)) ticket.duplex = control.duplexMode;
    if (control.has(PrinterControl.COLORMODE_IS_SET)) ticket.color = control.colorMode;
    if (control.has(PrinterControl.PRINTQUALITY_IS_SET)) ticket.quality = control.printQuality;
    output = usesLp() ? new LpOutput(ticket) : new PixelOutput(ticket);
    return output.startPrinting(handle, documentName);
  }

  protected PointGraphics newPage(Handle handle, PageFormat format) {
    format.xDPI = format.yDPI = PIXELS_PER_INCH;
    page = format;
    overlay = null;
    output.documentFonts = documentFonts;
    return (graphics = output.newPage(handle, format));
  }

  protected boolean printCurrentPage(Handle handle) {
    if (overlay != null) graphics.drawImageData(overlay, 0, 0, page.fullPageWidth, page.fullPageHeight, 0);
    page = null;
    return output.printCurrentPage(handle);
  }

  protected void cancelCurrentPage(Handle handle) {
    page = null;
    output.cancelCurrentPage(handle);
  }

  protected boolean endPrinting(Handle handle) {
    output.isWhole = isWhole;
    return output.endPrinting(handle);
  }

  /** Draws over the current page, in pixels of the format's xDPI and yDPI. */
  public Graphics getGraphics() {
    return new Graphics(overlay());
  }

  public void drawImage(Image image, int x, int y, int width, int height) {
    ImageTool.drawScaled(image, getGraphics(), x, y, width, height, 0);
  }

  public void drawImage(
    Image image,
    int clipX,
    int clipY,
    int clipWidth,
    int clipHeight,
    int x,
    int y,
    int width,
    int height
  ) {
    overlay().drawImage(image, clipX, clipY, clipWidth, clipHeight, x, y, width, height);
  }

  public Image getCompatibleImage(int width, int height) throws IllegalArgumentException {
    return new Image(width, height);
  }

  public FontMetrics getFontMetrics(Font font) {
    return new FontMetrics(font, this);
  }

  public Object getNativeDrawable() {
    return overlay().getNativeDrawable();
  }

  public int getSurfaceType() {
    return PRINTERJOB_SURFACE;
  }

  /** Paper cannot be read back. */
  public boolean canCapture() {
    return false;
  }

  public boolean captureImage(Image target, int x, int y, int width, int height) {
    return false;
  }

  public boolean canMove() {
    return false;
  }

  public boolean moveImage(int x, int y, int width, int height, int toX, int toY) {
    return false;
  }

  private Image overlay() {
    if (page == null) throw new IllegalStateException("No page is being printed");
    if (overlay == null) {
      int width = PrintToImages.pixels(page.fullPageWidth, page.xDPI);
      int height = PrintToImages.pixels(page.fullPageHeight, page.yDPI);
      overlay = new Image(width, height, Image.TYPE_ARGB);
      overlay.setPixels(new int[width * height], 0, 0, 0, width, height, width);
    }
    return overlay;
  }

  private static boolean usesLp() {
    return !hasNativeDialog() && !System.getProperty("os.name").startsWith("Windows");
  }
}
