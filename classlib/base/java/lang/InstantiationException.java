package java.lang;

/** Reports a class that reflection cannot instantiate. */
public class InstantiationException extends ReflectiveOperationException {

  public InstantiationException() {}

  public InstantiationException(String message) {
    super(message);
  }

  public InstantiationException(String message, Throwable cause) {
    super(message, cause);
  }

  public InstantiationException(Throwable cause) {
    super(cause);
  }
}
