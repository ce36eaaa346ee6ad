package eve.fx;

import eve.util.ByteArray;

/** A path of lines and curves, kept with its control points. */
public class GeneralPath implements IPath {

  public static final int GET_LINES_AS_INTS = 1;
  public static final int TRANSFORM_HORIZONTAL_MIRROR = 3;
  public static final int TRANSFORM_HORIZONTAL_STRETCH = 5;
  public static final int TRANSFORM_ROTATE = 2;
  public static final int TRANSFORM_SCALE = 7;
  public static final int TRANSFORM_TRANSLATE = 1;
  public static final int TRANSFORM_VERTICAL_MIRROR = 4;
  public static final int TRANSFORM_VERTICAL_STRETCH = 6;

  private static final byte MOVE = 0;
  private static final byte LINE = 1;
  private static final byte QUAD = 2;
  private static final byte CUBIC = 3;
  private static final byte CLOSE = 4;
  private static final int CURVE_STEPS = 24;
  // The original lists a closing as a point with these coordinates.
  private static final float CLOSE_MARK = 100;
  private Polyline points = new Polyline();
  /** The kind of segment that each point belongs to. */
  private ByteArray kinds = new ByteArray();

  public GeneralPath() {}

  public GeneralPath(int capacity) {
    kinds.ensureCapacity(capacity);
  }

  private void add(byte kind, double x, double y) {
    kinds.append(kind);
    points.add(x, y);
  }

  public void moveTo(float x, float y) {
    add(MOVE, x, y);
  }

  public void lineTo(float x, float y) {
    add(LINE, x, y);
  }

  public void quadTo(float x1, float y1, float x, float y) {
    add(QUAD, x1, y1);
    add(QUAD, x, y);
  }

  public void curveTo(float x1, float y1, float x2, float y2, float x, float y) {
    addToPath(x1, y1, x2, y2, x, y);
  }

  public void startPath(double x, double y) {
    add(MOVE, x, y);
  }

  public void addToPath(double x, double y) {
    add(LINE, x, y);
  }

  public void addToPath(double x1, double y1, double x2, double y2, double x, double y) {
    add(CUBIC, x1, y1);
    add(CUBIC, x2, y2);
    add(CUBIC, x, y);
  }

  public void closePath() {
    if (points.count > 0 && !isClosed()) add(CLOSE, CLOSE_MARK, CLOSE_MARK);
  }

  public boolean isClosed() {
    return points.count > 0 && kinds.data[points.count - 1] == CLOSE;
  }

  public boolean openPath() {
    if (!isClosed()) return false;
    kinds.length = --points.count;
    return true;
  }

  public int countPoints() {
    return points.count;
  }

  public float[] getXPoints() {
    return points.xs;
  }

  public float[] getYPoints() {
    return points.ys;
  }

  public void append(GeneralPath other, boolean connect) {
    append(other, connect, false);
  }

  public void append(GeneralPath other, boolean connect, boolean relative) {
    boolean started = points.count > 0;
    float dx = relative && started ? points.xs[0] : 0;
    float dy = relative && started ? points.ys[0] : 0;
    for (int i = 0, count = other.points.count; i < count; i++) add(
      i == 0 && connect && started ? LINE : other.kinds.data[i],
      other.points.xs[i] + dx,
      other.points.ys[i] + dy
    );
  }

  public GeneralPath getCopy() {
    GeneralPath copy = new GeneralPath();
    copy.append(this, false);
    return copy;
  }

  public GeneralPath reverse() {
    GeneralPath open = getCopy();
    boolean closed = open.openPath();
    GeneralPath result = new GeneralPath();
    byte kind = MOVE;
    for (int i = open.points.count - 1; i >= 0; i--) {
      if (kinds.data[i] == CLOSE) continue;
      result.add(kind, points.xs[i], points.ys[i]);
      kind = kinds.data[i];
    }
    if (closed) result.closePath();
    points = result.points;
    kinds = result.kinds;
    return this;
  }

  private Polyline flatten() {
    Polyline line = new Polyline();
    float[] xs = points.xs;
    float[] ys = points.ys;
    int start = 0;
    for (int i = 0; i < points.count; i++) {
      byte kind = kinds.data[i];
      if (kind == MOVE) start = i;
      if (kind == CLOSE) {
        line.add(xs[start], ys[start]);
      } else if (kind <= LINE || i == 0) {
        line.add(xs[i], ys[i]);
      } else {
        for (int step = 1; step <= CURVE_STEPS; step++) {
          double along = (double) step / CURVE_STEPS;
          line.add(Curve.bezier(xs, i - 1, kind, along), Curve.bezier(ys, i - 1, kind, along));
        }
        i += kind - 1;
      }
    }
    return line;
  }

  public int getLines(Object xs, Object ys, int offset, boolean includeLast, int options) {
    Polyline line = flatten();
    int count = line.count;
    if (xs != null && ys != null) Curve.store(line, count, xs, ys, offset);
    return includeLast || count == 0 ? count : count - 1;
  }

  public Object[] getLines(boolean includeLast, int options) {
    Polyline line = flatten();
    boolean ints = (options & GET_LINES_AS_INTS) != 0;
    Object xs = ints ? new int[line.count] : new float[line.count];
    Object ys = ints ? new int[line.count] : new float[line.count];
    Curve.store(line, line.count, xs, ys, 0);
    return new Object[] { xs, ys };
  }

  public Polygon toPolygon() {
    Object[] lines = getLines(true, GET_LINES_AS_INTS);
    int[] xs = (int[]) lines[0];
    return new Polygon(xs, (int[]) lines[1], isClosed() ? xs.length - 1 : xs.length);
  }

  public Rect getBounds(Rect target) {
    return toPolygon().getRect(target);
  }

  public float[] getBoundingRect(float[] target) {
    if (target == null) target = new float[4];
    Polyline line = flatten();
    float left = line.xs[0];
    float top = line.ys[0];
    float right = left;
    float bottom = top;
    for (int i = 1; i < line.count; i++) {
      left = Math.min(left, line.xs[i]);
      right = Math.max(right, line.xs[i]);
      top = Math.min(top, line.ys[i]);
      bottom = Math.max(bottom, line.ys[i]);
    }
    target[0] = left;
    target[1] = top;
    target[2] = right - left;
    target[3] = bottom - top;
    return target;
  }

  /** Changes this path, and returns it. */
  public GeneralPath transform(double m00, double m10, double m01, double m11, double m02, double m12) {
    for (int i = 0; i < points.count; i++) {
      if (kinds.data[i] == CLOSE) continue;
      float x = points.xs[i];
      float y = points.ys[i];
      points.xs[i] = (float) (m00 * x + m01 * y + m02);
      points.ys[i] = (float) (m10 * x + m11 * y + m12);
    }
    return this;
  }

  private GeneralPath about(float x, float y, double m00, double m10, double m01, double m11) {
    return transform(m00, m10, m01, m11, x - m00 * x - m01 * y, y - m10 * x - m11 * y);
  }

  public GeneralPath transform(int operation, float x, float y, double factor) {
    double angle = Math.toRadians(factor);
    switch (operation) {
      case TRANSFORM_TRANSLATE:
        return transform(1, 0, 0, 1, x, y);
      case TRANSFORM_ROTATE:
        return about(x, y, Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle));
      case TRANSFORM_HORIZONTAL_MIRROR:
        return about(x, y, -1, 0, 0, 1);
      case TRANSFORM_VERTICAL_MIRROR:
        return about(x, y, 1, 0, 0, -1);
      case TRANSFORM_HORIZONTAL_STRETCH:
        return about(x, y, factor, 0, 0, 1);
      case TRANSFORM_VERTICAL_STRETCH:
        return about(x, y, 1, 0, 0, factor);
      case TRANSFORM_SCALE:
        return about(x, y, factor, 0, 0, factor);
      default:
        throw new IllegalArgumentException("Unknown transformation " + operation);
    }
  }
}
