package java.nio;

import evemaker.internal.Bounds;

/** A buffer of double values, held in an array or seen in a byte buffer. */
public class DoubleBuffer extends Buffer implements Comparable<DoubleBuffer> {

  private final double[] array;
  private final ByteBuffer bytes;
  private final int offset;

  DoubleBuffer(double[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
    super(capacity, readOnly);
    this.array = array;
    this.bytes = bytes;
    this.offset = offset;
  }

  public static DoubleBuffer wrap(double[] array) {
    return new DoubleBuffer(array, null, 0, array.length, false);
  }

  private DoubleBuffer window(int index, int length) {
    return new DoubleBuffer(array, bytes, offset + index, length, readOnly);
  }

  private double load(int index) {
    return array != null ? array[offset + index] : bytes.getDouble((offset + index) * 8);
  }

  private void store(int index, double value) {
    if (array != null) array[offset + index] = value;
    else bytes.putDouble((offset + index) * 8, value);
  }

  public boolean isDirect() {
    return bytes != null && bytes.isDirect();
  }

  public ByteOrder order() {
    return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
  }

  public static DoubleBuffer allocate(int capacity) {
    return wrap(new double[checkCapacity(capacity)]);
  }

  public static DoubleBuffer wrap(double[] array, int offset, int length) {
    Bounds.check(array.length, offset, length);
    return wrap(array)
      .limit(offset + length)
      .position(offset);
  }

  public DoubleBuffer slice() {
    return slice(position, remaining());
  }

  public DoubleBuffer duplicate() {
    DoubleBuffer copy = window(0, capacity);
    copy.follow(this);
    return copy;
  }

  public DoubleBuffer slice(int index, int length) {
    Bounds.checkDescribed(limit, index, length);
    return window(index, length);
  }

  public DoubleBuffer asReadOnlyBuffer() {
    DoubleBuffer copy = duplicate();
    copy.readOnly = true;
    return copy;
  }

  public double get() {
    return load(nextGet(1));
  }

  public double get(int index) {
    return load(checkIndex(index, 1));
  }

  public DoubleBuffer put(double value) {
    store(nextPut(1), value);
    return this;
  }

  public DoubleBuffer put(int index, double value) {
    store(checkPut(index, 1), value);
    return this;
  }

  public DoubleBuffer get(double[] target) {
    return get(target, 0, target.length);
  }

  public DoubleBuffer get(double[] target, int start, int length) {
    Bounds.checkDescribed(target.length, start, length);
    return get(nextGet(length), target, start, length);
  }

  public DoubleBuffer get(int index, double[] target) {
    return get(index, target, 0, target.length);
  }

  public DoubleBuffer get(int index, double[] target, int start, int length) {
    Bounds.checkDescribed(limit, index, length);
    Bounds.checkDescribed(target.length, start, length);
    if (array != null) System.arraycopy(array, offset + index, target, start, length);
    else for (int i = 0; i < length; i++) target[start + i] = load(index + i);
    return this;
  }

  public final DoubleBuffer put(double[] source) {
    return put(source, 0, source.length);
  }

  public DoubleBuffer put(double[] source, int start, int length) {
    Bounds.checkDescribed(source.length, start, length);
    return put(nextPut(length), source, start, length);
  }

  public DoubleBuffer put(int index, double[] source) {
    return put(index, source, 0, source.length);
  }

  public DoubleBuffer put(int index, double[] source, int start, int length) {
    checkPut(index, length);
    Bounds.checkDescribed(source.length, start, length);
    if (array != null) System.arraycopy(source, start, array, offset + index, length);
    else for (int i = 0; i < length; i++) store(index + i, source[start + i]);
    return this;
  }

  public DoubleBuffer put(DoubleBuffer source) {
    if (source == this) throw new IllegalArgumentException("The source buffer is this buffer");
    int length = source.remaining();
    put(nextPut(length), source, source.position, length);
    source.position += length;
    return this;
  }

  public DoubleBuffer put(int index, DoubleBuffer source, int start, int length) {
    Bounds.checkDescribed(source.limit, start, length);
    if (source.array != null) return put(index, source.array, source.offset + start, length);
    double[] values = new double[length];
    source.get(start, values);
    return put(index, values);
  }

  public DoubleBuffer compact() {
    int length = remaining();
    return put(0, this, position, length).clear().position(length);
  }

  public final boolean hasArray() {
    return array != null && !readOnly;
  }

  public final double[] array() {
    requireArray(array != null);
    return array;
  }

  public final int arrayOffset() {
    array();
    return offset;
  }

  public DoubleBuffer position(int position) {
    super.position(position);
    return this;
  }

  public DoubleBuffer limit(int limit) {
    super.limit(limit);
    return this;
  }

  public DoubleBuffer mark() {
    super.mark();
    return this;
  }

  public DoubleBuffer reset() {
    super.reset();
    return this;
  }

  public DoubleBuffer clear() {
    super.clear();
    return this;
  }

  public DoubleBuffer flip() {
    super.flip();
    return this;
  }

  public DoubleBuffer rewind() {
    super.rewind();
    return this;
  }

  public int mismatch(DoubleBuffer other) {
    int shared = Math.min(remaining(), other.remaining());
    for (int i = 0; i < shared; i++) {
      double mine = load(position + i);
      double theirs = other.load(other.position + i);
      if (mine != theirs && (mine == mine || theirs == theirs)) return i;
    }
    return remaining() == other.remaining() ? -1 : shared;
  }

  public int compareTo(DoubleBuffer other) {
    int at = mismatch(other);
    if (at < 0 || at == remaining() || at == other.remaining()) return remaining() - other.remaining();
    return Double.compare(load(position + at), other.load(other.position + at));
  }

  public boolean equals(Object other) {
    return other instanceof DoubleBuffer && mismatch((DoubleBuffer) other) < 0;
  }

  public int hashCode() {
    int hash = 1;
    for (int i = limit - 1; i >= position; i--) hash = 31 * hash + (int) get(i);
    return hash;
  }

  public String toString() {
    return describe("Double");
  }
}
