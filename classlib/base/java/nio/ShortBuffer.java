package java.nio;

import evemaker.internal.Bounds;

/** A buffer of short values, held in an array or seen in a byte buffer. */
public class ShortBuffer extends Buffer implements Comparable<ShortBuffer> {

  private final short[] array;
  private final ByteBuffer bytes;
  private final int offset;

  ShortBuffer(short[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
    super(capacity, readOnly);
    this.array = array;
    this.bytes = bytes;
    this.offset = offset;
  }

  public static ShortBuffer wrap(short[] array) {
    return new ShortBuffer(array, null, 0, array.length, false);
  }

  private ShortBuffer window(int index, int length) {
    return new ShortBuffer(array, bytes, offset + index, length, readOnly);
  }

  private short load(int index) {
    return array != null ? array[offset + index] : bytes.getShort((offset + index) * 2);
  }

  private void store(int index, short value) {
    if (array != null) array[offset + index] = value;
    else bytes.putShort((offset + index) * 2, value);
  }

  public boolean isDirect() {
    return bytes != null && bytes.isDirect();
  }

  public ByteOrder order() {
    return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
  }

  public static ShortBuffer allocate(int capacity) {
    return wrap(new short[checkCapacity(capacity)]);
  }

  public static ShortBuffer wrap(short[] array, int offset, int length) {
    Bounds.check(array.length, offset, length);
    return wrap(array)
      .limit(offset + length)
      .position(offset);
  }

  public ShortBuffer slice() {
    return slice(position, remaining());
  }

  public ShortBuffer duplicate() {
    ShortBuffer copy = window(0, capacity);
    copy.follow(this);
    return copy;
  }

  public ShortBuffer slice(int index, int length) {
    Bounds.checkDescribed(limit, index, length);
    return window(index, length);
  }

  public ShortBuffer asReadOnlyBuffer() {
    ShortBuffer copy = duplicate();
    copy.readOnly = true;
    return copy;
  }

  public short get() {
    return load(nextGet(1));
  }

  public short get(int index) {
    return load(checkIndex(index, 1));
  }

  public ShortBuffer put(short value) {
    store(nextPut(1), value);
    return this;
  }

  public ShortBuffer put(int index, short value) {
    store(checkPut(index, 1), value);
    return this;
  }

  public ShortBuffer get(short[] target) {
    return get(target, 0, target.length);
  }

  public ShortBuffer get(short[] target, int start, int length) {
    Bounds.checkDescribed(target.length, start, length);
    return get(nextGet(length), target, start, length);
  }

  public ShortBuffer get(int index, short[] target) {
    return get(index, target, 0, target.length);
  }

  public ShortBuffer get(int index, short[] target, int start, int length) {
    Bounds.checkDescribed(limit, index, length);
    Bounds.checkDescribed(target.length, start, length);
    if (array != null) System.arraycopy(array, offset + index, target, start, length);
    else for (int i = 0; i < length; i++) target[start + i] = load(index + i);
    return this;
  }

  public final ShortBuffer put(short[] source) {
    return put(source, 0, source.length);
  }

  public ShortBuffer put(short[] source, int start, int length) {
    Bounds.checkDescribed(source.length, start, length);
    return put(nextPut(length), source, start, length);
  }

  public ShortBuffer put(int index, short[] source) {
    return put(index, source, 0, source.length);
  }

  public ShortBuffer put(int index, short[] source, int start, int length) {
    checkPut(index, length);
    Bounds.checkDescribed(source.length, start, length);
    if (array != null) System.arraycopy(source, start, array, offset + index, length);
    else for (int i = 0; i < length; i++) store(index + i, source[start + i]);
    return this;
  }

  public ShortBuffer put(ShortBuffer source) {
    if (source == this) throw new IllegalArgumentException("The source buffer is this buffer");
    int length = source.remaining();
    put(nextPut(length), source, source.position, length);
    source.position += length;
    return this;
  }

  public ShortBuffer put(int index, ShortBuffer source, int start, int length) {
    Bounds.checkDescribed(source.limit, start, length);
    if (source.array != null) return put(index, source.array, source.offset + start, length);
    short[] values = new short[length];
    source.get(start, values);
    return put(index, values);
  }

  public ShortBuffer compact() {
    int length = remaining();
    return put(0, this, position, length).clear().position(length);
  }

  public final boolean hasArray() {
    return array != null && !readOnly;
  }

  public final short[] array() {
    requireArray(array != null);
    return array;
  }

  public final int arrayOffset() {
    array();
    return offset;
  }

  public ShortBuffer position(int position) {
    super.position(position);
    return this;
  }

  public ShortBuffer limit(int limit) {
    super.limit(limit);
    return this;
  }

  public ShortBuffer mark() {
    super.mark();
    return this;
  }

  public ShortBuffer reset() {
    super.reset();
    return this;
  }

  public ShortBuffer clear() {
    super.clear();
    return this;
  }

  public ShortBuffer flip() {
    super.flip();
    return this;
  }

  public ShortBuffer rewind() {
    super.rewind();
    return this;
  }

  public int mismatch(ShortBuffer other) {
    int shared = Math.min(remaining(), other.remaining());
    for (int i = 0; i < shared; i++) {
      short mine = load(position + i);
      short theirs = other.load(other.position + i);
      if (mine != theirs) return i;
    }
    return remaining() == other.remaining() ? -1 : shared;
  }

  public int compareTo(ShortBuffer other) {
    int at = mismatch(other);
    if (at < 0 || at == remaining() || at == other.remaining()) return remaining() - other.remaining();
    return Short.compare(load(position + at), other.load(other.position + at));
  }

  public boolean equals(Object other) {
    return other instanceof ShortBuffer && mismatch((ShortBuffer) other) < 0;
  }

  public int hashCode() {
    int hash = 1;
    for (int i = limit - 1; i >= position; i--) hash = 31 * hash + get(i);
    return hash;
  }

  public String toString() {
    return describe("Short");
  }
}
