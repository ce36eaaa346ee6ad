package eve.ui.print;

import eve.fx.points.PageFormat;
import eve.fx.print.RandomPrintable;
import eve.ui.Input;
import eve.ui.data.Editor;

/** Previews a document whose pages can be drawn in any order. */
public class PrintPageViewer extends PagesForm {

  public int gotoWhichPage = 1;
  public PageFormat pageFormat;

  protected RandomPrintable printable;

  private final PointGraphicsViewer viewer;

  public PrintPageViewer() {
    this(new PointGraphicsViewer());
  }

  private PrintPageViewer(PointGraphicsViewer viewer) {
    super(viewer);
    this.viewer = viewer;
    addToButtons(addField(new Input().setTextSize(4, 1), "gotoWhichPage"));
    addButton("Go", "gotoPage");
    addButton("Close", "doClose");
  }

  public static int preview(String title, RandomPrintable document, PageFormat format) {
    PrintPageViewer form = new PrintPageViewer();
    if (title != null) form.title = title;
    form.setPrintable(document, format);
    return form.execute();
  }

  public void setPrintable(RandomPrintable document, PageFormat format) {
    release();
    printable = document;
    pageFormat = format != null ? format : PrintForm.formatOf(document);
    pageFormat.acceptRequests();
    numPages = document.countPages(pageFormat);
    setPage(0);
  }

  /** From 0. */
  public boolean setPage(int index) {
    return turnTo(index);
  }

  public void gotoPage_action(Editor editor) {
    fromControls("gotoWhichPage");
    setPage(gotoWhichPage - 1);
  }

  public void doClose_action(Editor editor) {
    exit(IDOK);
  }

  protected void formClosing() {
    super.formClosing();
    release();
  }

  boolean showPage(int index) {
    if (!printable.validatePage((PageFormat) pageFormat.getCopy(), index)) return false;
    release();
    viewer.pageFormat = (PageFormat) pageFormat.getCopy();
    viewer.drawable = printable.getPage(viewer.pageFormat, index);
    return true;
  }

  private void release() {
    if (viewer.drawable != null) printable.releasePage(viewer.drawable);
    viewer.drawable = null;
  }
}
