package eve.fx.print;

import eve.fx.points.PageFormat;
import eve.fx.points.PointDrawable;
import eve.fx.points.PointGraphics;
import eve.fx.points.PointRect;
import java.util.Vector;

/** A document that is a list of pages. */
public class PrintPages extends PrintableObject implements RandomPrintable {

  protected Vector pages = new Vector();

  private PrintablePage current;

  public PrintPages() {}

  public void addFullPage(PrintablePage page) {
    pages.add(page);
  }

  public int size() {
    return pages.size();
  }

  public int countPages(PageFormat format) {
    return size();
  }

  public boolean validatePage(PageFormat format, int index) {
    if (index < 0 || index >= size()) return false;
    format.transform(((PrintablePage) pages.get(index)).rotation);
    return true;
  }

  protected boolean setupForPage(PointGraphics g, PageFormat format, int index) {
    current = pageAt(format, index);
    return true;
  }

  public void doPrint(PointGraphics g, PointRect area) {
    current.doPrint(g, area);
    if (!current.dontFreeAfterPrint) current.free();
  }

  public final PointDrawable getPage(PageFormat format, int index) {
    return validatePage(format, index) ? pageAt(format, index) : null;
  }

  public void releasePage(PointDrawable page) {
    ((PrintablePage) page).free();
  }

  private PrintablePage pageAt(PageFormat format, int index) {
    PrintablePage page = (PrintablePage) pages.get(index);
    page.setPageNumber(index + 1);
    page.setPageFormat(format);
    return page;
  }
}
