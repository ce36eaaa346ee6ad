package eve.fx.print;

import eve.fx.points.PageFormat;
import eve.sys.Handle;

/** Goes through the pages of a document that some options choose. */
public class PageCounter {

  public PageFormat currentPageFormat;
  public int currentPageIndex;
  public int pagesInDocument;
  public int pagesToPrint;

  private final Handle handle;
  private final Printable document;
  private final PageFormat format;
  private final PrintOptions options;
  private int done = -1;

  /** The handle, which may be null, is told how far the work is. */
  public PageCounter(Handle handle, Printable document, PageFormat format, PrintOptions options) {
    this.handle = handle;
    this.document = document;
    this.format = format == null ? new PageFormat() : format;
    this.options = options == null ? new PrintOptions() : (PrintOptions) options.getCopy();
    pagesInDocument = document.countPages(this.format);
    pagesToPrint = this.options.countPagesWillPrint(pagesInDocument);
  }

  /** The format of the next page, which the document may have changed. Null when there is none. */
  public PageFormat moveToNextPage() throws IllegalStateException {
    int number = ++done == 0 ? options.getFirstPage(pagesInDocument) : options.getNextPage();
    currentPageFormat = null;
    if (number == PrintOptions.NO_MORE_PAGES) return null;
    currentPageIndex = number - 1;
    PageFormat page = (PageFormat) format.getCopy();
    if (!document.validatePage(page, currentPageIndex)) return null;
    if (handle != null) {
      handle.doing = "Page " + (done + 1) + (pagesToPrint < 0 ? "." : " of " + pagesToPrint + ".");
      handle.setProgress(pagesToPrint < 0 ? -1 : (float) done / pagesToPrint);
    }
    return (currentPageFormat = page);
  }
}
