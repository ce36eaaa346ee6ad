package java.lang;

import java.io.Serializable;

/** Text that can be edited. */
public final class StringBuilder extends AbstractStringBuilder implements Serializable, Comparable<StringBuilder> {

  public StringBuilder() {
    super(16);
  }

  public StringBuilder(int capacity) {
    super(capacity);
  }

  public StringBuilder(String text) {
    super(text.length() + 16);
    add(text);
  }

  public StringBuilder(CharSequence text) {
    this(text.toString());
  }

  public int compareTo(StringBuilder other) {
    return toString().compareTo(other.toString());
  }

  public StringBuilder append(String text) {
    add(text);
    return this;
  }

  public StringBuilder append(char value) {
    add(value);
    return this;
  }

  public StringBuilder append(int value) {
    add(value);
    return this;
  }

  public StringBuilder append(long value) {
    add(value);
    return this;
  }

  public StringBuilder append(Object value) {
    add(String.valueOf(value));
    return this;
  }

  public StringBuilder append(StringBuffer value) {
    add(String.valueOf(value));
    return this;
  }

  public StringBuilder append(CharSequence value) {
    add(String.valueOf(value));
    return this;
  }

  public StringBuilder append(char[] value) {
    add(String.valueOf(value));
    return this;
  }

  public StringBuilder append(boolean value) {
    add(String.valueOf(value));
    return this;
  }

  public StringBuilder append(float value) {
    add(String.valueOf(value));
    return this;
  }

  public StringBuilder append(double value) {
    add(String.valueOf(value));
    return this;
  }

  public StringBuilder append(CharSequence text, int start, int end) {
    add(text, start, end);
    return this;
  }

  public StringBuilder append(char[] text, int offset, int count) {
    add(new String(text, offset, count));
    return this;
  }

  public StringBuilder appendCodePoint(int codePoint) {
    addCodePoint(codePoint);
    return this;
  }

  public StringBuilder repeat(CharSequence text, int count) {
    add(String.valueOf(text).repeat(count));
    return this;
  }

  public StringBuilder repeat(int codePoint, int count) {
    add(new String(Character.toChars(codePoint)).repeat(count));
    return this;
  }

  public StringBuilder insert(int offset, String text) {
    put(offset, text);
    return this;
  }

  public StringBuilder insert(int offset, Object value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public StringBuilder insert(int offset, CharSequence value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public StringBuilder insert(int offset, char[] value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public StringBuilder insert(int offset, boolean value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public StringBuilder insert(int offset, char value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public StringBuilder insert(int offset, int value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public StringBuilder insert(int offset, long value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public StringBuilder insert(int offset, float value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public StringBuilder insert(int offset, double value) {
    put(offset, String.valueOf(value));
    return this;
  }

  public StringBuilder insert(int offset, CharSequence text, int start, int end) {
    put(offset, part(text, start, end));
    return this;
  }

  public StringBuilder insert(int offset, char[] text, int start, int count) {
    put(offset, new String(text, start, count));
    return this;
  }

  public StringBuilder delete(int start, int end) {
    splice(start, end, "");
    return this;
  }

  public StringBuilder deleteCharAt(int index) {
    removeCharAt(index);
    return this;
  }

  public StringBuilder replace(int start, int end, String text) {
    splice(start, end, text);
    return this;
  }

  public StringBuilder reverse() {
    reverseText();
    return this;
  }
}
