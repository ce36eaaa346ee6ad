package java.lang;

import java.io.Serializable;

/** Text that several threads can edit. */
public final class StringBuffer extends AbstractStringBuilder implements Serializable, Comparable<StringBuffer> {

  public StringBuffer() {
    super(16);
  }

  public StringBuffer(int capacity) {
    super(capacity);
  }

  public StringBuffer(String text) {
    super(text.length() + 16);
    add(text);
  }

  public StringBuffer(CharSequence text) {
    this(text.toString());
  }

  public int compareTo(StringBuffer other) {
    return toString().compareTo(other.toString());
  }

  public synchronized StringBuffer append(String text) {
    add(text);
    return this;
  }

  public synchronized StringBuffer append(char value) {
    add(value);
    return this;
  }

  public synchronized StringBuffer append(int value) {
    add(value);
    return this;
  }

  public synchronized StringBuffer append(long value) {
    add(value);
    return this;
  }

  public synchronized StringBuffer append(Object value) {
    add(String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer append(StringBuffer value) {
    add(String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer append(CharSequence value) {
    add(String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer append(char[] value) {
    add(String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer append(boolean value) {
    add(String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer append(float value) {
    add(String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer append(double value) {
    add(String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer append(CharSequence text, int start, int end) {
    add(text, start, end);
    return this;
  }

  public synchronized StringBuffer append(char[] text, int offset, int count) {
    add(new String(text, offset, count));
    return this;
  }

  public synchronized StringBuffer appendCodePoint(int codePoint) {
    addCodePoint(codePoint);
    return this;
  }

  public synchronized StringBuffer repeat(CharSequence text, int count) {
    add(String.valueOf(text).repeat(count));
    return this;
  }

  public synchronized StringBuffer repeat(int codePoint, int count) {
    add(new String(Character.toChars(codePoint)).repeat(count));
    return this;
  }

  public synchronized StringBuffer insert(int offset, String text) {
    put(offset, text);
    return this;
  }

  public synchronized StringBuffer insert(int offset, Object value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer insert(int offset, CharSequence value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer insert(int offset, char[] value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer insert(int offset, boolean value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer insert(int offset, char value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer insert(int offset, int value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer insert(int offset, long value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer insert(int offset, float value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer insert(int offset, double value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public synchronized StringBuffer insert(int offset, CharSequence text, int start, int end) {
    put(offset, part(text, start, end));
    return this;
  }

  public synchronized StringBuffer insert(int offset, char[] text, int start, int count) {
    put(offset, new String(text, start, count));
    return this;
  }

  public synchronized StringBuffer delete(int start, int end) {
    splice(start, end, "");
    return this;
  }

  public synchronized StringBuffer deleteCharAt(int index) {
    removeCharAt(index);
    return this;
  }

  public synchronized StringBuffer replace(int start, int end, String text) {
    splice(start, end, text);
    return this;
  }

  public synchronized StringBuffer reverse() {
    reverseText();
    return this;
  }
}
