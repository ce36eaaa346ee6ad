package java.lang;

/** Reports the use of a lock that the thread does not hold. */
public class IllegalMonitorStateException extends RuntimeException {

  public IllegalMonitorStateException() {}

  public IllegalMonitorStateException(String message) {
    super(message);
  }

  public IllegalMonitorStateException(String message, Throwable cause) {
    super(message, cause);
  }

  public IllegalMonitorStateException(Throwable cause) {
    super(cause);
  }
}
