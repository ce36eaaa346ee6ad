package java.util.concurrent;

/** Reports a wait that ran out of time. */
public class TimeoutException extends Exception {

  public TimeoutException() {}

  public TimeoutException(String message) {
    super(message);
  }
}
