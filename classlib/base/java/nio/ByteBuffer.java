package java.nio;

import evemaker.internal.Bounds;

/** A buffer of bytes, which also reads and writes wider values. */
public class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {

  final byte[] array;
  final int offset;
  private boolean bigEndian = true;

  ByteBuffer(byte[] array, int offset, int capacity, boolean readOnly) {
    super(capacity, readOnly);
    this.array = array;
    this.offset = offset;
  }

  public static ByteBuffer wrap(byte[] array) {
    return new ByteBuffer(array, 0, array.length, false);
  }

  public static ByteBuffer allocateDirect(int capacity) {
    return new DirectByteBuffer(new byte[checkCapacity(capacity)], 0, capacity, false, null, null);
  }

  ByteBuffer window(int index, int length) {
    return new ByteBuffer(array, offset + index, length, readOnly);
  }

  private byte load(int index) {
    return array[offset + index];
  }

  private void store(int index, byte value) {
    array[offset + index] = value;
  }

  public boolean isDirect() {
    return false;
  }

  public final ByteOrder order() {
    return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  public final ByteBuffer order(ByteOrder order) {
    bigEndian = order == ByteOrder.BIG_ENDIAN;
    return this;
  }

  /** A direct buffer's memory counts as aligned to any unit, and an array's to 8 bytes. */
  public final int alignmentOffset(int index, int unitSize) {
    if (index < 0) throw new IllegalArgumentException("Index less than zero: " + index);
    if (unitSize < 1 || (unitSize & (unitSize - 1)) != 0) {
      throw new IllegalArgumentException("Unit size not a power of two: " + unitSize);
    }
    if (unitSize > 8 && !isDirect()) {
      throw new UnsupportedOperationException("Unit size unsupported for non-direct buffers: " + unitSize);
    }
    return (offset + index) & (unitSize - 1);
  }

  public final ByteBuffer alignedSlice(int unitSize) {
    int start = position + (-alignmentOffset(position, unitSize) & (unitSize - 1));
    int end = limit - alignmentOffset(limit, unitSize);
    return start > limit || end < position ? slice(position, 0) : slice(start, end - start);
  }

  public String toString() {
    return describe("Byte");
  }

  public static ByteBuffer allocate(int capacity) {
    return wrap(new byte[checkCapacity(capacity)]);
  }

  public static ByteBuffer wrap(byte[] array, int offset, int length) {
    Bounds.check(array.length, offset, length);
    return wrap(array)
      .limit(offset + length)
      .position(offset);
  }

  public ByteBuffer slice() {
    return slice(position, remaining());
  }

  public ByteBuffer duplicate() {
    ByteBuffer copy = window(0, capacity);
    copy.follow(this);
    return copy;
  }

  public ByteBuffer slice(int index, int length) {
    Bounds.checkDescribed(limit, index, length);
    return window(index, length);
  }

  public ByteBuffer asReadOnlyBuffer() {
    ByteBuffer copy = duplicate();
    copy.readOnly = true;
    return copy;
  }

  public byte get() {
    return load(nextGet(1));
  }

  public byte get(int index) {
    return load(checkIndex(index, 1));
  }

  public ByteBuffer put(byte value) {
    store(nextPut(1), value);
    return this;
  }

  public ByteBuffer put(int index, byte value) {
    store(checkPut(index, 1), value);
    return this;
  }

  public ByteBuffer get(byte[] target) {
    return get(target, 0, target.length);
  }

  public ByteBuffer get(byte[] target, int start, int length) {
    Bounds.checkDescribed(target.length, start, length);
    return get(nextGet(length), target, start, length);
  }

  public ByteBuffer get(int index, byte[] target) {
    return get(index, target, 0, target.length);
  }

  public ByteBuffer get(int index, byte[] target, int start, int length) {
    Bounds.checkDescribed(limit, index, length);
    Bounds.checkDescribed(target.length, start, length);
    System.arraycopy(array, offset + index, target, start, length);
    return this;
  }

  public final ByteBuffer put(byte[] source) {
    return put(source, 0, source.length);
  }

  public ByteBuffer put(byte[] source, int start, int length) {
    Bounds.checkDescribed(source.length, start, length);
    return put(nextPut(length), source, start, length);
  }

  public ByteBuffer put(int index, byte[] source) {
    return put(index, source, 0, source.length);
  }

  public ByteBuffer put(int index, byte[] source, int start, int length) {
    checkPut(index, length);
    Bounds.checkDescribed(source.length, start, length);
    System.arraycopy(source, start, array, offset + index, length);
    return this;
  }

  public ByteBuffer put(ByteBuffer source) {
    if (source == this) throw new IllegalArgumentException("The source buffer is this buffer");
    int length = source.remaining();
    put(nextPut(length), source, source.position, length);
    source.position += length;
    return this;
  }

  public ByteBuffer put(int index, ByteBuffer source, int start, int length) {
    Bounds.checkDescribed(source.limit, start, length);
    return put(index, source.array, source.offset + start, length);
  }

  public ByteBuffer compact() {
    int length = remaining();
    return put(0, this, position, length).clear().position(length);
  }

  public final boolean hasArray() {
    return !isDirect() && !readOnly;
  }

  public final byte[] array() {
    requireArray(!isDirect());
    return array;
  }

  public final int arrayOffset() {
    array();
    return offset;
  }

  public ByteBuffer position(int position) {
    super.position(position);
    return this;
  }

  public ByteBuffer limit(int limit) {
    super.limit(limit);
    return this;
  }

  public ByteBuffer mark() {
    super.mark();
    return this;
  }

  public ByteBuffer reset() {
    super.reset();
    return this;
  }

  public ByteBuffer clear() {
    super.clear();
    return this;
  }

  public ByteBuffer flip() {
    super.flip();
    return this;
  }

  public ByteBuffer rewind() {
    super.rewind();
    return this;
  }

  public int mismatch(ByteBuffer other) {
    int shared = Math.min(remaining(), other.remaining());
    for (int i = 0; i < shared; i++) {
      byte mine = load(position + i);
      byte theirs = other.load(other.position + i);
      if (mine != theirs) return i;
    }
    return remaining() == other.remaining() ? -1 : shared;
  }

  public int compareTo(ByteBuffer other) {
    int at = mismatch(other);
    if (at < 0 || at == remaining() || at == other.remaining()) return remaining() - other.remaining();
    return Byte.compare(load(position + at), other.load(other.position + at));
  }

  public boolean equals(Object other) {
    return other instanceof ByteBuffer && mismatch((ByteBuffer) other) < 0;
  }

  public int hashCode() {
    int hash = 1;
    for (int i = limit - 1; i >= position; i--) hash = 31 * hash + get(i);
    return hash;
  }

  private short loadShort(int index) {
    return (short) (
      bigEndian ? (load(index) << 8) | (load(index + 1) & 0xff) : (load(index + 1) << 8) | (load(index) & 0xff)
    );
  }

  private int loadInt(int index) {
    return (loadShort(bigEndian ? index : index + 2) << 16) | (loadShort(bigEndian ? index + 2 : index) & 0xffff);
  }

  private long loadLong(int index) {
    return (
      ((long) loadInt(bigEndian ? index : index + 4) << 32) | (loadInt(bigEndian ? index + 4 : index) & 0xffffffffL)
    );
  }

  private ByteBuffer storeShort(int index, int value) {
    store(bigEndian ? index : index + 1, (byte) (value >> 8));
    store(bigEndian ? index + 1 : index, (byte) value);
    return this;
  }

  private ByteBuffer storeInt(int index, int value) {
    return storeShort(bigEndian ? index : index + 2, value >> 16).storeShort(bigEndian ? index + 2 : index, value);
  }

  private ByteBuffer storeLong(int index, long value) {
    return storeInt(bigEndian ? index : index + 4, (int) (value >> 32)).storeInt(
      bigEndian ? index + 4 : index,
      (int) value
    );
  }

  public char getChar() {
    return (char) loadShort(nextGet(2));
  }

  public char getChar(int index) {
    return (char) loadShort(checkIndex(index, 2));
  }

  public ByteBuffer putChar(char value) {
    return storeShort(nextPut(2), value);
  }

  public ByteBuffer putChar(int index, char value) {
    return storeShort(checkPut(index, 2), value);
  }

  public CharBuffer asCharBuffer() {
    return new CharBuffer(null, slice().order(order()), 0, remaining() / 2, readOnly);
  }

  public short getShort() {
    return loadShort(nextGet(2));
  }

  public short getShort(int index) {
    return loadShort(checkIndex(index, 2));
  }

  public ByteBuffer putShort(short value) {
    return storeShort(nextPut(2), value);
  }

  public ByteBuffer putShort(int index, short value) {
    return storeShort(checkPut(index, 2), value);
  }

  public ShortBuffer asShortBuffer() {
    return new ShortBuffer(null, slice().order(order()), 0, remaining() / 2, readOnly);
  }

  public int getInt() {
    return loadInt(nextGet(4));
  }

  public int getInt(int index) {
    return loadInt(checkIndex(index, 4));
  }

  public ByteBuffer putInt(int value) {
    return storeInt(nextPut(4), value);
  }

  public ByteBuffer putInt(int index, int value) {
    return storeInt(checkPut(index, 4), value);
  }

  public IntBuffer asIntBuffer() {
    return new IntBuffer(null, slice().order(order()), 0, remaining() / 4, readOnly);
  }

  public long getLong() {
    return loadLong(nextGet(8));
  }

  public long getLong(int index) {
    return loadLong(checkIndex(index, 8));
  }

  public ByteBuffer putLong(long value) {
    return storeLong(nextPut(8), value);
  }

  public ByteBuffer putLong(int index, long value) {
    return storeLong(checkPut(index, 8), value);
  }

  public LongBuffer asLongBuffer() {
    return new LongBuffer(null, slice().order(order()), 0, remaining() / 8, readOnly);
  }

  public float getFloat() {
    return Float.intBitsToFloat(loadInt(nextGet(4)));
  }

  public float getFloat(int index) {
    return Float.intBitsToFloat(loadInt(checkIndex(index, 4)));
  }

  public ByteBuffer putFloat(float value) {
    return storeInt(nextPut(4), Float.floatToRawIntBits(value));
  }

  public ByteBuffer putFloat(int index, float value) {
    return storeInt(checkPut(index, 4), Float.floatToRawIntBits(value));
  }

  public FloatBuffer asFloatBuffer() {
    return new FloatBuffer(null, slice().order(order()), 0, remaining() / 4, readOnly);
  }

  public double getDouble() {
    return Double.longBitsToDouble(loadLong(nextGet(8)));
  }

  public double getDouble(int index) {
    return Double.longBitsToDouble(loadLong(checkIndex(index, 8)));
  }

  public ByteBuffer putDouble(double value) {
    return storeLong(nextPut(8), Double.doubleToRawLongBits(value));
  }

  public ByteBuffer putDouble(int index, double value) {
    return storeLong(checkPut(index, 8), Double.doubleToRawLongBits(value));
  }

  public DoubleBuffer asDoubleBuffer() {
    return new DoubleBuffer(null, slice().order(order()), 0, remaining() / 8, readOnly);
  }
}
