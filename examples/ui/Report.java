import eve.fx.points.*;
import eve.fx.print.*;
import eve.io.File;
import eve.sys.Handle;
import eve.ui.Application;
import eve.ui.print.PrintForm;

/** A document of two pages, the second of them turned. It is written to the PDF that an argument names, or offered in a form. */
public class Report extends PrintablePage {

  private final String heading;

  Report(String heading, int rotation) {
    super(rotation);
    this.heading = heading;
  }

  protected void composePage(PointGraphics g, PageFormat format, int number) {
    PrintCellPanel body = addFullImageablePanel();
    DataCell title = new DataCell(heading + ", page " + number);
    title.font = new PointFont("Helvetica", PointFont.BOLD, 24);
    body.addLast(title.setSpacing(0, 0, 12, 0), HSTRETCH);
    PrintTable table = new PrintTable();
    table.headerBackground = new eve.fx.Color(200, 220, 255);
    table.addHeaders("Cache|Found", '|');
    table.endRow();
    table.addCells("Old Mill|3 May", '|');
    body.addLast(table, HSTRETCH);
  }

  public static void main(String[] args) {
    Application.startApplication(args);
    PrintPages document = new PrintPages();
    document.documentName = "Finds";
    document.addFullPage(new Report("Spring", ROTATE_NONE));
    document.addFullPage(new Report("Summer", ROTATE_90));
    if (args.length > 0) {
      PdfPrinter printer = new PdfPrinter();
      printer.outputFile = new File(args[0]);
      Handle job = printer.print(document, null, null);
      job.waitUntilCompletion();
      System.out.println(job.succeeded() ? "Written" : job.getErrorText("Stopped"));
    } else {
      PrintForm form = new PrintForm("Print the finds", PrintForm.OPTION_SHOW_PAGE_RANGE);
      form.toPrint = document;
      System.out.println(form.execute() == PrintForm.IDOK ? "Printed" : "Cancelled");
    }
    Application.exit(0);
  }
}
