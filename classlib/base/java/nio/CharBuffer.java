package java.nio;

import evemaker.internal.Bounds;
import java.io.IOException;

/** A buffer of char values, held in an array or seen in a byte buffer. */
public class CharBuffer extends Buffer implements Comparable<CharBuffer>, Appendable, CharSequence, Readable {

  private final char[] array;
  private final ByteBuffer bytes;
  private final int offset;

  CharBuffer(char[] array, ByteBuffer bytes, int offset, int capacity, boolean readOnly) {
    super(capacity, readOnly);
    this.array = array;
    this.bytes = bytes;
    this.offset = offset;
  }

  public static CharBuffer wrap(char[] array) {
    return new CharBuffer(array, null, 0, array.length, false);
  }

  private CharBuffer window(int index, int length) {
    return new CharBuffer(array, bytes, offset + index, length, readOnly);
  }

  private char load(int index) {
    return array != null ? array[offset + index] : bytes.getChar((offset + index) * 2);
  }

  private void store(int index, char value) {
    if (array != null) array[offset + index] = value;
    else bytes.putChar((offset + index) * 2, value);
  }

  public boolean isDirect() {
    return bytes != null && bytes.isDirect();
  }

  public ByteOrder order() {
    return bytes == null ? ByteOrder.nativeOrder() : bytes.order();
  }

  public static CharBuffer allocate(int capacity) {
    return wrap(new char[checkCapacity(capacity)]);
  }

  public static CharBuffer wrap(char[] array, int offset, int length) {
    Bounds.check(array.length, offset, length);
    return wrap(array)
      .limit(offset + length)
      .position(offset);
  }

  public CharBuffer slice() {
    return slice(position, remaining());
  }

  public CharBuffer duplicate() {
    CharBuffer copy = window(0, capacity);
    copy.follow(this);
    return copy;
  }

  public CharBuffer slice(int index, int length) {
    Bounds.checkDescribed(limit, index, length);
    return window(index, length);
  }

  public CharBuffer asReadOnlyBuffer() {
    CharBuffer copy = duplicate();
    copy.readOnly = true;
    return copy;
  }

  public char get() {
    return load(nextGet(1));
  }

  public char get(int index) {
    return load(checkIndex(index, 1));
  }

  public CharBuffer put(char value) {
    store(nextPut(1), value);
    return this;
  }

  public CharBuffer put(int index, char value) {
    store(checkPut(index, 1), value);
    return this;
  }

  public CharBuffer get(char[] target) {
    return get(target, 0, target.length);
  }

  public CharBuffer get(char[] target, int start, int length) {
    Bounds.checkDescribed(target.length, start, length);
    return get(nextGet(length), target, start, length);
  }

  public CharBuffer get(int index, char[] target) {
    return get(index, target, 0, target.length);
  }

  public CharBuffer get(int index, char[] target, int start, int length) {
    Bounds.checkDescribed(limit, index, length);
    Bounds.checkDescribed(target.length, start, length);
    if (array != null) System.arraycopy(array, offset + index, target, start, length);
    else for (int i = 0; i < length; i++) target[start + i] = load(index + i);
    return this;
  }

  public final CharBuffer put(char[] source) {
    return put(source, 0, source.length);
  }

  public CharBuffer put(char[] source, int start, int length) {
    Bounds.checkDescribed(source.length, start, length);
    return put(nextPut(length), source, start, length);
  }

  public CharBuffer put(int index, char[] source) {
    return put(index, source, 0, source.length);
  }

  public CharBuffer put(int index, char[] source, int start, int length) {
    checkPut(index, length);
    Bounds.checkDescribed(source.length, start, length);
    if (array != null) System.arraycopy(source, start, array, offset + index, length);
    else for (int i = 0; i < length; i++) store(index + i, source[start + i]);
    return this;
  }

  public CharBuffer put(CharBuffer source) {
    if (source == this) throw new IllegalArgumentException("The source buffer is this buffer");
    int length = source.remaining();
    put(nextPut(length), source, source.position, length);
    source.position += length;
    return this;
  }

  public CharBuffer put(int index, CharBuffer source, int start, int length) {
    Bounds.checkDescribed(source.limit, start, length);
    if (source.array != null) return put(index, source.array, source.offset + start, length);
    char[] values = new char[length];
    source.get(start, values);
    return put(index, values);
  }

  public CharBuffer compact() {
    int length = remaining();
    return put(0, this, position, length).clear().position(length);
  }

  public final boolean hasArray() {
    return array != null && !readOnly;
  }

  public final char[] array() {
    requireArray(array != null);
    return array;
  }

  public final int arrayOffset() {
    array();
    return offset;
  }

  public CharBuffer position(int position) {
    super.position(position);
    return this;
  }

  public CharBuffer limit(int limit) {
    super.limit(limit);
    return this;
  }

  public CharBuffer mark() {
    super.mark();
    return this;
  }

  public CharBuffer reset() {
    super.reset();
    return this;
  }

  public CharBuffer clear() {
    super.clear();
    return this;
  }

  public CharBuffer flip() {
    super.flip();
    return this;
  }

  public CharBuffer rewind() {
    super.rewind();
    return this;
  }

  public int mismatch(CharBuffer other) {
    int shared = Math.min(remaining(), other.remaining());
    for (int i = 0; i < shared; i++) {
      char mine = load(position + i);
      char theirs = other.load(other.position + i);
      if (mine != theirs) return i;
    }
    return remaining() == other.remaining() ? -1 : shared;
  }

  public int compareTo(CharBuffer other) {
    int at = mismatch(other);
    if (at < 0 || at == remaining() || at == other.remaining()) return remaining() - other.remaining();
    return Character.compare(load(position + at), other.load(other.position + at));
  }

  public boolean equals(Object other) {
    return other instanceof CharBuffer && mismatch((CharBuffer) other) < 0;
  }

  public int hashCode() {
    int hash = 1;
    for (int i = limit - 1; i >= position; i--) hash = 31 * hash + get(i);
    return hash;
  }

  public static CharBuffer wrap(CharSequence text) {
    return new CharBuffer(text.toString().toCharArray(), null, 0, text.length(), true);
  }

  public static CharBuffer wrap(CharSequence text, int start, int end) {
    Bounds.check(text.length(), start, end - start);
    return wrap(text).limit(end).position(start);
  }

  public final CharBuffer put(String text) {
    return put(text, 0, text.length());
  }

  public CharBuffer put(String text, int start, int end) {
    Bounds.checkDescribed(text.length(), start, end - start);
    int index = nextPut(end - start);
    for (int i = start; i < end; i++) store(index++, text.charAt(i));
    return this;
  }

  public int read(CharBuffer target) throws IOException {
    if (!hasRemaining()) return -1;
    int count = Math.min(remaining(), target.remaining());
    target.put(slice(position, count));
    position += count;
    return count;
  }

  public final int length() {
    return remaining();
  }

  public final boolean isEmpty() {
    return !hasRemaining();
  }

  public final char charAt(int index) {
    Bounds.check(remaining(), index, 1);
    return load(position + index);
  }

  public CharBuffer subSequence(int start, int end) {
    Bounds.check(remaining(), start, end - start);
    return duplicate()
      .limit(position + end)
      .position(position + start);
  }

  public CharBuffer append(CharSequence text) {
    return put(String.valueOf(text));
  }

  public CharBuffer append(CharSequence text, int start, int end) {
    return put(String.valueOf(text), start, end);
  }

  public CharBuffer append(char value) {
    return put(value);
  }

  public String toString() {
    if (array != null) return new String(array, offset + position, remaining());
    char[] chars = new char[remaining()];
    get(position, chars);
    return new String(chars);
  }
}
