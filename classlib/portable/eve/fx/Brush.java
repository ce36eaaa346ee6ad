package eve.fx;

/** The colour and winding rule with which shapes are filled. */
public class Brush {

  public static final int NULL = -1;
  public static final int RULE_EVEN_ODD = 1;
  public static final int RULE_NONZERO_WINDING = 0;
  public static final int SOLID = 1;

  public static int defaultRule = RULE_NONZERO_WINDING;
  public Color color = new Color();
  public int rule = defaultRule;
  public int style;

  public Brush() {
    style = SOLID;
  }

  public Brush(Color color, int style) {
    set(color, style);
  }

  public Brush(Color color, int style, int rule) {
    this(color, style);
    this.rule = rule;
  }

  public static Brush getCached() {
    return new Brush();
  }

  public static Brush getCached(int red, int green, int blue, int style) {
    return new Brush(new Color(red, green, blue), style);
  }

  public static Brush getCached(Color color, int style) {
    return new Brush(color, style);
  }

  public static Brush getCached(Brush other) {
    Brush brush = new Brush();
    brush.set(other);
    return brush;
  }

  /** Scratch objects are not pooled, so there is nothing to give back. */
  public void cache() {}

  public Brush getCopy() {
    return getCached(this);
  }

  /** Gives a copy in another colour. */
  public Brush change(Color color) {
    return getCopy().set(color);
  }

  public Brush set(Color color) {
    if (color != null) this.color = color.getCopy();
    return this;
  }

  public Brush set(Color color, int style) {
    this.style = style;
    return set(color);
  }

  public void set(Brush other) {
    if (other == null) {
      style = NULL;
      return;
    }
    set(other.color, other.style);
    rule = other.rule;
  }
}
