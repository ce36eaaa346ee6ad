package java.nio;

import evemaker.internal.Bounds;

/** A buffer of int values, held in an array or seen in a byte buffer. */
public class IntBuffer extends Buffer implements Comparable<IntBuffer> {

  private final int[] array;
  private final ByteBuffer bytes;
  private final int offset;

  IntBuffer(int[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
    super(capacity, readOnly);
    this.array = array;
    this.bytes = bytes;
    this.offset = offset;
  }

  public static IntBuffer wrap(int[] array) {
    return new IntBuffer(array, null, 0, array.length, false);
  }

  private IntBuffer window(int index, int length) {
    return new IntBuffer(array, bytes, offset + index, length, readOnly);
  }

  private int load(int index) {
    return array != null ? array[offset + index] : bytes.getInt((offset + index) * 4);
  }

  private void store(int index, int value) {
    if (array != null) array[offset + index] = value;
    else bytes.putInt((offset + index) * 4, value);
  }

  public boolean isDirect() {
    return bytes != null && bytes.isDirect();
  }

  public ByteOrder order() {
    return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
  }

  public static IntBuffer allocate(int capacity) {
    return wrap(new int[checkCapacity(capacity)]);
  }

  public static IntBuffer wrap(int[] array, int offset, int length) {
    Bounds.check(array.length, offset, length);
    return wrap(array)
      .limit(offset + length)
      .position(offset);
  }

  public IntBuffer slice() {
    return slice(position, remaining());
  }

  public IntBuffer duplicate() {
    IntBuffer copy = window(0, capacity);
    copy.follow(this);
    return copy;
  }

  public IntBuffer slice(int index, int length) {
    Bounds.checkDescribed(limit, index, length);
    return window(index, length);
  }

  public IntBuffer asReadOnlyBuffer() {
    IntBuffer copy = duplicate();
    copy.readOnly = true;
    return copy;
  }

  public int get() {
    return load(nextGet(1));
  }

  public int get(int index) {
    return load(checkIndex(index, 1));
  }

  public IntBuffer put(int value) {
    store(nextPut(1), value);
    return this;
  }

  public IntBuffer put(int index, int value) {
    store(checkPut(index, 1), value);
    return this;
  }

  public IntBuffer get(int[] target) {
    return get(target, 0, target.length);
  }

  public IntBuffer get(int[] target, int start, int length) {
    Bounds.checkDescribed(target.length, start, length);
    return get(nextGet(length), target, start, length);
  }

  public IntBuffer get(int index, int[] target) {
    return get(index, target, 0, target.length);
  }

  public IntBuffer get(int index, int[] target, int start, int length) {
    Bounds.checkDescribed(limit, index, length);
    Bounds.checkDescribed(target.length, start, length);
    if (array != null) System.arraycopy(array, offset + index, target, start, length);
    else for (int i = 0; i < length; i++) target[start + i] = load(index + i);
    return this;
  }

  public final IntBuffer put(int[] source) {
    return put(source, 0, source.length);
  }

  public IntBuffer put(int[] source, int start, int length) {
    Bounds.checkDescribed(source.length, start, length);
    return put(nextPut(length), source, start, length);
  }

  public IntBuffer put(int index, int[] source) {
    return put(index, source, 0, source.length);
  }

  public IntBuffer put(int index, int[] source, int start, int length) {
    checkPut(index, length);
    Bounds.checkDescribed(source.length, start, length);
    if (array != null) System.arraycopy(source, start, array, offset + index, length);
    else for (int i = 0; i < length; i++) store(index + i, source[start + i]);
    return this;
  }

  public IntBuffer put(IntBuffer source) {
    if (source == this) throw new IllegalArgumentException("The source buffer is this buffer");
    int length = source.remaining();
    put(nextPut(length), source, source.position, length);
    source.position += length;
    return this;
  }

  public IntBuffer put(int index, IntBuffer source, int start, int length) {
    Bounds.checkDescribed(source.limit, start, length);
    if (source.array != null) return put(index, source.array, source.offset + start, length);
    int[] values = new int[length];
    source.get(start, values);
    return put(index, values);
  }

  public IntBuffer compact() {
    int length = remaining();
    return put(0, this, position, length).clear().position(length);
  }

  public final boolean hasArray() {
    return array != null && !readOnly;
  }

  public final int[] array() {
    requireArray(array != null);
    return array;
  }

  public final int arrayOffset() {
    array();
    return offset;
  }

  public IntBuffer position(int position) {
    super.position(position);
    return this;
  }

  public IntBuffer limit(int limit) {
    super.limit(limit);
    return this;
  }

  public IntBuffer mark() {
    super.mark();
    return this;
  }

  public IntBuffer reset() {
    super.reset();
    return this;
  }

  public IntBuffer clear() {
    super.clear();
    return this;
  }

  public IntBuffer flip() {
    super.flip();
    return this;
  }

  public IntBuffer rewind() {
    super.rewind();
    return this;
  }

  public int mismatch(IntBuffer other) {
    int shared = Math.min(remaining(), other.remaining());
    for (int i = 0; i < shared; i++) {
      int mine = load(position + i);
      int theirs = other.load(other.position + i);
      if (mine != theirs) return i;
    }
    return remaining() == other.remaining() ? -1 : shared;
  }

  public int compareTo(IntBuffer other) {
    int at = mismatch(other);
    if (at < 0 || at == remaining() || at == other.remaining()) return remaining() - other.remaining();
    return Integer.compare(load(position + at), other.load(other.position + at));
  }

  public boolean equals(Object other) {
    return other instanceof IntBuffer && mismatch((IntBuffer) other) < 0;
  }

  public int hashCode() {
    int hash = 1;
    for (int i = limit - 1; i >= position; i--) hash = 31 * hash + get(i);
    return hash;
  }

  public String toString() {
    return describe("Int");
  }
}
