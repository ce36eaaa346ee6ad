package java.lang;

/** Reports compiled code that instantiates an abstract type. */
public class InstantiationError extends IncompatibleClassChangeError {

  public InstantiationError() {}

  public InstantiationError(String message) {
    super(message);
  }

  public InstantiationError(String message, Throwable cause) {
    super(message, cause);
  }

  public InstantiationError(Throwable cause) {
    super(cause);
  }
}
