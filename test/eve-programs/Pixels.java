import eve.fx.*;
import java.util.function.Consumer;

/** Which pixels each drawing call sets, with a black pen and a red brush on white. */
public class Pixels {

  static void show(String label, int width, int height, Consumer<Graphics> drawing) {
    Image image = new Image(width, height);
    Graphics g = new Graphics(image);
    g.setColor(Color.White);
    g.fillRect(0, 0, width, height);
    g.setPen(new Pen(Color.Black, Pen.SOLID, 1));
    g.setBrush(new Brush(Color.Red, Brush.SOLID));
    drawing.accept(g);
    int[] pixels = image.getPixels(null, 0, 0, 0, width, height, 0);
    StringBuilder rows = new StringBuilder(label + ":");
    for (int i = 0; i < width * height; i++) {
      int rgb = pixels[i] & 0xffffff;
      rows
        .append(i % width == 0 ? " " : "")
        .append(rgb == 0xffffff ? '.' : rgb == 0 ? '#' : rgb == 0xff0000 ? 'r' : '?');
    }
    System.out.println(rows);
  }

  static String size(IImage image) {
    return image.getWidth() + "x" + image.getHeight();
  }

  public static void main(String[] args) {
    eve.ui.Application.startApplication(args);
    int[] xs = { 0, 4, 4, 0 };
    int[] ys = { 0, 0, 4, 4 };
    show("paintRect", 4, 4, g -> g.paintRect(0, 0, 4, 4));
    show("paintRect, fill only", 4, 4, g -> g.paintRect(0, 0, 4, 4, true, false));
    show("drawLines from an offset", 6, 6, g -> g.drawLines(xs, ys, 1, 1, 3, false));
    show("paintPolygon", 6, 6, g -> g.paintPolygon(xs, ys, 1, 1, 3, true, true));
    show("fillPolygon", 6, 6, g -> g.fillPolygon(xs, ys, 3));
    show("drawLine", 8, 4, g -> g.drawLine(0, 0, 7, 3));
    show("fillEllipse", 8, 8, g -> g.fillEllipse(0, 0, 7, 7));
    show("drawEllipse", 8, 8, g -> g.drawEllipse(0, 0, 7, 7));
    show("drawRoundRect", 10, 10, g -> g.drawRoundRect(0, 0, 9, 9, 3));
    show("the inside of a pie", 2, 2, g -> g.paintPie(-26, -12, 40, 40, 0, 90, true, false));
    show("a pie that is only outlined", 2, 2, g -> g.paintPie(-26, -12, 40, 40, 0, 90, false, true));
    show("triangle up", 8, 5, g -> g.drawVerticalTriangle(new Rect(0, 0, 7, 4), true));
    show("triangle left", 5, 8, g -> g.drawHorizontalTriangle(new Rect(0, 0, 4, 7), true));
    show("tall triangle", 6, 10, g -> g.drawVerticalTriangle(new Rect(0, 0, 5, 9), false));
    show("long triangle", 10, 8, g -> g.drawHorizontalTriangle(new Rect(1, 0, 8, 8), false));
    show("negative fill", 6, 6, g -> g.fillRect(5, 5, -4, -3));
    show("negative outline", 7, 7, g -> g.drawRect(5, 5, -3, -2));
    int[] rows = { 0, 0, 0, -1, -1, 0, -1, -1, -1, 0, 0, 0 };
    show("drawRGB", 6, 6, g -> g.drawRGB(rows, 1, 2, 3, 2, 3, 4, false));
    show("getRGB", 6, 3, g -> {
      int[] copy = new int[6];
      g.fillRect(1, 0, 1, 2);
      g.getRGB(copy, 0, 1, 0, 2, 3, 2);
      g.drawRGB(copy, 0, 4, 0, 2, 3, 2, false);
    });
    show("clipped image", 8, 6, g -> g.drawImageData(new Image(2, 2), 1, 1, 6, 4, new Rect(0, 0, 4, 3), 0));
    show("black inverts", 4, 1, g -> {
      g.setColor(Color.Black);
      g.fillRect(0, 0, 2, 1);
      g.setDrawOp(Graphics.DRAW_XOR);
      g.fillRect(1, 0, 2, 1);
    });
    Pen pen = new Pen(Color.Black, Pen.DOT, 3);
    System.out.println((pen.change(Color.Red) == pen) + " " + pen.set(Color.Red).thickness + " " + new Brush().rule);
    System.out.println(new Rect().setCorners(6, 9, 2, 3));
    System.out.println(size(ImageTool.createCompatibleImage(new Image(2, 2), 2, 5, 7)));
    System.out.println(size(ImageTool.scaleSourceSection(new Image(8, 4), new Rect(1, 0, 4, 2), 8, 6, 1)));
    System.out.println(new Polygon(ys, xs, 3).translate(new Polygon(xs, ys, 4), 2, 3).xPoints[1]);
    show("flat border", 4, 4, g ->
      g.draw3DRect(new Rect(0, 0, 4, 4), Graphics.EDGE_SUNKEN, true, Color.Red, Color.Black)
    );
    show("border without sides", 2, 2, g ->
      g.draw3DRect(new Rect(0, 0, 2, 2), Graphics.BDR_OUTLINE, true, Color.Red, Color.Black)
    );
    show("setColor thins the pen", 4, 3, g -> {
      g.setPen(new Pen(Color.Red, Pen.SOLID, 3));
      g.setColor(Color.Black);
      g.drawLine(0, 1, 3, 1);
    });
    show("setForeground leaves the brush", 2, 1, g -> {
      g.setForeground(Color.Black);
      g.fillRect(0, 0, 1, 1);
    });
    show("null pen and brush", 3, 3, g -> {
      g.set((Pen) null);
      g.set((Brush) null);
      g.paintRect(0, 0, 3, 3);
    });
    show("nested clips", 6, 2, g -> {
      g.translate(1, 0);
      g.setClip(0, 0, 4, 2);
      Rect outer = g.reduceClip(new Rect(2, 0, 9, 1));
      g.fillRect(-1, 0, 9, 1);
      g.restoreClip(outer);
      g.fillRect(-1, 1, 9, 1);
    });
    show("scaled image", 6, 4, g -> g.drawImageData(new Image(2, 2), new Rect(0, 0, 2, 2), new Rect(1, 1, 4, 2), 0));
    show("mask", 4, 2, g ->
      new Picture(new Image(4, 2), new Mask(4, 2, new byte[] { (byte) 0xc0, 0x10 }), 0).draw(g, 0, 0, 0)
    );
    System.out.println(
      "aspect ratio: " + size(ImageTool.scale(new Image(10, 20), 8, 8, ImageTool.SCALE_KEEP_ASPECT_RATIO))
    );
    for (String name : "opensmall tick16 cross16-x2 evebig eve48 leftright smallconfig".split(" "))
      System.out.println(name + ": " + size(new Picture("eve/" + name + ".png")));
    try {
      new Picture("absent.png");
    } catch (ImageDecodingException expected) {
      System.out.println(expected.getMessage());
    }
    eve.sys.Vm.exit(0);
  }
}
