package java.io;

/** Malformed modified UTF-8. */
public class UTFDataFormatException extends IOException {

  public UTFDataFormatException() {}

  public UTFDataFormatException(String message) {
    super(message);
  }

  /** This and the next constructor are from Eve's library. */
  public UTFDataFormatException(String message, Throwable cause) {
    super(message, cause);
  }

  public UTFDataFormatException(Throwable cause) {
    super(cause);
  }
}
