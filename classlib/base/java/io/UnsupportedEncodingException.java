package java.io;

/** An unknown character encoding. */
public class UnsupportedEncodingException extends IOException {

  public UnsupportedEncodingException() {}

  public UnsupportedEncodingException(String message) {
    super(message);
  }

  /** This and the next constructor are from Eve's library. */
  public UnsupportedEncodingException(String message, Throwable cause) {
    super(message, cause);
  }

  public UnsupportedEncodingException(Throwable cause) {
    super(cause);
  }
}
