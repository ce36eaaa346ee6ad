package java.util;

/** Reports a number that is not a code point in a format. */
public class IllegalFormatCodePointException extends IllegalFormatException {

  private final int point;

  public IllegalFormatCodePointException(int point) {
    super("Code point = 0x" + Integer.toHexString(point));
    this.point = point;
  }

  public int getCodePoint() {
    return point;
  }
}
