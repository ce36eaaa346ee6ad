package eve.fx;

import eve.util.Encodable;

/** A width and a height. */
public class Dimension implements Encodable {

  public int height;
  public int width;

  public Dimension() {}

  public Dimension(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public static Dimension getCached(int width, int height) {
    return new Dimension(width, height);
  }

  public static Dimension unNull(Dimension size) {
    return size == null ? new Dimension() : size;
  }

  /** Scratch objects are not pooled, so there is nothing to give back. */
  public Dimension cache() {
    return null;
  }

  public Dimension set(int width, int height) {
    this.width = width;
    this.height = height;
    return this;
  }

  public Dimension set(Dimension other) {
    return set(other.width, other.height);
  }

  public Dimension set(Rect rect) {
    return set(rect.width, rect.height);
  }

  public boolean equals(Object other) {
    return other instanceof Dimension && ((Dimension) other).width == width && ((Dimension) other).height == height;
  }

  public int hashCode() {
    return width * 31 + height;
  }

  public String toString() {
    return "(" + width + "," + height + ")";
  }
}
