package java.lang;

/** Reports a missing field that compiled code needs. */
public class NoSuchFieldError extends IncompatibleClassChangeError {

  public NoSuchFieldError() {}

  public NoSuchFieldError(String message) {
    super(message);
  }

  public NoSuchFieldError(String message, Throwable cause) {
    super(message, cause);
  }

  public NoSuchFieldError(Throwable cause) {
    super(cause);
  }
}
