package eve.fx;

import eve.util.Encodable;

/** A rectangle, which holds its top and left edges but not the others. */
public class Rect implements Cloneable, Area, Encodable {

  public static final Rect gBuffer1 = new Rect();
  public static final Rect gBuffer2 = new Rect();
  public int height;
  public int width;
  public int x;
  public int y;

  public Rect() {}

  public Rect(int x, int y, int width, int height) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  public Rect(Dimension size) {
    this(0, 0, size.width, size.height);
  }

  public static Rect getCached() {
    return new Rect();
  }

  public static Rect getCached(int x, int y, int width, int height) {
    return new Rect(x, y, width, height);
  }

  public static Rect getCached(Rect other) {
    return new Rect().set(other);
  }

  public static Rect unNull(Rect rect) {
    return rect == null ? new Rect() : rect;
  }

  /** Scratch objects are not pooled, so there is nothing to give back. */
  public void cache() {}

  public Rect set(int x, int y, int width, int height) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    return this;
  }

  public Rect set(Rect other) {
    return set(other.x, other.y, other.width, other.height);
  }

  /** Both corners lie inside. */
  public Rect setCorners(int x1, int y1, int x2, int y2) {
    return setEdges(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2) + 1, Math.max(y1, y2) + 1);
  }

  Rect setEdges(int left, int top, int right, int bottom) {
    return set(left, top, right - left, bottom - top);
  }

  public Rect getRect(Rect target) {
    return unNull(target).set(this);
  }

  public Rect getAddition(Rect other, Rect target) {
    return unNull(target).setEdges(
      Math.min(x, other.x),
      Math.min(y, other.y),
      Math.max(x + width, other.x + other.width),
      Math.max(y + height, other.y + other.height)
    );
  }

  public void unionWith(Rect other) {
    getAddition(other, this);
  }

  public Rect getIntersection(Rect other, Rect target) {
    if (!intersects(other)) return unNull(target).set(0, 0, 0, 0);
    return unNull(target).setEdges(
      Math.max(x, other.x),
      Math.max(y, other.y),
      Math.min(x + width, other.x + other.width),
      Math.min(y + height, other.y + other.height)
    );
  }

  public boolean intersects(Rect other) {
    return (
      Math.max(x, other.x) < Math.min(x + width, other.x + other.width) &&
      Math.max(y, other.y) < Math.min(y + height, other.y + other.height)
    );
  }

  public boolean intersects(Area other) {
    return other instanceof Polygon ? other.intersects(this) : intersects(other.getRect(new Rect()));
  }

  public boolean isIn(int pointX, int pointY) {
    return pointX >= x && pointY >= y && pointX < x + width && pointY < y + height;
  }

  public boolean isInside(int pointX, int pointY) {
    return isIn(pointX, pointY);
  }

  public boolean equals(Object other) {
    if (!(other instanceof Rect)) return false;
    Rect rect = (Rect) other;
    return rect.x == x && rect.y == y && rect.width == width && rect.height == height;
  }

  public int hashCode() {
    return ((x * 31 + y) * 31 + width) * 31 + height;
  }

  public String toString() {
    return "(" + x + "," + y + "," + width + "," + height + ")";
  }
}
