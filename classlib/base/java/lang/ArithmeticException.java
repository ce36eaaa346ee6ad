package java.lang;

/** Reports an impossible calculation, such as an integer division by zero. */
public class ArithmeticException extends RuntimeException {

  public ArithmeticException() {}

  public ArithmeticException(String message) {
    super(message);
  }

  public ArithmeticException(String message, Throwable cause) {
    super(message, cause);
  }

  public ArithmeticException(Throwable cause) {
    super(cause);
  }
}
