package java.lang;

/** Reports a value of the wrong type for an array. */
public class ArrayStoreException extends RuntimeException {

  public ArrayStoreException() {}

  public ArrayStoreException(String message) {
    super(message);
  }

  public ArrayStoreException(String message, Throwable cause) {
    super(message, cause);
  }

  public ArrayStoreException(Throwable cause) {
    super(cause);
  }
}
