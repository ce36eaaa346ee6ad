package eve.fx.print;

import eve.fx.points.PageFormat;
import eve.fx.points.PointDrawable;
import eve.fx.points.PointGraphics;
import eve.fx.points.PointRect;
import eve.sys.Handle;
import java.util.Vector;

/** Several documents as one. Each must know how many pages it has. */
public class BatchPrinter extends Vector implements RandomPrintable {

  public String documentName;
  /** Of each document, once they have been counted. */
  public int[] numPages;
  public PrinterControl printerControl;

  protected Printer myPrinter;

  private transient RandomPrintable ownerOfShownPage;

  public BatchPrinter(String documentName) {
    this.documentName = documentName;
  }

  public void adjustPrinterProperties(PrinterProperties properties) {
    if (printerControl != null) printerControl.overrideInProperties(properties);
  }

  public String getDocumentName() {
    return documentName;
  }

  public PageFormat getPreferredFormat() {
    return isEmpty() ? new PageFormat() : documentAt(0).getPreferredFormat();
  }

  public int countPages(PageFormat format) {
    numPages = new int[size()];
    int total = 0;
    for (int i = 0; i < numPages.length; i++) {
      numPages[i] = documentAt(i).countPages(format);
      if (numPages[i] < 0) throw new PrintingException(
        "Document " + (i + 1) + " of the batch does not know its number of pages"
      );
      total += numPages[i];
    }
    return total;
  }

  public void printingStarting(Printer printer) {
    myPrinter = printer;
  }

  public void printingComplete() {
    myPrinter = null;
  }

  public boolean validatePage(PageFormat format, int index) {
    int[] place = placeOf(format, index);
    return place != null && documentAt(place[0]).validatePage(format, place[1]);
  }

  public boolean print(Handle handle, PointGraphics g, PageFormat format, PointRect area, int index) {
    int[] place = placeOf(format, index);
    return place != null && documentAt(place[0]).print(handle, g, format, area, place[1]);
  }

  public PointDrawable getPage(PageFormat format, int index) {
    int[] place = placeOf(format, index);
    if (place == null) return null;
    Printable document = documentAt(place[0]);
    ownerOfShownPage = document instanceof RandomPrintable ? (RandomPrintable) document : null;
    if (ownerOfShownPage != null) return ownerOfShownPage.getPage(format, place[1]);
    return document.validatePage(format, place[1])
      ? (g, area) -> document.print(new Handle(), g, format, area, place[1])
      : null;
  }

  public void releasePage(PointDrawable page) {
    if (ownerOfShownPage != null) ownerOfShownPage.releasePage(page);
  }

  private Printable documentAt(int index) {
    return (Printable) get(index);
  }

  /** The document and the page within it, or null. */
  private int[] placeOf(PageFormat format, int index) {
    if (numPages == null || numPages.length != size()) countPages(format);
    for (int document = 0, rest = index; rest >= 0 && document < numPages.length; rest -= numPages[document++]) {
      if (rest < numPages[document]) return new int[] { document, rest };
    }
    return null;
  }
}
