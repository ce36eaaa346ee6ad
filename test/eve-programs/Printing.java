import eve.fx.Image;
import eve.fx.gui.WindowSurface;
import eve.fx.points.*;
import eve.fx.print.*;
import eve.sys.*;
import eve.ui.print.*;
import java.io.*;
import java.util.*;

/** What a printer asks of a document, and in which order. */
public class Printing extends Facts {

  static final List<String> calls = new ArrayList<>();

  static class Document implements Printable {

    final int claimed;
    final int real;
    int givesUpAt = -1;
    int throwsAt = -1;
    String name = "Doc";

    Document(int claimed, int real) {
      this.claimed = claimed;
      this.real = real;
    }

    public void adjustPrinterProperties(PrinterProperties properties) {
      calls.add("adjust " + describe(properties.getNames()));
    }

    public int countPages(PageFormat format) {
      calls.add("count " + format);
      return claimed;
    }

    public String getDocumentName() {
      calls.add("name");
      return name;
    }

    public PageFormat getPreferredFormat() {
      calls.add("format");
      return null;
    }

    public void printingComplete() {
      calls.add("complete");
    }

    public void printingStarting(Printer printer) {
      calls.add("starting");
    }

    public boolean validatePage(PageFormat format, int page) {
      calls.add("validate " + page);
      return page < real;
    }

    public boolean print(Handle handle, PointGraphics g, PageFormat format, PointRect area, int page) {
      calls.add("print " + page + " " + area + " " + handle.doing + " " + handle.progress);
      if (page == throwsAt) throw new IllegalStateException("stuck");
      return page != givesUpAt;
    }
  }

  static class Recorder extends PrinterJobObject {

    protected boolean startPrinting(Handle handle, String name) {
      return calls.add("START " + name);
    }

    protected PointGraphics newPage(Handle handle, PageFormat format) {
      calls.add("NEW " + format);
      return new PointGraphics(new Image(10, 10), 72);
    }

    protected boolean printCurrentPage(Handle handle) {
      return calls.add("PAGE " + isPrinting());
    }

    protected void cancelCurrentPage(Handle handle) {
      calls.add("CANCEL");
    }

    protected boolean endPrinting(Handle handle) {
      return calls.add("END");
    }

    public Handle printDialog(WindowSurface parent) {
      return null;
    }
  }

  static String outcome(Handle job) throws InterruptedException {
    job.waitUntilCompletion();
    // The original sets the progress just after it has stopped.
    Thread.sleep(20);
    String text =
      calls +
      " " +
      Integer.toHexString(job.check()) +
      " " +
      (job.error == null ? null : job.error.getClass()) +
      " " +
      job.progress;
    calls.clear();
    return text;
  }

  static void print(String label, Printer printer, Printable document, PageFormat format, PrintOptions options) {
    show(label, () -> outcome(printer.print(document, format, options)));
  }

  static PrintOptions options(String ranges, int which, boolean backwards) {
    PrintOptions options = new PrintOptions();
    options.rangesFromString(ranges);
    options.whichPages = which;
    options.printBackwards = backwards;
    return options;
  }

  static Object[] values(PrinterControl control) {
    return all(control.colorMode, control.duplexMode, control.paperSize, control.printQuality, control.valuesFlags);
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    for (String ranges : new String[] { "", "2", "2-4", "1,3, 6-9", "3-", "-3", "4-2", "x", "2 4", "0-1", "1-3,2-5" }) {
      for (int which = 0; which < 3; which++) {
        PrintOptions options = options(ranges, which, ranges.length() == 3);
        show("pages " + ranges + " " + which, () ->
          all(
            options.getPrintedPages(10),
            options.countPagesWillPrint(10),
            options.countPagesWillPrint(-1),
            options.isFull(),
            options.rangesToString(true),
            options.getRanges()
          )
        );
      }
    }
    print("plain", new Recorder(), new Document(2, 2), null, null);
    print("uncounted", new Recorder(), new Document(-1, 2), null, null);
    print("short", new Recorder(), new Document(3, 1), null, null);
    print("empty", new Recorder(), new Document(0, 0), null, null);
    print("backwards", new Recorder(), new Document(4, 4), null, options("2-3", 0, true));
    print("uncounted backwards", new Recorder(), new Document(-1, 2), null, options("", 0, true));
    Document failing = new Document(3, 3);
    failing.givesUpAt = 1;
    print("gives up", new Recorder(), failing, null, null);
    failing.throwsAt = 1;
    failing.name = null;
    print("throws", new Recorder(), failing, null, null);
    PageFormat small = new PageFormat();
    small.requestPageSize(300, 200);
    print("requested size", new Recorder(), new Document(1, 1), small, null);
    PageFormat turned = new PageFormat();
    turned.transform(1);
    print("turned", new Recorder(), new Document(1, 1), turned, null);
    BatchPrinter batch = new BatchPrinter("Batch");
    batch.add(new Document(2, 2));
    batch.add(new Document(1, 1));
    print("batch", new Recorder(), batch, null, null);
    show("counts", () -> batch.numPages);

    PrintPreview preview = new PrintPreview(PageFormat.getForSize(200, 300));
    preview.setImageDPI(36);
    preview.setDrawDPI(144);
    Handle previewing = preview.print(new Document(2, 2), null, null);
    show("preview", () -> outcome(previewing));
    ImageData image = (ImageData) preview.getImages(previewing).get(1);
    show("image", () ->
      all(image.getImageWidth(), image.getImageHeight(), image.getPixels(new int[1], 0, 5, 5, 1, 1, 1)[0] & 0xffffff)
    );
    preview.setSavedOutputFile(new eve.io.File("pages.zip"));
    print("saved", preview, new Document(1, 1), null, null);
    show("zip", () -> Collections.list(new java.util.zip.ZipFile("pages.zip").entries()));

    show("controls", () ->
      all(values(new PrinterControl()), values(new PrinterControl(true)), values(new PrinterControl(false)))
    );
    show("override", () ->
      values(
        new PrinterControl()
          .setPaperSize(2)
          .setColorMode(1)
          .overrideWith(new PrinterControl().setPrintQuality(6).setPaperSize(1))
      )
    );
    for (int i = -1; i < 9; i++) {
      int value = i;
      show("names " + i, () ->
        all(
          PrinterControl.getColorMode(value),
          PrinterControl.getDuplexMode(value),
          PrinterControl.getPaperSize(value),
          PrinterControl.getPrinterQuality(value)
        )
      );
    }
    PrinterProperties properties = new PrinterProperties();
    new PrinterControl().setPaperSize(2).overrideInProperties(properties);
    show("properties", () -> values(properties.getPrinterControl()));
    PrintForm form = new PrintForm("Title");
    show("form", () ->
      all(form.drawDPI, form.previewDPI, form.pageRange, form.printerProperties, new PointGraphicsViewer().zoomStep)
    );
    Vm.exit(0);
  }
}
