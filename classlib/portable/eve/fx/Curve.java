package eve.fx;

/** Turns curves into points. */
public class Curve {

  public static final int MAX_POINTS = 100;

  public static Curve curve = new Curve();

  /** One coordinate of the Bezier curve whose control points start at the offset. */
  static double bezier(float[] controls, int offset, int degree, double along) {
    if (degree == 0) return controls[offset];
    return (
      (1 - along) * bezier(controls, offset, degree - 1, along) +
      along * bezier(controls, offset + 1, degree - 1, along)
    );
  }

  static void store(Polyline line, int count, Object xs, Object ys, int offset) {
    if (xs instanceof float[]) {
      System.arraycopy(line.xs, 0, xs, offset, count);
      System.arraycopy(line.ys, 0, ys, offset, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      ((int[]) xs)[offset + i] = Math.round(line.xs[i]);
      ((int[]) ys)[offset + i] = Math.round(line.ys[i]);
    }
  }

  public void drawArc(Graphics g, int x, int y, int width, int height, float start, float sweep) {
    g.drawArc(x, y, width, height, start, sweep);
  }

  public void paintClosedArc(
    Graphics g,
    int x,
    int y,
    int width,
    int height,
    float start,
    float sweep,
    boolean inside,
    boolean outline
  ) {
    g.paintClosedArc(x, y, width, height, start, sweep, inside, outline);
  }

  public void paintPie(
    Graphics g,
    int x,
    int y,
    int width,
    int height,
    float start,
    float sweep,
    boolean inside,
    boolean outline
  ) {
    g.paintPie(x, y, width, height, start, sweep, inside, outline);
  }

  public void paintRoundRect(
    Graphics g,
    int x,
    int y,
    int width,
    int height,
    int radius,
    boolean inside,
    boolean outline
  ) {
    g.paintRoundRect(x, y, width, height, radius, inside, outline);
  }
}
