package java.io;

/** A damaged stream of objects. */
public class StreamCorruptedException extends ObjectStreamException {

  public StreamCorruptedException() {}

  public StreamCorruptedException(String message) {
    super(message);
  }
}
