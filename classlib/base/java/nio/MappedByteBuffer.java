package java.nio;

import evemaker.internal.Bounds;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A direct buffer, which may stand for part of a file. */
public abstract class MappedByteBuffer extends ByteBuffer {

  /** Null unless the bytes are shared with a file. */
  final BufferMemory.Mapping mapping;

  MappedByteBuffer(byte[] array, int offset, int capacity, boolean readOnly, BufferMemory.Mapping mapping) {
    super(array, offset, capacity, readOnly);
    this.mapping = mapping;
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

  public final MappedByteBuffer force() {
    return force(0, capacity);
  }

  public final MappedByteBuffer force(int index, int length) {
    if (mapping == null) return this;
    Bounds.checkDescribed(capacity, index, length);
    try {
      mapping.force(offset + index, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public final MappedByteBuffer position(int position) {
    return (MappedByteBuffer) super.position(position);
  }

  public final MappedByteBuffer limit(int limit) {
    return (MappedByteBuffer) super.limit(limit);
  }

  public final MappedByteBuffer mark() {
    return (MappedByteBuffer) super.mark();
  }

  public final MappedByteBuffer reset() {
    return (MappedByteBuffer) super.reset();
  }

  public final MappedByteBuffer clear() {
    return (MappedByteBuffer) super.clear();
  }

  public final MappedByteBuffer flip() {
    return (MappedByteBuffer) super.flip();
  }

  public final MappedByteBuffer rewind() {
    return (MappedByteBuffer) super.rewind();
  }

  public final MappedByteBuffer slice() {
    return (MappedByteBuffer) super.slice();
  }

  public final MappedByteBuffer slice(int index, int length) {
    return (MappedByteBuffer) super.slice(index, length);
  }

  public final MappedByteBuffer duplicate() {
    return (MappedByteBuffer) super.duplicate();
  }

  public final MappedByteBuffer compact() {
    return (MappedByteBuffer) super.compact();
  }
}
