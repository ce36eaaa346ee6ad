package eve.fx.print;

import eve.fx.points.AffineTransform;
import eve.fx.points.PageFormat;
import eve.fx.points.PointGraphics;
import eve.fx.points.PointRect;
import eve.sys.Task;

/** One printing of a document. It is aborted if the document gives up or it is stopped, and fails if the printer does. */
final class PrintRun extends Task {

  private final PrinterJobObject printer;
  private final Printable document;
  private final PageFormat format;
  private final PrintOptions options;

  PrintRun(PrinterJobObject printer, Printable document, PageFormat format, PrintOptions options) {
    this.printer = printer;
    this.document = document;
    this.format = format;
    this.options = options;
  }

  protected void doRun() {
    int outcome;
    try {
      outcome = printDocument();
    } finally {
      printer.printingComplete();
    }
    if (outcome == Success) progress = 1;
    setFlags(outcome | Stopped, Running);
  }

  /** A stop takes effect between pages, so that no write to a file or to the printer is cut short. */
  protected void interrupt() {}

  private int printDocument() {
    if (printer.printerControl != null) printer.properties.setPrinterControl(printer.printerControl);
    PrinterControl.getOrCreatePrinterControl(printer.properties);
    document.adjustPrinterProperties(printer.properties);
    printer.printerControl = printer.properties.getPrinterControl();
    printer.documentFonts = null;
    printer.isWhole = false;
    String name = document.getDocumentName();
    if (!printer.startPrinting(this, name == null ? PrintableObject.UNNAMED : name)) return Failure;
    int outcome = Failure;
    try {
      document.printingStarting(printer);
      outcome = printPages();
      document.printingComplete();
      printer.isWhole = outcome == Success;
    } finally {
      if (!printer.endPrinting(this) && outcome == Success) outcome = Failure;
    }
    return outcome;
  }

  private int printPages() {
    printer.choosePaper(format);
    PageCounter pages = new PageCounter(this, document, format, options);
    while (!shouldStop && pages.moveToNextPage() != null) {
      int outcome = printPage(pages.currentPageFormat, pages.currentPageIndex);
      if (outcome != Success) return outcome;
    }
    return shouldStop ? Aborted : Success;
  }

  private int printPage(PageFormat page, int index) {
    if (document instanceof PrintableObject) ((PrintableObject) document).requestDpi(page, index);
    int turns = printer.outputCanChangeMediaOrientation ? 0 : page.getTransformation();
    PageFormat paper = turns == 0 ? page : (PageFormat) page.getCopy();
    paper.transform(-turns);
    PointGraphics g = printer.newPage(this, paper);
    if (g == null) return Failure;
    if (turns != 0) {
      AffineTransform turned = g.getTransform();
      turned.rotatePageRightAngle(turns, paper.fullPageWidth, paper.fullPageHeight);
      g.setTransform(turned);
    }
    try {
      if (document.print(this, g, page, new PointRect(0, 0, page.fullPageWidth, page.fullPageHeight), index)) {
        return printer.printCurrentPage(this) ? Success : Failure;
      }
    } catch (RuntimeException failure) {
      error = failure;
    }
    printer.cancelCurrentPage(this);
    return Aborted;
  }
}
