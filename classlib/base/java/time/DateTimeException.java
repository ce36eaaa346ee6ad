package java.time;

/** Reports a date or time that is not valid, or a calculation that cannot be made. */
public class DateTimeException extends RuntimeException {

  public DateTimeException(String message) {
    super(message);
  }

  public DateTimeException(String message, Throwable cause) {
    super(message, cause);
  }
}
