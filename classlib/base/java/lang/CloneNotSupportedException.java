package java.lang;

/** Reports an attempt to clone an object that is not Cloneable. */
public class CloneNotSupportedException extends Exception {

  public CloneNotSupportedException() {}

  public CloneNotSupportedException(String message) {
    super(message);
  }

  public CloneNotSupportedException(String message, Throwable cause) {
    super(message, cause);
  }

  public CloneNotSupportedException(Throwable cause) {
    super(cause);
  }
}
