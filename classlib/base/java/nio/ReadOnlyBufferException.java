package java.nio;

/** A change to a read-only buffer. */
public class ReadOnlyBufferException extends UnsupportedOperationException {

  public ReadOnlyBufferException() {}
}
