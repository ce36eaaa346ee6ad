package java.util;

/** Reports a token that is not of the expected kind. */
public class InputMismatchException extends NoSuchElementException {

  public InputMismatchException() {}

  public InputMismatchException(String message) {
    super(message);
  }
}
