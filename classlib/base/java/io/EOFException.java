package java.io;

/** Input that ended too early. */
public class EOFException extends IOException {

  public EOFException() {}

  public EOFException(String message) {
    super(message);
  }

  /** This and the next constructor are from Eve's library. */
  public EOFException(String message, Throwable cause) {
    super(message, cause);
  }

  public EOFException(Throwable cause) {
    super(cause);
  }
}
