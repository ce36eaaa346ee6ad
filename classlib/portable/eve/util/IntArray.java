package eve.util;

import java.util.Arrays;

/** A growing array of ints. */
public class IntArray implements Copyable, Encodable {

  public int[] data;
  public int length;
  public int growSize;

  public IntArray() {
    this(100, 100);
  }

  public IntArray(int capacity, int growSize) {
    data = new int[capacity];
    this.growSize = growSize;
  }

  public void ensureCapacity(int capacity) {
    if (data == null) data = new int[capacity];
    if (capacity > data.length) toNewLength(Math.max(capacity, data.length * 2));
  }

  public void setLength(int length) {
    ensureCapacity(length);
    this.length = length;
  }

  public void clear() {
    length = 0;
  }

  public boolean makeSpace(int index, int count) {
    int old = length;
    setLength(Math.max(old, index) + count);
    if (index < old) System.arraycopy(data, index, data, index + count, old - index);
    return true;
  }

  public void add(int value) {
    ensureCapacity(length + 1);
    data[length++] = value;
  }

  public void append(int value) {
    add(value);
  }

  public void append(int[] values, int start, int count) {
    insert(values, start, count, length);
  }

  public void insert(int value, int index) {
    makeSpace(index, 1);
    data[index] = value;
  }

  public void insert(int[] values, int start, int count, int index) {
    makeSpace(index, count);
    System.arraycopy(values, start, data, index, count);
  }

  public int indexOf(int value) {
    for (int i = 0; i < length; i++) {
      if (data[i] == value) return i;
    }
    return -1;
  }

  public void remove(int value) {
    for (int index; (index = indexOf(value)) >= 0; ) removeAtIndex(index);
  }

  public void removeAtIndex(int index) {
    if (index >= 0 && index < length) System.arraycopy(data, index + 1, data, index, --length - index);
  }

  public void copyInto(int[] target, int start) {
    System.arraycopy(data, 0, target, start, length);
  }

  public int[] toIntArray() {
    return Arrays.copyOf(data, length);
  }

  public int[] appendTo(int[] before) {
    return appendTo(before, false);
  }

  public int[] appendTo(int[] before, boolean reversed) {
    int[] own = toIntArray();
    if (reversed) Utils.reverse(own, 0, own.length);
    return (int[]) Utils.appendArray(before, own);
  }

  public Object getCopy() {
    IntArray copy = new IntArray(length, growSize);
    copy.append(data, 0, length);
    return copy;
  }

  public String toString() {
    return toString(data, 0, length);
  }

  public static String toString(int[] values, int start, int count) {
    return Arrays.toString(Arrays.copyOfRange(values, start, start + count)).replace(" ", "");
  }

  public static void toString(int[] values, int start, int count, StringBuffer destination) {
    for (int i = 0; i < count; i++) destination.append(i == 0 ? "" : ",").append(values[start + i]);
  }

  /** Makes room for more, and gives the index at which to store it; received then counts it in. */
  public int prepareReceive(int count, boolean append) {
    if (!append) length = 0;
    ensureCapacity(length + count);
    return length;
  }

  public void received(int count) {
    length += count;
  }

  /** Moves the data to an array of that size. */
  protected void toNewLength(int capacity) {
    data = Arrays.copyOf(data, capacity);
  }
}
