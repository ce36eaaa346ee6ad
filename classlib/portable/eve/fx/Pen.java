package eve.fx;

/** The colour, style and thickness of lines. */
public class Pen {

  public static final int CAP_BUTT = 0x100;
  public static final int CAP_MASK = 0x300;
  public static final int CAP_ROUND = 0x300;
  public static final int CAP_SQUARE = 0x200;
  public static final int DASH = 1;
  public static final int DASHDOT = 3;
  public static final int DASHDOTDOT = 4;
  public static final int DOT = 2;
  public static final int JOIN_BEVEL = 0x1000;
  public static final int JOIN_MASK = 0x3000;
  public static final int JOIN_MITER = 0x2000;
  public static final int JOIN_ROUND = 0x3000;
  public static final int NULL = 255;
  public static final int SOLID = 0;
  public static final int STYLE_MASK = 255;

  public Color color = new Color();
  public float miterLimit = 10;
  public int style;
  public int thickness;

  public Pen() {
    thickness = 1;
  }

  public Pen(Color color, int style, int thickness) {
    set(color, style, thickness);
  }

  public Pen(Color color, int style, int thickness, float miterLimit) {
    this(color, style, thickness);
    this.miterLimit = miterLimit;
  }

  public static Pen getCached() {
    return new Pen();
  }

  public static Pen getCached(int red, int green, int blue, int style, int thickness) {
    return new Pen(new Color(red, green, blue), style, thickness);
  }

  public static Pen getCached(Color color, int style, int thickness) {
    return new Pen(color, style, thickness);
  }

  public static Pen getCached(Pen other) {
    Pen pen = new Pen();
    pen.set(other);
    return pen;
  }

  /** Scratch objects are not pooled, so there is nothing to give back. */
  public void cache() {}

  public Pen getCopy() {
    return getCached(this);
  }

  /** Gives a copy in another colour. */
  public Pen change(Color color) {
    return getCopy().set(color);
  }

  public Pen set(Color color) {
    if (color != null) this.color = color.getCopy();
    return this;
  }

  public Pen set(Color color, int style, int thickness) {
    this.style = style;
    this.thickness = thickness;
    return set(color);
  }

  public void set(Pen other) {
    if (other == null) {
      style = NULL;
      return;
    }
    set(other.color, other.style, other.thickness);
    miterLimit = other.miterLimit;
  }
}
