package java.lang;

/** Reports an index outside a string. */
public class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {

  public StringIndexOutOfBoundsException() {}

  public StringIndexOutOfBoundsException(String message) {
    super(message);
  }

  public StringIndexOutOfBoundsException(String message, Throwable cause) {
    super(message, cause);
  }

  public StringIndexOutOfBoundsException(Throwable cause) {
    super(cause);
  }

  public StringIndexOutOfBoundsException(int index) {
    super("String index out of range: " + index);
  }
}
