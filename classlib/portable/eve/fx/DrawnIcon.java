package eve.fx;

/** A tick or a cross of any size. */
public class DrawnIcon extends Drawing {

  public static final int CROSS = 1;
  public static final int TICK = 2;

  private final int type;
  private final Pen pen;
  private final Brush brush;

  public DrawnIcon(int type, int width, int height, Color color) {
    this(type, width, height, new Pen(color, Pen.SOLID | Pen.CAP_ROUND, 2), null);
  }

  public DrawnIcon(int type, int width, int height, Pen pen, Brush brush) {
    this.type = type;
    this.pen = pen;
    this.brush = brush;
    setSize(width, height);
  }

  public void doDraw(Graphics g, int options) {
    draw(g, 0, 0, getWidth(), getHeight(), options);
  }

  public void draw(Graphics g, int x, int y, int width, int height, int options) {
    g.drawSpecial(
      type == TICK ? Graphics.SPECIAL_TICK : Graphics.SPECIAL_X,
      new Rect(x, y, width, height),
      (options & DISABLED) != 0 ? new Pen(Color.LightGray, Pen.SOLID, 2) : pen,
      brush
    );
  }
}
