package eve.util;

import java.util.Arrays;

/** A growing array of bytes; numbers are big-endian. */
public class ByteArray implements Copyable, Encodable {

  public byte[] data;
  public int length;

  public ByteArray() {
    this(new byte[0]);
  }

  public ByteArray(byte[] data) {
    setData(data);
  }

  public void setData(byte[] data) {
    this.data = data == null ? new byte[0] : data;
    length = this.data.length;
  }

  public void ensureCapacity(int capacity) {
    if (data == null) data = new byte[capacity];
    if (capacity > data.length) toNewLength(Math.max(capacity, data.length * 2));
  }

  public void setLength(int length) {
    ensureCapacity(length);
    this.length = length;
  }

  public ByteArray clear() {
    length = 0;
    return this;
  }

  public boolean makeSpace(int index, int count) {
    int old = length;
    setLength(Math.max(old, index) + count);
    if (index < old) System.arraycopy(data, index, data, index + count, old - index);
    return true;
  }

  public void append(byte value) {
    ensureCapacity(length + 1);
    data[length++] = value;
  }

  public void append(byte[] bytes, int start, int count) {
    write(length, bytes, start, count);
  }

  public void appendInt(int value) {
    appendInt(value, 4);
  }

  public void appendInt(int value, int size) {
    insertInt(length, value, size);
  }

  public void appendLong(long value) {
    insertLong(length, value);
  }

  public void insert(int index, byte[] bytes, int start, int count) {
    makeSpace(index, count);
    write(index, bytes, start, count);
  }

  public void insertInt(int index, int value, int size) {
    makeSpace(index, size);
    Utils.writeInt(value, data, index, size);
  }

  public void insertLong(int index, long value) {
    makeSpace(index, 8);
    Utils.writeLong(value, data, index);
  }

  public void write(int index, byte[] bytes, int start, int count) {
    if (count <= 0) return;
    if (index + count > length) setLength(index + count);
    System.arraycopy(bytes, start, data, index, count);
  }

  public boolean delete(int index, int count) {
    if (index < 0 || count < 0 || index > length) return false;
    count = Math.min(count, length - index);
    length -= count;
    System.arraycopy(data, index + count, data, index, length - index);
    return true;
  }

  public void copyFrom(byte[] bytes) {
    copyFrom(bytes, 0, bytes.length);
  }

  public void copyFrom(byte[] bytes, int start, int count) {
    clear().append(bytes, start, count);
  }

  public byte[] toBytes() {
    return length == 0 ? new byte[0] : Arrays.copyOf(data, length);
  }

  public Object getCopy() {
    return new ByteArray(toBytes());
  }

  public String toString() {
    return toString(data, 0, length, true);
  }

  public static String toString(byte[] bytes, boolean bracketed) {
    return toString(bytes, 0, bytes.length, bracketed);
  }

  public static String toString(byte[] bytes, int start, int count, boolean bracketed) {
    StringBuilder text = new StringBuilder();
    for (int i = start; i < start + count; i++) text.append(bytes[i] < ' ' ? '.' : (char) bytes[i]);
    return bracketed ? "[" + text + "]" : text.toString();
  }

  public int getChecksum() {
    int sum = 0;
    for (int i = 0; i < length; i++) sum += data[i] & 0xff;
    return sum;
  }

  /** Moves the data to an array of that size. */
  protected void toNewLength(int capacity) {
    data = Arrays.copyOf(data, capacity);
  }
}
