package java.lang;

/** Reports a thread in the wrong state for an operation. */
public class IllegalThreadStateException extends IllegalArgumentException {

  public IllegalThreadStateException() {}

  public IllegalThreadStateException(String message) {
    super(message);
  }

  public IllegalThreadStateException(String message, Throwable cause) {
    super(message, cause);
  }

  public IllegalThreadStateException(Throwable cause) {
    super(cause);
  }
}
