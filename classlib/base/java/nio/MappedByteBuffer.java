package java.nio;

/** A direct buffer, or a private copy of part of a file. */
public class MappedByteBuffer extends ByteBuffer {

  MappedByteBuffer(byte[] array, int offset, int capacity, boolean readOnly) {
    super(array, offset, capacity, readOnly);
  }

  ByteBuffer window(int index, int length) {
    return new MappedByteBuffer(array, offset + index, length, readOnly);
  }

  public boolean isDirect() {
    return true;
  }

  public final boolean isLoaded() {
    return true;
  }

  public final MappedByteBuffer load() {
    return this;
  }

  public final MappedByteBuffer position(int position) {
    super.position(position);
    return this;
  }

  public final MappedByteBuffer limit(int limit) {
    super.limit(limit);
    return this;
  }

  public final MappedByteBuffer clear() {
    super.clear();
    return this;
  }

  public final MappedByteBuffer flip() {
    super.flip();
    return this;
  }

  public final MappedByteBuffer rewind() {
    super.rewind();
    return this;
  }
}
