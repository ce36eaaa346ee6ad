package java.lang;

/** Reports a call to a method that has no body. */
public class AbstractMethodError extends IncompatibleClassChangeError {

  public AbstractMethodError() {}

  public AbstractMethodError(String message) {
    super(message);
  }
}
