package eve.fx.points;

/** A rectangle, in points. */
public class PointRect {

  public double x;
  public double y;
  public double width;
  public double height;

  public PointRect() {}

  public PointRect(double x, double y) {
    set(x, y);
  }

  public PointRect(double x, double y, double width, double height) {
    set(x, y, width, height);
  }

  public static PointRect getCached() {
    return new PointRect();
  }

  public static PointRect getCached(double x, double y, double width, double height) {
    return new PointRect(x, y, width, height);
  }

  /** Gives the rectangle up. Returns null, to assign to the variable that held it. */
  public PointRect cache() {
    return null;
  }

  public PointRect set(double x, double y) {
    return set(x, y, 0, 0);
  }

  public PointRect set(double x, double y, double width, double height) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    return this;
  }

  /** The smallest rectangle that holds both. */
  public PointRect getAddition(PointRect other, PointRect target) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    double right = Math.max(x + width, other.x + other.width);
    return fill(target, left, top, right - left, Math.max(y + height, other.y + other.height) - top);
  }

  public PointRect getIntersection(PointRect other, PointRect target) {
    double left = Math.max(x, other.x);
    double top = Math.max(y, other.y);
    double across = Math.min(x + width, other.x + other.width) - left;
    double down = Math.min(y + height, other.y + other.height) - top;
    return across < 0 || down < 0 ? fill(target, 0, 0, 0, 0) : fill(target, left, top, across, down);
  }

  /** Whether any of the given rectangle lies in this one. */
  public boolean isWithin(double x, double y, double width, double height) {
    return x <= this.x + this.width && this.x <= x + width && y <= this.y + this.height && this.y <= y + height;
  }

  public String toString() {
    return "(" + x + "," + y + "," + width + "," + height + ")";
  }

  static PointRect fill(PointRect target, double x, double y, double width, double height) {
    return (target == null ? new PointRect() : target).set(x, y, width, height);
  }
}
