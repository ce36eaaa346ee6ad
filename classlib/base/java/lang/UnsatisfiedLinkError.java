package java.lang;

/** Reports a native method or library that cannot be found. */
public class UnsatisfiedLinkError extends LinkageError {

  public UnsatisfiedLinkError() {}

  public UnsatisfiedLinkError(String message) {
    super(message);
  }

  public UnsatisfiedLinkError(String message, Throwable cause) {
    super(message, cause);
  }

  public UnsatisfiedLinkError(Throwable cause) {
    super(cause);
  }
}
