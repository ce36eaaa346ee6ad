package java.lang;

/** Reports a class that no longer fits the code compiled against it. */
public class IncompatibleClassChangeError extends LinkageError {

  public IncompatibleClassChangeError() {}

  public IncompatibleClassChangeError(String message) {
    super(message);
  }

  public IncompatibleClassChangeError(String message, Throwable cause) {
    super(message, cause);
  }

  public IncompatibleClassChangeError(Throwable cause) {
    super(cause);
  }
}
