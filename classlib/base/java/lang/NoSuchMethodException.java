package java.lang;

/** Reports a method that reflection cannot find. */
public class NoSuchMethodException extends ReflectiveOperationException {

  public NoSuchMethodException() {}

  public NoSuchMethodException(String message) {
    super(message);
  }

  public NoSuchMethodException(String message, Throwable cause) {
    super(message, cause);
  }

  public NoSuchMethodException(Throwable cause) {
    super(cause);
  }
}
