package eve.fx;

/** Adds arcs and common shapes to a path, as cubic curves. */
public class PathMaker {

  public static final int START_ALREADY_STARTED = 2;
  public static final int START_LINE_TO = 1;
  public static final int START_NEW_PATH = 0;

  public float arcSegmentAngle = 90;
  protected boolean closed;
  protected double lastX;
  protected double lastY;
  protected IPath path;
  protected boolean started;

  public PathMaker(IPath path) {
    this.path = path;
  }

  public boolean hasStarted() {
    return started;
  }

  public boolean hasClosed() {
    return closed;
  }

  private void reach(double x, double y) {
    lastX = x;
    lastY = y;
  }

  public void startPath(double x, double y) {
    path.startPath(x, y);
    started = true;
    closed = false;
    reach(x, y);
  }

  public void addToPath(double x, double y) {
    path.addToPath(x, y);
    reach(x, y);
  }

  public void addToPath(double x1, double y1, double x2, double y2, double x, double y) {
    path.addToPath(x1, y1, x2, y2, x, y);
    reach(x, y);
  }

  public void addQuadToPath(double controlX, double controlY, double x, double y) {
    addToPath(
      (lastX + 2 * controlX) / 3,
      (lastY + 2 * controlY) / 3,
      (x + 2 * controlX) / 3,
      (y + 2 * controlY) / 3,
      x,
      y
    );
  }

  public void closePath() {
    path.closePath();
    closed = true;
  }

  public void arc(int how, double x, double y, double width, double height, float start, float sweep) {
    double across = width / 2;
    double up = -height / 2;
    double centerX = x + across;
    double centerY = y - up;
    double from = Math.toRadians(start);
    if (how == START_NEW_PATH) startPath(centerX + across * Math.cos(from), centerY + up * Math.sin(from));
    if (how == START_LINE_TO) addToPath(centerX + across * Math.cos(from), centerY + up * Math.sin(from));
    int pieces = (int) Math.ceil(Math.abs(sweep) / arcSegmentAngle);
    double step = Math.toRadians(sweep) / pieces;
    double reach = (Math.tan(step / 4) * 4) / 3;
    for (int i = 0; i < pieces; i++, from += step) {
      double cos = Math.cos(from + step);
      double sin = Math.sin(from + step);
      addToPath(
        centerX + across * (Math.cos(from) - reach * Math.sin(from)),
        centerY + up * (Math.sin(from) + reach * Math.cos(from)),
        centerX + across * (cos + reach * sin),
        centerY + up * (sin - reach * cos),
        centerX + across * cos,
        centerY + up * sin
      );
    }
  }

  public void closedArc(double x, double y, double width, double height, float start, float sweep) {
    arc(START_NEW_PATH, x, y, width, height, start, sweep);
    closePath();
  }

  public void ellipse(double x, double y, double width, double height) {
    closedArc(x, y, width, height, 0, 360);
  }

  public void pie(double x, double y, double width, double height, float start, float sweep) {
    startPath(x + width / 2, y + height / 2);
    arc(START_LINE_TO, x, y, width, height, start, sweep);
    closePath();
  }

  public void roundRect(double x, double y, double width, double height, double radius) {
    double size = Math.min(2 * radius, Math.min(width, height));
    arc(START_NEW_PATH, x + width - size, y, size, size, 0, 90);
    arc(START_LINE_TO, x, y, size, size, 90, 90);
    arc(START_LINE_TO, x, y + height - size, size, size, 180, 90);
    arc(START_LINE_TO, x + width - size, y + height - size, size, size, 270, 90);
    closePath();
  }
}
