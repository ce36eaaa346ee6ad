package java.io;

/** A failure of object serialization. */
public abstract class ObjectStreamException extends IOException {

  protected ObjectStreamException() {}

  protected ObjectStreamException(String message) {
    super(message);
  }

  protected ObjectStreamException(String message, Throwable cause) {
    super(message, cause);
  }

  protected ObjectStreamException(Throwable cause) {
    super(cause);
  }
}
