package eve.ui.print;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Image;
import eve.fx.points.PageFormat;
import eve.fx.points.PointGraphics;
import eve.fx.points.PointRect;
import eve.fx.print.Printable;
import eve.fx.print.PrinterProperties;
import eve.sys.Handle;
import eve.ui.Button;
import eve.ui.Form;
import eve.ui.ImageControl;
import eve.ui.MessageBox;
import eve.ui.data.Editor;

/** Previews a document's pages. Printing them is not supported, and the form says so. */
public class PrintForm extends Editor {

  public static final int OPTION_EXTRA_PDF_PREVIEW = 32;
  public static final int OPTION_NO_CANCEL = 1;
  public static final int OPTION_NO_PREVIEW = 2;
  public static final int OPTION_NO_PRINT = 4;
  public static final int OPTION_NO_PRINT_NOW = 8;
  public static final int OPTION_SHOW_PAGE_RANGE = 16;

  public boolean dontExitAfterPrint;
  public boolean dontExitOnPrint;
  public int previewDPI = 48;
  public PrinterProperties printerProperties;
  public Printable toPrint;

  public PrintForm(String title) {
    this(title, 0);
  }

  public PrintForm(String title, int options) {
    this.title = title;
    if ((options & OPTION_NO_PREVIEW) == 0) addNext(addField(new Button("Preview"), "preview"));
    if ((options & OPTION_NO_PRINT) == 0) addNext(addField(new Button("Print"), "print"));
    if ((options & OPTION_NO_CANCEL) == 0) doButtons(DEFCANCELB);
  }

  protected Printable getPrintable() {
    return toPrint;
  }

  protected PageFormat getPageFormat() {
    PageFormat format = getPrintable().getPreferredFormat();
    return format == null ? new PageFormat() : format;
  }

  public void print_action(Editor editor) {
    new MessageBox(title, "PrintForm: printing is not supported by evemaker.", MBOK).execute();
  }

  public void preview_action(Editor editor) {
    PageFormat format = getPageFormat();
    format.acceptRequests();
    Printable document = getPrintable();
    int count = document.countPages(format);
    for (int page = 0; (count < 0 || page < count) && document.validatePage(format, page); page++) {
      Image paper = new Image(
        (int) ((format.fullPageWidth * previewDPI) / 72),
        (int) ((format.fullPageHeight * previewDPI) / 72)
      );
      Graphics g = new Graphics(paper);
      g.setColor(Color.White);
      g.fillRect(0, 0, paper.getWidth(), paper.getHeight());
      if (
        !document.print(
          new Handle(),
          new PointGraphics(paper, previewDPI),
          format,
          new PointRect(0, 0, format.fullPageWidth, format.fullPageHeight),
          page
        )
      ) {
        break;
      }
      Form view = new Form();
      view.title = "Page " + (page + 1);
      view.addLast(new ImageControl(paper));
      view.doButtons(DEFOKB | DEFCANCELB);
      if (view.execute() == IDCANCEL) break;
    }
    document.printingComplete();
  }
}
