package java.io;

/** A deserialized object that failed validation. */
public class InvalidObjectException extends ObjectStreamException {

  public InvalidObjectException(String message) {
    super(message);
  }

  public InvalidObjectException(String message, Throwable cause) {
    super(message, cause);
  }
}
