import eve.fx.Image;
import eve.fx.points.*;
import java.util.Arrays;

/** Pages, transforms and the layout of print cells. */
public class PointLayout {

  static void show(AffineTransform transform) {
    System.out.println(transform + " " + transform.getRightAngleRotation() + " " + transform.isUnity());
  }

  static void show(PointRect r) {
    System.out.println(
      Math.round(r.x * 100) +
        " " +
        Math.round(r.y * 100) +
        " " +
        Math.round(r.width * 100) +
        " " +
        Math.round(r.height * 100)
    );
  }

  public static void main(String[] args) {
    eve.ui.Application.startApplication(args);
    System.out.println(new PageFormat());
    for (int turns = 1; turns < 4; turns++) {
      PageFormat page = PageFormat.getForSize(200, 100);
      page.requestImageableArea(5, 7, 150, 60);
      page.acceptRequests();
      page.transform(turns);
      System.out.println(page + " " + page.getTransformation() + page.getMargined(2, 3, 4, 6, null));
      AffineTransform turned = new AffineTransform();
      turned.rotateRightAngle(turns, 10, 20);
      show(turned);
      turned.setToUnity();
      turned.rotatePageRightAngle(turns, 200, 100);
      show(turned);
    }
    AffineTransform transform = new AffineTransform(1, 2, 3, 4, 5, 6);
    transform.translate(10, 20);
    transform.scale(2, 3);
    transform.concatenate(new AffineTransform(2, 0, 1, 1, 7, 8));
    show(transform);
    show(new PointRect(0, 0, 5, 5).getIntersection(new PointRect(3, 1, 9, 2), null));
    show(new PointRect(0, 0, 5, 5).getAddition(new PointRect(3, -1, 9, 2), null));

    PointGraphics g = new PointGraphics(new Image(20, 20), 144);
    System.out.println(
      g.pixelWidth() + " " + g.scaleWidth(10.3) + " " + g.scaleToPixels(new PointRect(1.2, 2, 3, 4), null)
    );
    PrintCellPanel panel = new PrintCellPanel();
    PrintCell[] cells = new PrintCell[6];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = new PrintCell().setPreferredSize(10 + i * 10, 20 + i);
      panel.addNext(cells[i], i % 3 == 2);
    }
    cells[0].setCell(PrintCell.DONTSTRETCH);
    cells[3].setCell(PrintCell.DONTSTRETCH).setControl(PrintCell.DONTFILL | PrintCell.SOUTH);
    cells[1].setCell(PrintCell.HSTRETCH).setControl(PrintCell.HFILL | PrintCell.NORTH);
    cells[2].setCell(PrintCell.HSTRETCH).setControl(PrintCell.DONTFILL | PrintCell.EAST);
    panel.make(g);
    System.out.println(panel.getPreferredSize(null) + Arrays.toString(cells[0].getSizes(null)));
    panel.setRect(0, 0, 300, 100);
    for (PrintCell cell : cells) show(cell.getRect(null));
    eve.sys.Vm.exit(0);
  }
}
