package eve.fx;

import eve.util.IntArray;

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

  /** The pixels of an arc in order, as x and y in turn. */
  public IntArray getArcPoints(int x, int y, int width, int height, float start, float sweep, IntArray destination) {
    IntArray points = destination == null ? new IntArray() : destination;
    points.clear();
    double across = (width - 1) / 2.0;
    double down = (height - 1) / 2.0;
    int steps = 1 + (int) (2 * Math.abs(Math.toRadians(sweep)) * Math.max(across, down));
    for (int step = 0; step <= steps; step++) {
      double angle = Math.toRadians(start + (sweep * step) / steps);
      addPixel(
        points,
        x + (int) Math.round(across + across * Math.cos(angle)),
        y + (int) Math.round(down - down * Math.sin(angle))
      );
    }
    return points;
  }

  /** A pixel that only turns a corner between its neighbours gives way. */
  private static void addPixel(IntArray points, int x, int y) {
    int last = points.length - 2;
    if (last >= 0 && points.data[last] == x && points.data[last + 1] == y) return;
    if (
      last >= 2 && Math.abs(points.data[last - 2] - x) <= 1 && Math.abs(points.data[last - 1] - y) <= 1
    ) points.length -= 2;
    points.add(x);
    points.add(y);
  }

  /** As getArcPoints, without the pixels that lie on a straight line between their neighbours. */
  public IntArray getArcLines(int x, int y, int width, int height, float start, float sweep, IntArray destination) {
    IntArray points = getArcPoints(x, y, width, height, start, sweep, destination);
    int[] all = points.toIntArray();
    points.clear();
    for (int at = 0; at < all.length; at += 2) {
      boolean isEnd = at == 0 || at == all.length - 2;
      if (!isEnd && 2 * all[at] == all[at - 2] + all[at + 2] && 2 * all[at + 1] == all[at - 1] + all[at + 3]) continue;
      points.add(all[at]);
      points.add(all[at + 1]);
    }
    return points;
  }

  /** From (0, height - 1) to (width - 1, 0). */
  public QuadrantPoints getQuadrantPoints(int width, int height, QuadrantPoints destination) {
    QuadrantPoints quadrant = destination == null ? new QuadrantPoints() : destination;
    quadrant.width = width;
    quadrant.height = height;
    quadrant.xyPoints = getArcPoints(1 - width, 1 - height, 2 * width - 1, 2 * height - 1, 270, 90, null).toIntArray();
    quadrant.numPoints = quadrant.xyPoints.length / 2;
    return quadrant;
  }

  public QuadrantPoints getCachedQuadrantPoints(int width, int height) {
    return getQuadrantPoints(width, height, null);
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
