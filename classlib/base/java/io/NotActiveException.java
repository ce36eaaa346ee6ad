package java.io;

/** A serialization call made outside readObject or writeObject. */
public class NotActiveException extends ObjectStreamException {

  public NotActiveException() {}

  public NotActiveException(String message) {
    super(message);
  }
}
