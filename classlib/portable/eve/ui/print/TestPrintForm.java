package eve.ui.print;

import eve.fx.points.DataCell;
import eve.fx.points.PageFormat;
import eve.fx.points.PointFont;
import eve.fx.points.PointGraphics;
import eve.fx.points.PrintCell;
import eve.fx.print.PrintPages;
import eve.fx.print.Printable;
import eve.fx.print.PrintablePage;
import eve.fx.print.PrinterJob;
import eve.ui.InputStack;
import eve.ui.data.Editor;

/** Prints numbered pages with a frame at the edge of their printable area, to try a printer. */
public class TestPrintForm extends PrintForm {

  public int numberOfPages = 2;

  public TestPrintForm() {
    super("Test Print", OPTION_EXTRA_PDF_PREVIEW);
    dontExitAfterPrint = true;
    InputStack stack = new InputStack();
    addField(stack.addInput("Number of Pages:", ""), "numberOfPages");
    mainForm.addLast(stack, HSTRETCH, FILL);
    addButton("Settings", "adjustControl");
  }

  public void adjustControl_action(Editor editor) {
    new PrinterDialog(PrinterJob.getPrinterProperties(printerProperties)).execute();
  }

  protected Printable getPrintable() {
    PrintPages document = new PrintPages();
    document.documentName = title;
    for (int i = 0; i < numberOfPages; i++) document.addFullPage(new TestPage());
    return document;
  }

  private static final class TestPage extends PrintablePage {

    protected void composePage(PointGraphics g, PageFormat format, int number) {
      DataCell text = new DataCell("Test page " + number).setTextPosition(CENTER, CENTER);
      text.font = new PointFont("Helvetica", PointFont.BOLD, 36);
      text.borderRect = PrintCell.RECT_SIDE_FULL;
      addFullImageablePanel().addLast(text);
    }
  }
}
