package java.lang;

/** Reports a field that reflection cannot find. */
public class NoSuchFieldException extends ReflectiveOperationException {

  public NoSuchFieldException() {}

  public NoSuchFieldException(String message) {
    super(message);
  }

  public NoSuchFieldException(String message, Throwable cause) {
    super(message, cause);
  }

  public NoSuchFieldException(Throwable cause) {
    super(cause);
  }
}
