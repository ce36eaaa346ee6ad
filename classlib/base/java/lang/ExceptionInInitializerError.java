package java.lang;

/** Reports an exception from a static initialiser. */
public class ExceptionInInitializerError extends LinkageError {

  public ExceptionInInitializerError() {}

  public ExceptionInInitializerError(String message) {
    super(message);
  }

  public ExceptionInInitializerError(Throwable cause) {
    super(null, cause);
  }

  public ExceptionInInitializerError(String message, Throwable cause) {
    super(message, cause);
  }

  public Throwable getException() {
    return getCause();
  }
}
