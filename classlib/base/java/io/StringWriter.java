package java.io;

import evemaker.internal.Bounds;

/** Collects characters in a string buffer. */
public class StringWriter extends Writer {

  private final StringBuffer buffer = new StringBuffer();

  public StringWriter() {
    lock = buffer;
  }

  public StringWriter(int size) {
    this();
    if (size < 0) throw new IllegalArgumentException("Negative buffer size");
  }

  public void write(int value) {
    buffer.append((char) value);
  }

  public void write(char[] chars, int offset, int length) {
    Bounds.check(chars.length, offset, length);
    buffer.append(chars, offset, length);
  }

  public void write(String text) {
    buffer.append(text);
  }

  public void write(String text, int offset, int length) {
    buffer.append(text.substring(offset, offset + length));
  }

  public StringWriter append(CharSequence text) {
    write(String.valueOf(text));
    return this;
  }

  public StringWriter append(CharSequence text, int start, int end) {
    return append((text == null ? "null" : text).subSequence(start, end));
  }

  public StringWriter append(char value) {
    write(value);
    return this;
  }

  public StringBuffer getBuffer() {
    return buffer;
  }

  public String toString() {
    return buffer.toString();
  }

  public void flush() {}

  public void close() throws IOException {}
}
