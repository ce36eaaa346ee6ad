package java.text;

/** Reports text that a format cannot read. */
public class ParseException extends Exception {

  private final int offset;

  public ParseException(String message, int offset) {
    super(message);
    this.offset = offset;
  }

  public int getErrorOffset() {
    return offset;
  }
}
