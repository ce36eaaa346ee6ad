package eve.fx.print;

import eve.fx.gui.WindowSurface;
import eve.fx.points.FontManager;
import eve.fx.points.IPointDocument;
import eve.fx.points.PageFormat;
import eve.fx.points.PointGraphics;
import eve.sys.Handle;
import eve.sys.Task;

/** Takes a document through its pages. A subclass supplies the paper. */
public abstract class PrinterJobObject implements Printer {

  /** Says which font of a PDF each name stands for, unless the document has a manager of its own. */
  public static FontManager globalFontManager;

  /** Otherwise a page that the document turns is drawn turned, on paper that stays as it is. */
  protected boolean outputCanChangeMediaOrientation;
  protected PrinterControl printerControl;
  protected boolean printerSelected;

  PrinterProperties properties = new PrinterProperties();
  FontManager documentFonts;
  /** Whether the job has printed all its pages. It is known from when the job is ended. */
  boolean isWhole;

  private boolean isLocked;
  private Handle current;

  public PrinterJobObject() {}

  /** A method that fails returns false or null, and puts the cause in the handle's error. */
  protected abstract boolean startPrinting(Handle handle, String documentName);

  protected abstract PointGraphics newPage(Handle handle, PageFormat format);

  protected abstract boolean printCurrentPage(Handle handle);

  protected abstract void cancelCurrentPage(Handle handle);

  protected abstract boolean endPrinting(Handle handle);

  public abstract Handle printDialog(WindowSurface parent);

  public IPointDocument getPointDocument() {
    return null;
  }

  public void setPrinterProperties(PrinterProperties given) {
    properties = given == null ? new PrinterProperties() : given;
    printerControl = properties.getPrinterControl();
    printerSelected |= properties.getChosen() != null;
  }

  public boolean printerWasSelected() {
    return printerSelected;
  }

  public Handle print(PrintTask task) {
    return task.print(this);
  }

  public final Handle print(Printable document, PageFormat format, PrintOptions options) {
    if (!lockIfNotPrinting()) return new Handle(new IllegalStateException("This printer is still printing"));
    Task task = getPrintTask(document, format, options);
    synchronized (this) {
      current = task;
    }
    return task.start();
  }

  protected Task getPrintTask(Printable document, PageFormat format, PrintOptions options) {
    return new PrintRun(this, document, format == null ? new PageFormat() : format, options);
  }

  protected synchronized boolean lockIfNotPrinting() {
    return !isLocked && (isLocked = true);
  }

  protected final synchronized void printingComplete() {
    isLocked = false;
    current = null;
  }

  public synchronized boolean isPrinting() {
    return isLocked;
  }

  public synchronized Handle getCurrentPrintingHandle() {
    return current;
  }

  /** False if nothing is being printed. */
  public boolean cancel() {
    Handle running = getCurrentPrintingHandle();
    if (running != null) running.stop(0);
    return running != null;
  }

  /** Fits the format to the paper, before the document sees it. */
  void choosePaper(PageFormat format) {
    format.acceptRequests();
  }

  FontManager fonts() {
    return documentFonts != null ? documentFonts : globalFontManager;
  }

  static boolean failed(Handle handle, Throwable cause) {
    if (handle.error == null) handle.error = cause;
    return false;
  }
}
