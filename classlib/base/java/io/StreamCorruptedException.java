package java.io;

/** A damaged stream of objects. */
public class StreamCorruptedException extends ObjectStreamException {

  public StreamCorruptedException() {}

  public StreamCorruptedException(String message) {
    super(message);
  }

  /** This and the next constructor are from Eve's library. */
  public StreamCorruptedException(Throwable cause, String message) {
    super(message);
    initCause(cause);
  }

  public StreamCorruptedException(Throwable cause) {
    this(cause, String.valueOf(cause));
  }
}
