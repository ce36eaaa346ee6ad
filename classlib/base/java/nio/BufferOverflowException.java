package java.nio;

/** A put past a buffer's limit. */
public class BufferOverflowException extends RuntimeException {

  public BufferOverflowException() {}
}
