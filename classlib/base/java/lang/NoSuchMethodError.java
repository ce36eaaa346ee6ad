package java.lang;

/** Reports a missing method that compiled code needs. */
public class NoSuchMethodError extends IncompatibleClassChangeError {

  public NoSuchMethodError() {}

  public NoSuchMethodError(String message) {
    super(message);
  }

  public NoSuchMethodError(String message, Throwable cause) {
    super(message, cause);
  }

  public NoSuchMethodError(Throwable cause) {
    super(cause);
  }
}
