package java.lang;

/** Reports a class that compiled code needs and that cannot be loaded. */
public class NoClassDefFoundError extends LinkageError {

  public NoClassDefFoundError() {}

  public NoClassDefFoundError(String message) {
    super(message);
  }

  public NoClassDefFoundError(String message, Throwable cause) {
    super(message, cause);
  }

  public NoClassDefFoundError(Throwable cause) {
    super(cause);
  }
}
