package eve.sys;

/** An operation that ran out of time. */
public class TimedOutException extends Exception {

  public TimedOutException() {}

  public TimedOutException(String message) {
    super(message);
  }

  public TimedOutException(String message, Throwable cause) {
    super(message, cause);
  }

  public TimedOutException(Throwable cause) {
    super(cause);
  }
}
