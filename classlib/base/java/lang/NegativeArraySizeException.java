package java.lang;

/** Reports an array length below zero. */
public class NegativeArraySizeException extends RuntimeException {

  public NegativeArraySizeException() {}

  public NegativeArraySizeException(String message) {
    super(message);
  }

  public NegativeArraySizeException(String message, Throwable cause) {
    super(message, cause);
  }

  public NegativeArraySizeException(Throwable cause) {
    super(cause);
  }
}
