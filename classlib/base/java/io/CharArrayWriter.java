package java.io;

import evemaker.internal.Bounds;
import java.util.Arrays;

/** Collects characters in a growing array. */
public class CharArrayWriter extends Writer {

  protected char[] buf;
  protected int count;

  public CharArrayWriter() {
    this(32);
  }

  public CharArrayWriter(int size) {
    if (size < 0) throw new IllegalArgumentException("Negative initial size: " + size);
    buf = new char[size];
  }

  private void reserve(int more) {
    if (more > buf.length - count) buf = Arrays.copyOf(buf, Math.max(count + more, buf.length * 2));
  }

  public void write(int value) {
    reserve(1);
    buf[count++] = (char) value;
  }

  public void write(char[] chars, int offset, int length) {
    Bounds.check(chars.length, offset, length);
    reserve(length);
    System.arraycopy(chars, offset, buf, count, length);
    count += length;
  }

  public void write(String text, int offset, int length) {
    reserve(length);
    text.getChars(offset, offset + length, buf, count);
    count += length;
  }

  public void writeTo(Writer out) throws IOException {
    out.write(buf, 0, count);
  }

  public CharArrayWriter append(CharSequence text) {
    String value = String.valueOf(text);
    write(value, 0, value.length());
    return this;
  }

  public CharArrayWriter append(CharSequence text, int start, int end) {
    return append((text == null ? "null" : text).subSequence(start, end));
  }

  public CharArrayWriter append(char value) {
    write(value);
    return this;
  }

  public void reset() {
    count = 0;
  }

  public char[] toCharArray() {
    return Arrays.copyOf(buf, count);
  }

  public int size() {
    return count;
  }

  public String toString() {
    return new String(buf, 0, count);
  }

  public void flush() {}

  public void close() {}
}
