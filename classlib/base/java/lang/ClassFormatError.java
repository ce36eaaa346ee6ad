package java.lang;

/** Reports a damaged class file. */
public class ClassFormatError extends LinkageError {

  public ClassFormatError() {}

  public ClassFormatError(String message) {
    super(message);
  }

  public ClassFormatError(String message, Throwable cause) {
    super(message, cause);
  }

  public ClassFormatError(Throwable cause) {
    super(cause);
  }
}
