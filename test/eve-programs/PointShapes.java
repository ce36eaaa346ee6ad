import eve.fx.Brush;
import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Image;
import eve.fx.Pen;
import eve.fx.points.PointGraphics;

/** Which of the two flags of a shape asks for its outline, and which for its inside. */
public class PointShapes {

  interface Shape {
    void paint(PointGraphics g, boolean first, boolean second);
  }

  static void show(String name, Shape shape) {
    System.out.println(
      name + ": first flag " + painted(shape, true, false) + ", second flag " + painted(shape, false, true)
    );
  }

  static String painted(Shape shape, boolean first, boolean second) {
    Image image = new Image(60, 60);
    Graphics paper = new Graphics(image);
    paper.setColor(Color.White);
    paper.fillRect(0, 0, 60, 60);
    paper.free();
    PointGraphics g = new PointGraphics(image, 72);
    g.setPen(new Color(255, 0, 0), Pen.SOLID, 4);
    g.setBrush(new Color(0, 0, 255), Brush.SOLID);
    shape.paint(g, first, second);
    g.free();
    boolean pen = false;
    boolean brush = false;
    for (int pixel : image.getPixels(null, 0, 0, 0, 60, 60, 0)) {
      pen |= (pixel & 0xffffff) == 0xff0000;
      brush |= (pixel & 0xffffff) == 0x0000ff;
    }
    return (pen ? "outlines" : "") + (brush ? "fills" : "");
  }

  public static void main(String[] args) {
    double[] xs = { 10, 50, 30 };
    double[] ys = { 10, 10, 50 };
    show("rect", (g, a, b) -> g.paintRect(10, 10, 40, 40, a, b));
    show("round rect", (g, a, b) -> g.paintRoundRect(10, 10, 40, 40, 5, a, b));
    show("ellipse", (g, a, b) -> g.paintEllipse(10, 10, 40, 40, a, b));
    show("pie", (g, a, b) -> g.paintPie(10, 10, 40, 40, 0, 200, a, b));
    show("closed arc", (g, a, b) -> g.paintClosedArc(10, 10, 40, 40, 0, 200, a, b));
    show("polygon", (g, a, b) -> g.paintPolygon(xs, ys, 0, 0, 3, a, b));
    show("path", (g, a, b) -> {
      g.startPath(10, 10);
      g.addToPath(50, 10);
      g.addToPath(30, 50);
      g.closePath();
      g.paintPath(a, b);
    });
    System.exit(0);
  }
}
