package evemaker.internal;

/** The range check of methods that take an array, an offset and a length. */
public final class Bounds {

  private Bounds() {}

  public static void check(int size, int offset, int length) {
    if ((offset | length) < 0 || length > size - offset) throw new IndexOutOfBoundsException();
  }

  /** The same check, for the methods whose exception describes the range. */
  public static void checkDescribed(int size, int offset, int length) {
    if ((offset | length) < 0 || length > size - offset) {
      throw new IndexOutOfBoundsException(
        "Range [" + offset + ", " + offset + " + " + length + ") out of bounds for length " + size
      );
    }
  }

  public static void checkArray(int size, int offset, int length) {
    if ((offset | length) < 0 || length > size - offset) throw new ArrayIndexOutOfBoundsException();
  }
}
