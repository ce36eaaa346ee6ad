package eve.util;

import java.util.Arrays;

/** A growing array of characters. */
public class CharArray implements Encodable, Copyable {

  public char[] data;
  public int length;

  public CharArray() {
    this(new char[0]);
  }

  public CharArray(String text) {
    this(text == null ? null : text.toCharArray());
  }

  public CharArray(char[] data) {
    setData(data);
  }

  /** Gives the array passed, or a new one for null. */
  public static CharArray unNull(CharArray array) {
    return array == null ? new CharArray() : array;
  }

  public void setData(char[] data) {
    this.data = data == null ? new char[0] : data;
    length = this.data.length;
  }

  public void ensureCapacity(int capacity) {
    if (data == null) data = new char[capacity];
    if (capacity > data.length) toNewLength(Math.max(capacity, data.length * 2));
  }

  public void setLength(int length) {
    ensureCapacity(length);
    this.length = length;
  }

  public int length() {
    return length;
  }

  public CharArray clear() {
    length = 0;
    return this;
  }

  public void cached() {
    clear();
  }

  public char charAt(int index) {
    if (index < 0 || index >= length) throw new IndexOutOfBoundsException();
    return data[index];
  }

  public boolean makeSpace(int index, int count) {
    int old = length;
    setLength(Math.max(old, index) + count);
    if (index < old) System.arraycopy(data, index, data, index + count, old - index);
    return true;
  }

  public void write(int index, char[] chars, int start, int count) {
    if (count <= 0) return;
    if (index + count > length) setLength(index + count);
    System.arraycopy(chars, start, data, index, count);
  }

  public CharArray append(char value) {
    ensureCapacity(length + 1);
    data[length++] = value;
    return this;
  }

  public CharArray append(int value) {
    return append(String.valueOf(value));
  }

  public CharArray append(long value) {
    return append(String.valueOf(value));
  }

  public CharArray append(double value) {
    return append(String.valueOf(value));
  }

  public CharArray append(String text) {
    if (text == null) return this;
    int at = length;
    setLength(at + text.length());
    text.getChars(0, text.length(), data, at);
    return this;
  }

  public CharArray append(char[] chars, int start, int count) {
    write(length, chars, start, count);
    return this;
  }

  public void append(StringBuffer text) {
    append(text.toString());
  }

  public void append(StringBuffer text, int start, int end) {
    append(text.substring(start, end));
  }

  public CharArray insert(char value, int index) {
    makeSpace(index, 1);
    data[index] = value;
    return this;
  }

  public CharArray insert(int index, char[] chars, int start, int count) {
    makeSpace(index, count);
    write(index, chars, start, count);
    return this;
  }

  public void insert(StringBuffer text, int index) {
    insert(index, text.toString().toCharArray(), 0, text.length());
  }

  public CharArray remove(int index, int count) {
    if (index >= length) return this;
    count = Math.min(count, length - index);
    length -= count;
    System.arraycopy(data, index + count, data, index, length - index);
    return this;
  }

  public CharArray replace(char from, char to) {
    return replace(from, to, 0, length);
  }

  public CharArray replace(char from, char to, int start, int end) {
    for (int i = start; i < end; i++) {
      if (data[i] == from) data[i] = to;
    }
    return this;
  }

  public int indexOf(int value) {
    return indexOf(value, 0);
  }

  public int indexOf(int value, int from) {
    for (int i = Math.max(from, 0); i < length; i++) {
      if (data[i] == value) return i;
    }
    return -1;
  }

  public int indexOf(String text) {
    return indexOf(text, 0);
  }

  public int indexOf(String text, int from) {
    return toString().indexOf(text, from);
  }

  public int indexOf(char[] chars, int start, int count, int from) {
    return indexOf(new String(chars, start, count), from);
  }

  public int lastIndexOf(int value) {
    return lastIndexOf(value, length);
  }

  public int lastIndexOf(int value, int from) {
    return toString().lastIndexOf(value, from);
  }

  public int lastIndexOf(String text) {
    return lastIndexOf(text, length);
  }

  public int lastIndexOf(String text, int from) {
    return toString().lastIndexOf(text, from);
  }

  public int lastIndexOf(char[] chars, int start, int count, int from) {
    return lastIndexOf(new String(chars, start, count), from);
  }

  public boolean startsWith(String text) {
    return toString().startsWith(text);
  }

  public boolean startsWith(char[] chars, int start, int count) {
    return startsWith(new String(chars, start, count));
  }

  public boolean endsWith(String text) {
    return toString().endsWith(text);
  }

  public boolean endsWith(char[] chars, int start, int count) {
    return endsWith(new String(chars, start, count));
  }

  /** Leaves the text as it is, because that is what the original library's method does. */
  public void trim() {}

  public char[] toChars() {
    return toString().toCharArray();
  }

  public Object getCopy() {
    return new CharArray(toChars());
  }

  public String toString() {
    return length == 0 ? "" : new String(data, 0, length);
  }

  public void insert(StringBuffer text, int index, int start, int end) {
    insert(index, text.substring(start, end).toCharArray(), 0, end - start);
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
