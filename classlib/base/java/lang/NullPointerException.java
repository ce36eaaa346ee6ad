package java.lang;

/** Reports null where an object is needed. */
public class NullPointerException extends RuntimeException {

  /** Where the VM met null, if it made this exception. */
  private transient Object fault;

  public NullPointerException() {}

  public NullPointerException(String message) {
    super(message);
  }

  public NullPointerException(String message, Throwable cause) {
    super(message, cause);
  }

  public NullPointerException(Throwable cause) {
    super(cause);
  }

  public String getMessage() {
    return fault == null ? super.getMessage() : describe(fault);
  }

  private static native String describe(Object fault);
}
