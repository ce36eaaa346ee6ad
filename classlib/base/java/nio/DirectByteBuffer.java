package java.nio;

import jdk.internal.ref.Cleaner;
import sun.nio.ch.DirectBuffer;

/** A direct buffer. Its bytes are an array like any other, which never moves. */
final class DirectByteBuffer extends MappedByteBuffer implements DirectBuffer {

  /** The buffer that this one is a view of, or null. */
  private final DirectByteBuffer whole;
  private Cleaner cleaner;

  DirectByteBuffer(
    byte[] array,
    int offset,
    int capacity,
    boolean readOnly,
    BufferMemory.Mapping mapping,
    DirectByteBuffer whole
  ) {
    super(array, offset, capacity, readOnly, mapping);
    this.whole = whole;
  }

  ByteBuffer window(int index, int length) {
    return new DirectByteBuffer(array, offset + index, length, readOnly, mapping, whole == null ? this : whole);
  }

  public long address() {
    return addressOf(array) + offset;
  }

  public Object attachment() {
    return whole;
  }

  public Cleaner cleaner() {
    if (whole == null && cleaner == null) cleaner = new Cleaner(mapping == null ? null : mapping::unmap);
    return cleaner;
  }

  /** As Unsafe takes it. */
  private static native long addressOf(byte[] array);
}
