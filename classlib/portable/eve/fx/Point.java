package eve.fx;

import eve.util.Encodable;

/** A position. */
public class Point implements Encodable {

  public int x;
  public int y;

  public Point() {}

  public Point(int x, int y) {
    this.x = x;
    this.y = y;
  }

  public static Point getCached(int x, int y) {
    return new Point(x, y);
  }

  public static Point unNull(Point point) {
    return point == null ? new Point() : point;
  }

  /** Scratch objects are not pooled, so there is nothing to give back. */
  public Point cache() {
    return null;
  }

  public Point set(int x, int y) {
    this.x = x;
    this.y = y;
    return this;
  }

  public Point set(Point other) {
    return set(other.x, other.y);
  }

  public Point set(Rect rect) {
    return set(rect.x, rect.y);
  }

  public void move(int x, int y) {
    set(x, y);
  }

  public void translate(int dx, int dy) {
    set(x + dx, y + dy);
  }

  public boolean equals(Object other) {
    return other instanceof Point && ((Point) other).x == x && ((Point) other).y == y;
  }

  public int hashCode() {
    return x * 31 + y;
  }

  public String toString() {
    return "(" + x + "," + y + ")";
  }
}
