package java.io;

/** Primitive data, or the end of an object's data, where an object was expected. */
public class OptionalDataException extends ObjectStreamException {

  public int length;
  public boolean eof;

  OptionalDataException(int length) {
    this.length = length;
    eof = length == 0;
  }
}
