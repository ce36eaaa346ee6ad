package java.io;

/** A transfer that was cut short. */
public class InterruptedIOException extends IOException {

  public int bytesTransferred;

  public InterruptedIOException() {}

  public InterruptedIOException(String message) {
    super(message);
  }

  /** This and the next constructor are from Eve's library. */
  public InterruptedIOException(String message, Throwable cause) {
    super(message, cause);
  }

  public InterruptedIOException(Throwable cause) {
    super(cause);
  }
}
