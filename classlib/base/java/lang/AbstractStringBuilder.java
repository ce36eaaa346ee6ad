package java.lang;

/** The text and the editing that StringBuilder and StringBuffer share. The natives describe the fields. */
abstract class AbstractStringBuilder implements Appendable, CharSequence {

  /** Up to here, joining the text for each search costs little. */
  private static final int SHORT_TEXT = 1024;

  private char[] chars;
  private int count;
  private Object tail;
  // Only reported. Storage is taken when it is needed, since most builders never need the array.
  private int capacity;

  AbstractStringBuilder(int capacity) {
    if (capacity < 0) throw new NegativeArraySizeException(String.valueOf(capacity));
    this.capacity = capacity;
    clear();
  }

  public final native int length();

  public final native String toString();

  public int capacity() {
    ensureCapacity(length());
    return capacity;
  }

  public void ensureCapacity(int minimum) {
    if (minimum > capacity) capacity = Math.max(minimum, capacity * 2 + 2);
  }

  public void trimToSize() {
    capacity = length();
  }

  public void setLength(int length) {
    if (length < 0) throw new StringIndexOutOfBoundsException(length);
    if (length == 0) {
      clear();
      return;
    }
    char[] text = editable(Math.max(0, length - length()));
    for (int i = count; i < length; i++) text[i] = 0;
    count = length;
  }

  public char charAt(int index) {
    checkIndex(index);
    return index < count ? chars[index] : editable(0)[index];
  }

  public void setCharAt(int index, char value) {
    checkIndex(index);
    editable(0)[index] = value;
  }

  public int codePointAt(int index) {
    return Character.codePointAt(this, index);
  }

  public int codePointBefore(int index) {
    return Character.codePointBefore(this, index);
  }

  public int codePointCount(int start, int end) {
    return Character.codePointCount(this, start, end);
  }

  public int offsetByCodePoints(int index, int offset) {
    return Character.offsetByCodePoints(this, index, offset);
  }

  public void getChars(int start, int end, char[] target, int at) {
    substring(start, end).getChars(0, end - start, target, at);
  }

  public String substring(int start) {
    return substring(start, length());
  }

  public String substring(int start, int end) {
    checkRange(start, end, length());
    return new String(editable(0), start, end - start);
  }

  public CharSequence subSequence(int start, int end) {
    return substring(start, end);
  }

  public int indexOf(String sought) {
    return indexOf(sought, 0);
  }

  public int indexOf(String sought, int from) {
    if (count == 0 && length() <= SHORT_TEXT) return toString().indexOf(sought, from);
    int last = length() - sought.length();
    char[] text = editable(0);
    int first = sought.isEmpty() ? -1 : sought.charAt(0);
    for (int at = Math.min(Math.max(from, 0), length()); at <= last; at++) {
      if (first < 0 || (text[at] == first && holdsAt(at, sought))) return at;
    }
    return -1;
  }

  public int lastIndexOf(String sought) {
    return lastIndexOf(sought, length());
  }

  public int lastIndexOf(String sought, int from) {
    for (int at = Math.min(from, length() - sought.length()); at >= 0; at--) {
      if (holdsAt(at, sought)) return at;
    }
    return -1;
  }

  final native void add(String text);

  final native void add(char value);

  final native void add(int value);

  final native void add(long value);

  final void add(CharSequence text, int start, int end) {
    add(part(text, start, end));
  }

  final void addCodePoint(int codePoint) {
    if (codePoint >>> 16 == 0) add((char) codePoint);
    else add(new String(Character.toChars(codePoint)));
  }

  final void put(int offset, String text) {
    if (offset < 0 || offset > length()) {
      throw new StringIndexOutOfBoundsException("offset " + offset + ", length " + length());
    }
    splice(offset, offset, String.valueOf(text));
  }

  final void removeCharAt(int index) {
    checkIndex(index);
    splice(index, index + 1, "");
  }

  final void splice(int start, int wantedEnd, String text) {
    int end = Math.min(wantedEnd, length());
    checkRange(start, end, length());
    int growth = text.length() - (end - start);
    char[] content = editable(Math.max(growth, 0));
    System.arraycopy(content, end, content, end + growth, count - end);
    text.getChars(0, text.length(), content, start);
    count += growth;
  }

  final void reverseText() {
    char[] text = editable(0);
    for (int left = 0, right = count - 1; left < right; left++, right--) swap(text, left, right);
    for (int i = 0; i + 1 < count; i++) {
      if ((text[i] & 0xfc00) == 0xdc00 && (text[i + 1] & 0xfc00) == 0xd800) swap(text, i, ++i);
    }
  }

  static String part(CharSequence text, int start, int end) {
    CharSequence whole = text == null ? "null" : text;
    if (start < 0 || start > end || end > whole.length()) {
      throw new IndexOutOfBoundsException("start " + start + ", end " + end + ", length " + whole.length());
    }
    return whole.subSequence(start, end).toString();
  }

  private boolean holdsAt(int at, String sought) {
    char[] text = editable(0);
    for (int i = 0; i < sought.length(); i++) {
      if (text[at + i] != sought.charAt(i)) return false;
    }
    return true;
  }

  private void checkIndex(int index) {
    if (index < 0 || index >= length()) {
      throw new StringIndexOutOfBoundsException("index " + index + ",length " + length());
    }
  }

  private static void checkRange(int start, int end, int length) {
    if (start < 0 || start > end || end > length) {
      throw new StringIndexOutOfBoundsException("start " + start + ", end " + end + ", length " + length);
    }
  }

  private static void swap(char[] text, int i, int j) {
    char kept = text[i];
    text[i] = text[j];
    text[j] = kept;
  }

  private native void clear();

  /** Moves all the text into the array, with room for that many more characters. */
  private native char[] editable(int extra);
}
