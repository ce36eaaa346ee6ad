package java.lang;

/** Reports reflection on a member that the caller may not use. */
public class IllegalAccessException extends ReflectiveOperationException {

  public IllegalAccessException() {}

  public IllegalAccessException(String message) {
    super(message);
  }

  public IllegalAccessException(String message, Throwable cause) {
    super(message, cause);
  }

  public IllegalAccessException(Throwable cause) {
    super(cause);
  }
}
