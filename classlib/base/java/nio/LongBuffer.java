package java.nio;

import evemaker.internal.Bounds;

/** A buffer of long values, held in an array or seen in a byte buffer. */
public class LongBuffer extends Buffer implements Comparable<LongBuffer> {

  private final long[] array;
  private final ByteBuffer bytes;
  private final int offset;

  LongBuffer(long[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
    super(capacity, readOnly);
    this.array = array;
    this.bytes = bytes;
    this.offset = offset;
  }

  public static LongBuffer wrap(long[] array) {
    return new LongBuffer(array, null, 0, array.length, false);
  }

  private LongBuffer window(int index, int length) {
    return new LongBuffer(array, bytes, offset + index, length, readOnly);
  }

  private long load(int index) {
    return array != null ? array[offset + index] : bytes.getLong((offset + index) * 8);
  }

  private void store(int index, long value) {
    if (array != null) array[offset + index] = value;
    else bytes.putLong((offset + index) * 8, value);
  }

  public boolean isDirect() {
    return bytes != null && bytes.isDirect();
  }

  public ByteOrder order() {
    return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
  }

  public static LongBuffer allocate(int capacity) {
    return wrap(new long[checkCapacity(capacity)]);
  }

  public static LongBuffer wrap(long[] array, int offset, int length) {
    Bounds.check(array.length, offset, length);
    return wrap(array)
      .limit(offset + length)
      .position(offset);
  }

  public LongBuffer slice() {
    return slice(position, remaining());
  }

  public LongBuffer duplicate() {
    LongBuffer copy = window(0, capacity);
    copy.follow(this);
    return copy;
  }

  public LongBuffer slice(int index, int length) {
    Bounds.checkDescribed(limit, index, length);
    return window(index, length);
  }

  public LongBuffer asReadOnlyBuffer() {
    LongBuffer copy = duplicate();
    copy.readOnly = true;
    return copy;
  }

  public long get() {
    return load(nextGet(1));
  }

  public long get(int index) {
    return load(checkIndex(index, 1));
  }

  public LongBuffer put(long value) {
    store(nextPut(1), value);
    return this;
  }

  public LongBuffer put(int index, long value) {
    store(checkPut(index, 1), value);
    return this;
  }

  public LongBuffer get(long[] target) {
    return get(target, 0, target.length);
  }

  public LongBuffer get(long[] target, int start, int length) {
    Bounds.checkDescribed(target.length, start, length);
    return get(nextGet(length), target, start, length);
  }

  public LongBuffer get(int index, long[] target) {
    return get(index, target, 0, target.length);
  }

  public LongBuffer get(int index, long[] target, int start, int length) {
    Bounds.checkDescribed(limit, index, length);
    Bounds.checkDescribed(target.length, start, length);
    if (array != null) System.arraycopy(array, offset + index, target, start, length);
    else for (int i = 0; i < length; i++) target[start + i] = load(index + i);
    return this;
  }

  public final LongBuffer put(long[] source) {
    return put(source, 0, source.length);
  }

  public LongBuffer put(long[] source, int start, int length) {
    Bounds.checkDescribed(source.length, start, length);
    return put(nextPut(length), source, start, length);
  }

  public LongBuffer put(int index, long[] source) {
    return put(index, source, 0, source.length);
  }

  public LongBuffer put(int index, long[] source, int start, int length) {
    checkPut(index, length);
    Bounds.checkDescribed(source.length, start, length);
    if (array != null) System.arraycopy(source, start, array, offset + index, length);
    else for (int i = 0; i < length; i++) store(index + i, source[start + i]);
    return this;
  }

  public LongBuffer put(LongBuffer source) {
    if (source == this) throw new IllegalArgumentException("The source buffer is this buffer");
    int length = source.remaining();
    put(nextPut(length), source, source.position, length);
    source.position += length;
    return this;
  }

  public LongBuffer put(int index, LongBuffer source, int start, int length) {
    Bounds.checkDescribed(source.limit, start, length);
    if (source.array != null) return put(index, source.array, source.offset + start, length);
    long[] values = new long[length];
    source.get(start, values);
    return put(index, values);
  }

  public LongBuffer compact() {
    int length = remaining();
    return put(0, this, position, length).clear().position(length);
  }

  public final boolean hasArray() {
    return array != null && !readOnly;
  }

  public final long[] array() {
    requireArray(array != null);
    return array;
  }

  public final int arrayOffset() {
    array();
    return offset;
  }

  public LongBuffer position(int position) {
    super.position(position);
    return this;
  }

  public LongBuffer limit(int limit) {
    super.limit(limit);
    return this;
  }

  public LongBuffer mark() {
    super.mark();
    return this;
  }

  public LongBuffer reset() {
    super.reset();
    return this;
  }

  public LongBuffer clear() {
    super.clear();
    return this;
  }

  public LongBuffer flip() {
    super.flip();
    return this;
  }

  public LongBuffer rewind() {
    super.rewind();
    return this;
  }

  public int mismatch(LongBuffer other) {
    int shared = Math.min(remaining(), other.remaining());
    for (int i = 0; i < shared; i++) {
      long mine = load(position + i);
      long theirs = other.load(other.position + i);
      if (mine != theirs) return i;
    }
    return remaining() == other.remaining() ? -1 : shared;
  }

  public int compareTo(LongBuffer other) {
    int at = mismatch(other);
    if (at < 0 || at == remaining() || at == other.remaining()) return remaining() - other.remaining();
    return Long.compare(load(position + at), other.load(other.position + at));
  }

  public boolean equals(Object other) {
    return other instanceof LongBuffer && mismatch((LongBuffer) other) < 0;
  }

  public int hashCode() {
    int hash = 1;
    for (int i = limit - 1; i >= position; i--) hash = 31 * hash + (int) get(i);
    return hash;
  }

  public String toString() {
    return describe("Long");
  }
}
