package eve.util;

import eve.data.DataObject;
import java.util.Vector;

/** Part of an array of characters, used as text without copying it. */
public class SubString extends DataObject {

  public static final int BACKWARDS = 4;
  public static final int IGNORE_CASE = 1;
  public static final int STARTS_WITH = 2;

  public char[] data;
  public int start;
  public int length;

  public static SubString getCached() {
    return new SubString();
  }

  public void cached() {
    set((char[]) null, 0, 0);
  }

  public Object getNew() {
    return new SubString();
  }

  public SubString set(char[] data, int start, int length) {
    this.data = data;
    this.start = start;
    this.length = length;
    return this;
  }

  public SubString set(String text) {
    return text == null ? set((char[]) null, 0, 0) : set(text, 0, text.length());
  }

  public SubString set(String text, int start, int length) {
    return set(text.toCharArray(), start, length);
  }

  public SubString getStringChars(String text) {
    return set(text);
  }

  public SubString set(CharArray array) {
    return set(array, 0, array.length);
  }

  public SubString set(CharArray array, int start, int length) {
    return set(array.data, start, length);
  }

  public boolean isNull() {
    return data == null;
  }

  public int length() {
    return length;
  }

  public char charAt(int index) {
    if (index < 0 || index >= length) throw new IndexOutOfBoundsException();
    return data[start + index];
  }

  private static boolean same(char one, char two, int options) {
    return one == two || ((options & IGNORE_CASE) != 0 && Character.toUpperCase(one) == Character.toUpperCase(two));
  }

  public static boolean equals(
    char[] big,
    int bigStart,
    int bigLength,
    char[] small,
    int smallStart,
    int smallLength,
    int options
  ) {
    if (smallLength > bigLength || (smallLength < bigLength && (options & STARTS_WITH) == 0)) return false;
    for (int i = 0; i < smallLength; i++) {
      if (!same(big[bigStart + i], small[smallStart + i], options)) return false;
    }
    return true;
  }

  /** Compares by character code. As in the original, two parts of one array always count as equal. */
  public static int compare(char[] one, int oneStart, int oneLength, char[] two, int twoStart, int twoLength) {
    if (one == two) return 0;
    for (int i = 0; i < Math.min(oneLength, twoLength); i++) {
      int difference = one[oneStart + i] - two[twoStart + i];
      if (difference != 0) return Integer.signum(difference);
    }
    return Integer.signum(oneLength - twoLength);
  }

  /** Both the place to search from and the result are indexes into the whole array. Case always counts. */
  public static int indexOf(char wanted, char[] chars, int start, int length, int from, int options) {
    int step = (options & BACKWARDS) != 0 ? -1 : 1;
    for (int i = from; i >= (step < 0 ? start : 0) && i < start + length; i += step) {
      if (chars[i] == wanted) return i;
    }
    return -1;
  }

  public static int indexOf(char[] wanted, int start, int length, String text) {
    return text.indexOf(new String(wanted, start, length));
  }

  public static int indexOf(
    char[] wanted,
    int wantedStart,
    int wantedLength,
    char[] chars,
    int start,
    int length,
    int from
  ) {
    for (int i = Math.max(from, 0); i + wantedLength <= start + length; i++) {
      if (equals(chars, i, wantedLength, wanted, wantedStart, wantedLength, 0)) return i;
    }
    return -1;
  }

  /** A search starts at an index of this text, but gives an index of the whole array. */
  private int inArray(int index) {
    return index < 0 ? -1 : start + index;
  }

  public int indexOf(int wanted) {
    return indexOf(wanted, 0);
  }

  public int indexOf(int wanted, int from) {
    return inArray(text().indexOf(wanted, from));
  }

  public int lastIndexOf(int wanted) {
    return lastIndexOf(wanted, length);
  }

  public int lastIndexOf(int wanted, int from) {
    return inArray(text().lastIndexOf(wanted, from));
  }

  public boolean startsWith(String prefix) {
    return text().startsWith(prefix);
  }

  public boolean endsWith(String suffix) {
    return text().endsWith(suffix);
  }

  public String substring(int from, int count) {
    return new String(data, start + from, count);
  }

  public SubString substring(int from, int count, SubString destination) {
    return (destination == null ? new SubString() : destination).set(data, start + from, count);
  }

  /** Copies the characters, into the buffer if that is large enough. */
  public SubString substring(int from, int count, SubString destination, char[] buffer) {
    if (buffer == null || buffer.length < count) buffer = new char[count];
    copyInto(buffer, 0, count, from);
    return (destination == null ? new SubString() : destination).set(buffer, 0, count);
  }

  public SubString getCopy(SubString destination, char[] buffer) {
    return substring(0, length, destination, buffer);
  }

  public void copyInto(char[] target, int at, int count, int from) {
    System.arraycopy(data, start + from, target, at, count);
  }

  public void copyInto(byte[] target, int at, boolean ascii) {
    copyInto(target, at, length, 0, ascii);
  }

  public void copyInto(byte[] target, int at, int count, int from, boolean ascii) {
    mString.toBytes(substring(from, count), target, at, ascii);
  }

  public void copyInto(char[] target, int at) {
    System.arraycopy(data, start, target, at, length);
  }

  public void replace(char[] from, char[] to) {
    if (from.length == 0) return;
    String replaced = text().replace(new String(from), new String(to));
    if (!replaced.equals(text())) set(replaced);
  }

  public void toLowerCase() {
    set(text().toLowerCase());
  }

  public void toUpperCase() {
    set(text().toUpperCase());
  }

  public void trim() {
    for (; length > 0 && data[start] <= ' '; length--) start++;
    while (length > 0 && data[start + length - 1] <= ' ') length--;
  }

  public static Vector split(String text, char separator, Vector destination) {
    return mString.split(text, separator, destination);
  }

  public int split(char separator, Vector destination) {
    return split(separator, destination, 0);
  }

  /** Stores the parts from an index on, reusing the objects that are there, and returns how many there are. */
  public int split(char separator, Vector destination, int index) {
    return split(separator, destination, index, null);
  }

  /** Takes any further objects that it needs from the spare ones. */
  public int split(char separator, Vector destination, int index, Vector spare) {
    if (length == 0) return 0;
    index = Math.min(index, destination.size());
    int count = 0;
    for (int from = start, end = start; end <= start + length; end++) {
      if (end < start + length && !mString.separates(data[end], separator)) continue;
      if (separator == ' ' && end == from) {
        from++;
        continue;
      }
      int at = index + count++;
      if (at >= destination.size()) destination.setSize(at + 1);
      if (!(destination.elementAt(at) instanceof SubString)) destination.setElementAt(
        spare == null || spare.isEmpty() ? new SubString() : spare.remove(spare.size() - 1),
        at
      );
      ((SubString) destination.elementAt(at)).set(data, from, end - from);
      from = end + 1;
    }
    return count;
  }

  public int compareTo(Object other) {
    return compareTo(other, 0);
  }

  public int compareTo(Object other, int options) {
    return other == null ? 1 : Integer.signum(mString.compare(text(), other.toString(), (options & IGNORE_CASE) != 0));
  }

  public int hashCode() {
    return text().hashCode();
  }

  private String text() {
    return data == null ? "" : new String(data, start, length);
  }

  public String toString() {
    return data == null ? null : text();
  }
}
