package java.lang.invoke;

/** Reports a call of a method handle with the wrong type. */
public class WrongMethodTypeException extends RuntimeException {

  public WrongMethodTypeException() {}

  public WrongMethodTypeException(String message) {
    super(message);
  }
}
