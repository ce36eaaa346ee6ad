package eve.ui.print;

import eve.fx.IImage;
import eve.fx.Insets;
import eve.fx.points.PageFormat;
import eve.fx.print.PdfPrinter;
import eve.fx.print.PrintOptions;
import eve.fx.print.PrintPages;
import eve.fx.print.PrintPreview;
import eve.fx.print.Printable;
import eve.fx.print.PrintablePage;
import eve.fx.print.Printer;
import eve.fx.print.PrinterJob;
import eve.fx.print.PrinterProperties;
import eve.fx.print.RandomPrintable;
import eve.io.File;
import eve.sys.Handle;
import eve.sys.Task;
import eve.sys.TimeOut;
import eve.ui.Application;
import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.Frame;
import eve.ui.Gui;
import eve.ui.InputStack;
import eve.ui.MessageBox;
import eve.ui.ProgressAndControl;
import eve.ui.ProgressBarForm;
import eve.ui.data.Editor;
import java.io.IOException;
import java.util.Vector;

/** Offers to print or preview a document: `toPrint`, or the pages that a subclass adds. */
public class PrintForm extends Editor {

  public static final int OPTION_NO_CANCEL = 1;
  public static final int OPTION_NO_PREVIEW = 2;
  public static final int OPTION_NO_PRINT = 4;
  public static final int OPTION_NO_PRINT_NOW = 8;
  public static final int OPTION_SHOW_PAGE_RANGE = 16;
  public static final int OPTION_EXTRA_PDF_PREVIEW = 32;

  public Printable toPrint;
  public PrinterProperties printerProperties = new PrinterProperties();
  public String pageRange = "ALL";
  public Handle printingHandle;
  /** With either, the form stays open when the document has been printed. */
  public boolean dontExitAfterPrint;
  public boolean dontExitOnPrint;
  /** Shows the library's dialog also before a browser's. */
  public boolean useNonNativeDialog;
  public int drawDPI = 72;
  public int previewDPI = 72;
  public File outputFileForPreview;
  public File tempDirForPreview;
  public File pdfNoViewerDirectory;
  public String pdfNoViewerFileName;

  protected boolean amPrinting;
  /** For a subclass's own controls. */
  protected CellPanel mainForm = new CellPanel();
  protected ProgressAndControl progress = new ProgressAndControl();

  /** Not null only while addPages runs. */
  private PrintPages added;

  public PrintForm(String title) {
    this(title, 0);
  }

  public PrintForm(String title, int options) {
    this.title = title;
    addLast(mainForm);
    if ((options & OPTION_SHOW_PAGE_RANGE) != 0) {
      InputStack range = new InputStack();
      addField(range.addInput("Page Range:", ""), "pageRange");
      addLast(range, HSTRETCH, FILL);
    }
    addLast(progress, HSTRETCH, FILL);
    if ((options & OPTION_NO_PRINT_NOW) == 0) addButton("Print Now", "printNow");
    if ((options & OPTION_NO_PRINT) == 0) addButton("Print...", "print");
    if ((options & OPTION_NO_PREVIEW) == 0) addButton("Preview", "preview");
    if ((options & OPTION_EXTRA_PDF_PREVIEW) != 0) addButton("PDF Print", "pdfPreview");
    if ((options & OPTION_NO_CANCEL) == 0) cancel = addButton("Cancel", "cancelPrinting");
  }

  public static void main(String[] args) throws IOException {
    Application.startApplication(args);
    new TestPrintForm().execute();
    Application.exit(0);
  }

  public static int preview(String title, RandomPrintable document, PageFormat format) {
    return PrintPageViewer.preview(title, document, format);
  }

  public static int preview(String title, PrintablePage page, double width, double height) {
    return preview(title, documentOf(page), PageFormat.getForSize(width, height));
  }

  public static void pdfPreview(File folder, String title, PrintablePage page, double width, double height)
    throws IOException {
    pdfPreview(folder, title, page, width, height, null, null);
  }

  public static void pdfPreview(
    File folder,
    String title,
    PrintablePage page,
    double width,
    double height,
    String nameToSave,
    File folderToSave
  ) throws IOException {
    PrintPages document = documentOf(page);
    document.documentName = title;
    PdfPrinter printer = PdfViewing.printerIn(folder);
    Handle job = printer.print(document, PageFormat.getForSize(width, height), null);
    job.waitUntilCompletion();
    if (!job.succeeded()) throw new IOException(job.getErrorText("The PDF could not be made"), job.error);
    PdfViewing.show(printer.outputFile, nameToSave, folderToSave);
  }

  public static Handle print(PrintablePage page, double width, double height) {
    return print(null, documentOf(page), PageFormat.getForSize(width, height), true, true);
  }

  /** Prints with no form. The handle has stopped by the time that it returns only if it showed the progress. */
  public static Handle print(
    Frame parent,
    Printable document,
    PageFormat format,
    boolean showsDialog,
    boolean showsProgress
  ) {
    Handle job = new Task() {
      protected void doRun() {
        try {
          Printer printer = PrinterJob.getPrinterJob(null);
          if (showsDialog && !waitOnSuccess(printer.printDialog(null), TimeOut.Forever, false)) return;
          if (
            waitOnSuccess(
              printer.print(document, format == null ? formatOf(document) : format, null),
              TimeOut.Forever,
              true
            )
          ) succeed(null);
        } catch (IOException failure) {
          fail(failure);
        }
      }
    };
    if (!showsProgress) return job.start();
    ProgressBarForm form = new ProgressBarForm();
    form.title = "Printing";
    form.showStop = true;
    form.setTask(job, document.getDocumentName());
    form.execute(parent, Gui.CENTER_FRAME);
    return job;
  }

  protected final Button addButton(String label, String field) {
    return addButton(label, field, null);
  }

  protected Button addButton(String label, String field, IImage icon) {
    Button button = new Button(label);
    button.image = icon;
    progress.controls.addNext(addField(button, field)).setTag(INSETS, new Insets(2, 2, 2, 2));
    return button;
  }

  /** Where a subclass with no `toPrint` calls addPage. */
  protected void addPages() {}

  protected void addPage(PrintablePage page) throws IllegalStateException {
    if (added == null) throw new IllegalStateException("addPage can be called only from addPages");
    added.addFullPage(page);
  }

  protected Printable getPrintable() {
    if (toPrint != null) return toPrint;
    PrintPages document = (added = new PrintPages());
    document.documentName = title;
    try {
      addPages();
    } finally {
      added = null;
    }
    return document;
  }

  protected PageFormat getPageFormat() {
    return formatOf(getPrintable());
  }

  protected PrintOptions getPrintOptions() {
    fromControls("pageRange");
    PrintOptions options = new PrintOptions();
    options.rangesFromString(pageRange);
    return options;
  }

  protected Printer getPrinterJob() throws IOException {
    return PrinterJob.getPrinterJob(null, printerProperties);
  }

  protected PrintPreview getPrintPreview() {
    PageFormat paper = getPageFormat();
    paper.acceptRequests();
    PrintPreview preview = new PrintPreview(paper);
    preview.setDrawDPI(drawDPI);
    preview.setImageDPI(previewDPI);
    preview.tempDir = tempDirForPreview;
    preview.outputFile = outputFileForPreview;
    preview.previewToFile = tempDirForPreview != null || outputFileForPreview != null;
    return preview;
  }

  /** Tells a subclass that a job has started. */
  protected void nowPrinting(Handle job, boolean isPreview) {}

  /** Prints with the progress in the form, and waits. */
  protected void doPrint(Printer printer, boolean isPreview) {
    amPrinting = true;
    try {
      printingHandle = printer.print(getPrintable(), getPageFormat(), getPrintOptions());
      nowPrinting(printingHandle, isPreview);
      if (
        doTask(printingHandle, isPreview ? "Previewing" : "Printing") &&
        !isPreview &&
        !dontExitOnPrint &&
        !dontExitAfterPrint
      ) exit(IDOK);
    } finally {
      amPrinting = false;
    }
  }

  /** Whether the task succeeded. If it failed, the user has been told why. */
  public boolean doTask(Handle task, String name) {
    progress.doTask(task, name, mainForm);
    if (task.error != null) report(task.error);
    return task.succeeded();
  }

  public void printNow_action(Editor editor) {
    printAfterChoosing(false);
  }

  public void print_action(Editor editor) {
    printAfterChoosing(true);
  }

  public void preview_action(Editor editor) {
    Printable document = getPrintable();
    if (document instanceof RandomPrintable) {
      preview(null, (RandomPrintable) document, getPageFormat());
      return;
    }
    doPrint(getPrintPreview(), true);
    if (!printingHandle.succeeded()) return;
    PreviewViewer viewer = new PreviewViewer();
    if (printingHandle.returnValue instanceof File) viewer.setImages((File) printingHandle.returnValue);
    else viewer.setImages((Vector) printingHandle.returnValue);
    viewer.execute();
  }

  public void pdfPreview_action(Editor editor) {
    try {
      PdfPrinter printer = PdfViewing.printerIn(tempDirForPreview);
      doPrint(printer, true);
      if (printingHandle.succeeded()) PdfViewing.show(printer.outputFile, pdfNoViewerFileName, pdfNoViewerDirectory);
    } catch (IOException failure) {
      report(failure);
    }
  }

  static PageFormat formatOf(Printable document) {
    PageFormat preferred = document.getPreferredFormat();
    return preferred == null ? new PageFormat() : (PageFormat) preferred.getCopy();
  }

  private void printAfterChoosing(boolean asksUser) {
    if (printerProperties == null) printerProperties = new PrinterProperties();
    boolean showsDialog = asksUser && (useNonNativeDialog || !PrinterJob.hasNativeDialog());
    if (
      showsDialog && new PrinterDialog(PrinterJob.getPrinterProperties(printerProperties)).execute() == IDCANCEL
    ) return;
    try {
      doPrint(getPrinterJob(), false);
    } catch (IOException failure) {
      report(failure);
    }
  }

  private void report(Throwable failure) {
    new MessageBox(title, failure instanceof IOException ? failure.getMessage() : failure.toString(), MBOK).execute();
  }

  private static PrintPages documentOf(PrintablePage page) {
    PrintPages document = new PrintPages();
    document.addFullPage(page);
    return document;
  }
}
