package java.lang;

/** Reports compiled code that reaches a member it may not use. */
public class IllegalAccessError extends IncompatibleClassChangeError {

  public IllegalAccessError() {}

  public IllegalAccessError(String message) {
    super(message);
  }
}
