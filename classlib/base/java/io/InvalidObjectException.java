package java.io;

/** A deserialized object that failed validation. */
public class InvalidObjectException extends ObjectStreamException {

  public InvalidObjectException(String message) {
    super(message);
  }
}
