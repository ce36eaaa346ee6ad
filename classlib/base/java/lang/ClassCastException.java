package java.lang;

/** Reports a cast to a type that the object does not have. */
public class ClassCastException extends RuntimeException {

  public ClassCastException() {}

  public ClassCastException(String message) {
    super(message);
  }

  public ClassCastException(String message, Throwable cause) {
    super(message, cause);
  }

  public ClassCastException(Throwable cause) {
    super(cause);
  }
}
