package eve.fx;

import eve.util.Encodable;

/** The space on each side of a rectangle. */
public class Insets implements Encodable {

  public int bottom;
  public int left;
  public int right;
  public int top;

  public Insets() {}

  public Insets(int top, int left, int bottom, int right) {
    this.top = top;
    this.left = left;
    this.bottom = bottom;
    this.right = right;
  }

  public static void apply(Insets insets, Rect rect) {
    if (insets != null) insets.apply(rect);
  }

  public void apply(Rect rect) {
    rect.set(rect.x + left, rect.y + top, rect.width - left - right, rect.height - top - bottom);
  }
}
