package java.nio;

import evemaker.internal.Bounds;

/** A buffer of float values, held in an array or seen in a byte buffer. */
public class FloatBuffer extends Buffer implements Comparable<FloatBuffer> {

  private final float[] array;
  private final ByteBuffer bytes;
  private final int offset;

  FloatBuffer(float[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
    super(capacity, readOnly);
    this.array = array;
    this.bytes = bytes;
    this.offset = offset;
  }

  public static FloatBuffer wrap(float[] array) {
    return new FloatBuffer(array, null, 0, array.length, false);
  }

  private FloatBuffer window(int index, int length) {
    return new FloatBuffer(array, bytes, offset + index, length, readOnly);
  }

  private float load(int index) {
    return array != null ? array[offset + index] : bytes.getFloat((offset + index) * 4);
  }

  private void store(int index, float value) {
    if (array != null) array[offset + index] = value;
    else bytes.putFloat((offset + index) * 4, value);
  }

  public boolean isDirect() {
    return bytes != null && bytes.isDirect();
  }

  public ByteOrder order() {
    return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
  }

  public static FloatBuffer allocate(int capacity) {
    return wrap(new float[checkCapacity(capacity)]);
  }

  public static FloatBuffer wrap(float[] array, int offset, int length) {
    Bounds.check(array.length, offset, length);
    return wrap(array)
      .limit(offset + length)
      .position(offset);
  }

  public FloatBuffer slice() {
    return slice(position, remaining());
  }

  public FloatBuffer duplicate() {
    FloatBuffer copy = window(0, capacity);
    copy.follow(this);
    return copy;
  }

  public FloatBuffer slice(int index, int length) {
    Bounds.checkDescribed(limit, index, length);
    return window(index, length);
  }

  public FloatBuffer asReadOnlyBuffer() {
    FloatBuffer copy = duplicate();
    copy.readOnly = true;
    return copy;
  }

  public float get() {
    return load(nextGet(1));
  }

  public float get(int index) {
    return load(checkIndex(index, 1));
  }

  public FloatBuffer put(float value) {
    store(nextPut(1), value);
    return this;
  }

  public FloatBuffer put(int index, float value) {
    store(checkPut(index, 1), value);
    return this;
  }

  public FloatBuffer get(float[] target) {
    return get(target, 0, target.length);
  }

  public FloatBuffer get(float[] target, int start, int length) {
    Bounds.checkDescribed(target.length, start, length);
    return get(nextGet(length), target, start, length);
  }

  public FloatBuffer get(int index, float[] target) {
    return get(index, target, 0, target.length);
  }

  public FloatBuffer get(int index, float[] target, int start, int length) {
    Bounds.checkDescribed(limit, index, length);
    Bounds.checkDescribed(target.length, start, length);
    if (array != null) System.arraycopy(array, offset + index, target, start, length);
    else for (int i = 0; i < length; i++) target[start + i] = load(index + i);
    return this;
  }

  public final FloatBuffer put(float[] source) {
    return put(source, 0, source.length);
  }

  public FloatBuffer put(float[] source, int start, int length) {
    Bounds.checkDescribed(source.length, start, length);
    return put(nextPut(length), source, start, length);
  }

  public FloatBuffer put(int index, float[] source) {
    return put(index, source, 0, source.length);
  }

  public FloatBuffer put(int index, float[] source, int start, int length) {
    checkPut(index, length);
    Bounds.checkDescribed(source.length, start, length);
    if (array != null) System.arraycopy(source, start, array, offset + index, length);
    else for (int i = 0; i < length; i++) store(index + i, source[start + i]);
    return this;
  }

  public FloatBuffer put(FloatBuffer source) {
    if (source == this) throw new IllegalArgumentException("The source buffer is this buffer");
    int length = source.remaining();
    put(nextPut(length), source, source.position, length);
    source.position += length;
    return this;
  }

  public FloatBuffer put(int index, FloatBuffer source, int start, int length) {
    Bounds.checkDescribed(source.limit, start, length);
    if (source.array != null) return put(index, source.array, source.offset + start, length);
    float[] values = new float[length];
    source.get(start, values);
    return put(index, values);
  }

  public FloatBuffer compact() {
    int length = remaining();
    return put(0, this, position, length).clear().position(length);
  }

  public final boolean hasArray() {
    return array != null && !readOnly;
  }

  public final float[] array() {
    requireArray(array != null);
    return array;
  }

  public final int arrayOffset() {
    array();
    return offset;
  }

  public FloatBuffer position(int position) {
    super.position(position);
    return this;
  }

  public FloatBuffer limit(int limit) {
    super.limit(limit);
    return this;
  }

  public FloatBuffer mark() {
    super.mark();
    return this;
  }

  public FloatBuffer reset() {
    super.reset();
    return this;
  }

  public FloatBuffer clear() {
    super.clear();
    return this;
  }

  public FloatBuffer flip() {
    super.flip();
    return this;
  }

  public FloatBuffer rewind() {
    super.rewind();
    return this;
  }

  public int mismatch(FloatBuffer other) {
    int shared = Math.min(remaining(), other.remaining());
    for (int i = 0; i < shared; i++) {
      float mine = load(position + i);
      float theirs = other.load(other.position + i);
      if (mine != theirs && (mine == mine || theirs == theirs)) return i;
    }
    return remaining() == other.remaining() ? -1 : shared;
  }

  public int compareTo(FloatBuffer other) {
    int at = mismatch(other);
    if (at < 0 || at == remaining() || at == other.remaining()) return remaining() - other.remaining();
    return Float.compare(load(position + at), other.load(other.position + at));
  }

  public boolean equals(Object other) {
    return other instanceof FloatBuffer && mismatch((FloatBuffer) other) < 0;
  }

  public int hashCode() {
    int hash = 1;
    for (int i = limit - 1; i >= position; i--) hash = 31 * hash + (int) get(i);
    return hash;
  }

  public String toString() {
    return describe("Float");
  }
}
