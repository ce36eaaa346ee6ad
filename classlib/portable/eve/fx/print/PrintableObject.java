package eve.fx.print;

import eve.fx.points.CellPrinter;
import eve.fx.points.FontManager;
import eve.fx.points.PageFormat;
import eve.fx.points.PointDrawable;
import eve.fx.points.PointGraphics;
import eve.fx.points.PointRect;
import eve.sys.Handle;

/** A document that composes each of its pages from cells. */
public abstract class PrintableObject extends CellPrinter implements RandomPrintable {

  static final String UNNAMED = "Eve Document";

  /** For the documents that have no manager of their own. */
  protected static FontManager fontManager;

  public String documentName = UNNAMED;
  public PageFormat preferredFormat = new PageFormat();
  public PrinterControl printerControl;

  /** For a printer that is sent pixels. At 0 the printer chooses. */
  protected double drawDPI;
  protected FontManager myFontManager;
  protected Printer myPrinter;

  private int pageIndex = -1;
  private boolean isComposed;

  public PrintableObject() {}

  public abstract boolean validatePage(PageFormat format, int index);

  public abstract void releasePage(PointDrawable page);

  /** Adds the cells of a page. False gives the printing up. */
  protected abstract boolean setupForPage(PointGraphics g, PageFormat format, int index);

  protected final void setupForPage(PointGraphics g) {
    isComposed = setupForPage(g, getCurrentPage(), pageIndex);
  }

  public void adjustPrinterProperties(PrinterProperties properties) {
    if (printerControl != null) printerControl.overrideInProperties(properties);
  }

  public int countPages(PageFormat format) {
    return UNKNOWN_NUMBER_OF_PAGES;
  }

  public String getDocumentName() {
    return documentName;
  }

  public PageFormat getPreferredFormat() {
    return preferredFormat;
  }

  protected double getXdpiFor(int index) {
    return drawDPI;
  }

  protected double getYdpiFor(int index) {
    return drawDPI;
  }

  public void printingStarting(Printer printer) {
    myPrinter = printer;
    if (printer instanceof PrinterJobObject) ((PrinterJobObject) printer).documentFonts =
      myFontManager != null ? myFontManager : fontManager;
  }

  public void printingComplete() {
    myPrinter = null;
  }

  public final boolean print(Handle handle, PointGraphics g, PageFormat format, PointRect area, int index) {
    pageIndex = index;
    setup(g, format);
    if (isComposed) doPrint(g, area);
    if (!dontFreeAfterPrint) free();
    return isComposed;
  }

  /** The document itself, turned to that page. Null if it has no such page. */
  public PointDrawable getPage(PageFormat format, int index) {
    if (!validatePage(format, index)) return null;
    pageIndex = index;
    setPageFormat(format);
    return this;
  }

  void requestDpi(PageFormat format, int index) {
    if (getXdpiFor(index) > 0) format.requestDPI(getXdpiFor(index), getYdpiFor(index));
  }
}
