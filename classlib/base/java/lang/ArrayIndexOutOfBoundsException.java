package java.lang;

/** Reports an index outside an array. */
public class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {

  public ArrayIndexOutOfBoundsException() {}

  public ArrayIndexOutOfBoundsException(String message) {
    super(message);
  }

  public ArrayIndexOutOfBoundsException(String message, Throwable cause) {
    super(message, cause);
  }

  public ArrayIndexOutOfBoundsException(Throwable cause) {
    super(cause);
  }

  public ArrayIndexOutOfBoundsException(int index) {
    super("Array index out of range: " + index);
  }
}
