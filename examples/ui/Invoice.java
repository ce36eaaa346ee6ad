import eve.fx.Brush;
import eve.fx.Color;
import eve.fx.Image;
import eve.fx.Pen;
import eve.fx.points.*;
import java.io.FileOutputStream;
import java.io.IOException;

/** Composes one page from print cells, and draws it both into a PDF and into an image. */
public class Invoice extends CellPrinter {

  protected void setupForPage(PointGraphics g) {
    PrintCellPanel body = addMarginedPanel(20, 20, 20, 20);
    DataCell title = new DataCell("Invoice (no. 7) for Zo\u00eb");
    title.font = new PointFont("Helvetica", PointFont.BOLD | PointFont.UNDERLINE, 16);
    body.addLast(title.setSpacing(0, 0, 10, 0), HSTRETCH);
    PrintTable table = new PrintTable();
    table.headerBackground = new Color(200, 220, 255);
    table.addHeaders("Item|Price", '|');
    table.endRow();
    table.addCells("Compass|12.50 \u20ac", '|');
    body.addLast(table, HSTRETCH);
    body.addLast(
      new PrintCell() {
        public void doPaint(PointGraphics g, PointRect area) {
          g.setBrush(new Color(255, 0, 0), Brush.SOLID);
          g.setPen(Color.Black, Pen.DASH, 1);
          g.paintPie(0, 10, 80, 80, 0, 270, true, true);
          Image swatch = new Image(2, 1);
          swatch.setPixels(new int[] { 0xff0000ff, 0xff0000ff }, 0, 0, 0, 2, 1, 2);
          g.drawImageData(swatch, 120, 10, 40, 40, 0);
        }
      }
    );
  }

  public static void main(String[] args) throws IOException {
    PageFormat format = PageFormat.getForSize(300, 200);
    PdfMaker pdf = new PdfMaker();
    pdf.open(new FileOutputStream("invoice.pdf"));
    PdfMaker.Page page = pdf.newPage(format);
    new Invoice().print(new PointGraphics(page.getCanvas()), format);
    page.finish();
    pdf.finish(true);

    Image image = new Image(600, 400);
    new Invoice().print(new PointGraphics(image, 144), format);
    for (int[] point : new int[][] { { 40, 110 }, { 160, 110 }, { 270, 55 } }) {
      int pixel = image.getPixels(null, 0, point[0] * 2, point[1] * 2, 1, 1, 1)[0];
      System.out.println(String.format("%06X", pixel & 0xffffff));
    }
  }
}
