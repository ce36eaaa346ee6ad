package eve.util;

import eve.data.DataUnit;
import eve.sys.Handle;
import evemaker.support.Utf8;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Vector;

/** Static helpers for arrays, sorting and binary numbers. */
public class Utils {

  public static int readInt(byte[] bytes, int at, int size) {
    int value = 0;
    for (int i = 0; i < size; i++) value = (value << 8) | (bytes[at + i] & 0xff);
    return value;
  }

  public static void writeInt(int value, byte[] bytes, int at, int size) {
    for (int i = size - 1; i >= 0; i--, value >>= 8) bytes[at + i] = (byte) value;
  }

  public static long readLong(byte[] bytes, int at) {
    return ((long) readInt(bytes, at, 4) << 32) | (readInt(bytes, at + 4, 4) & 0xffffffffL);
  }

  public static void writeLong(long value, byte[] bytes, int at) {
    writeInt((int) (value >> 32), bytes, at, 4);
    writeInt((int) value, bytes, at + 4, 4);
  }

  public static ByteArray toBytes(int[] values, int start, int count, ByteArray destination) {
    if (destination == null) destination = new ByteArray();
    for (int i = 0; i < count; i++) destination.appendInt(values[start + i]);
    return destination;
  }

  public static IntArray toInts(byte[] bytes, int start, int count, IntArray destination) {
    if (destination == null) destination = new IntArray();
    for (int i = 0; i + 4 <= count; i += 4) destination.add(readInt(bytes, start + i, 4));
    return destination;
  }

  public static byte[] encodeJavaUtf8String(String text) {
    return Utf8.encode(text.toCharArray(), 0, text.length(), true, new ByteArray()).toBytes();
  }

  public static int encodeJavaUtf8String(char[] chars, int start, int count, byte[] target, int at) {
    ByteArray bytes = Utf8.encode(chars, start, count, true, new ByteArray());
    System.arraycopy(bytes.data, 0, target, at, bytes.length);
    return bytes.length;
  }

  public static int sizeofJavaUtf8String(char[] chars, int start, int count) {
    return Utf8.encode(chars, start, count, true, new ByteArray()).length;
  }

  public static String decodeJavaUtf8String(byte[] bytes, int start, int count) {
    CharArray text = new CharArray();
    Utf8.decode(bytes, start, count, text);
    return text.toString();
  }

  public static int sizeofJavaUtf8String(byte[] bytes, int start, int count) {
    return decodeJavaUtf8String(bytes, start, count).length();
  }

  public static char[] decodeJavaUtf8String(byte[] bytes, int start, int count, char[] target, int at) {
    String text = decodeJavaUtf8String(bytes, start, count);
    if (target == null || target.length < at + text.length()) {
      target = Arrays.copyOf(target == null ? new char[0] : target, at + text.length());
    }
    text.getChars(0, text.length(), target, at);
    return target;
  }

  public static int makeHashCode(byte[] bytes, int start, int count) {
    int hash = 0;
    for (int i = 0; i < count; i++) hash = 31 * hash + bytes[start + i];
    return hash;
  }

  public static int makeHashCode(char[] chars, int start, int count) {
    return new String(chars, start, count).hashCode();
  }

  public static Object appendArray(Object first, Object second) {
    if (first == null || second == null) return first == null ? second : first;
    int split = Array.getLength(first);
    Object both = Array.newInstance(first.getClass().getComponentType(), split + Array.getLength(second));
    System.arraycopy(first, 0, both, 0, split);
    System.arraycopy(second, 0, both, split, Array.getLength(second));
    return both;
  }

  public static void zeroArrayRegion(Object array, int start, int count) {
    System.arraycopy(Array.newInstance(array.getClass().getComponentType(), count), 0, array, start, count);
  }

  public static void getIntSequence(int[] target, int first) {
    getIntSequence(target, 0, first, 1, target.length);
  }

  public static void getIntSequence(int[] target, int at, int first, int step, int count) {
    for (int i = 0; i < count; i++) target[at + i] = first + i * step;
  }

  public static void reverse(int[] values, int start, int count) {
    for (int low = start, high = start + count - 1; low < high; low++, high--) {
      int kept = values[low];
      values[low] = values[high];
      values[high] = kept;
    }
  }

  public static Object getCopy(Object original) {
    return original instanceof Copyable ? ((Copyable) original).getCopy() : original;
  }

  public static int compare(Object one, Object two) {
    if (one == two) return 0;
    if (one == null || two == null) return one == null ? -1 : 1;
    if (one instanceof DataUnit || (one instanceof Comparable && one.getClass() == two.getClass())) {
      return ((Comparable) one).compareTo(two);
    }
    return one.toString().compareTo(two.toString());
  }

  public static void sort(int[] values, int count, CompareInts order, boolean descending) {
    sort(null, values, count, order, descending);
  }

  /** A stable merge sort, which unlike Java's own accepts an inconsistent order. False if the handle stopped it. */
  public static boolean sort(Handle handle, int[] values, int count, CompareInts order, boolean descending) {
    if (order == null) order = Integer::compare;
    for (int width = 1; width < count; width *= 2) {
      if (handle != null && handle.shouldStop) return false;
      int[] runs = Arrays.copyOf(values, count);
      for (int start = 0; start < count; start += 2 * width) {
        int middle = Math.min(start + width, count);
        int end = Math.min(middle + width, count);
        for (int at = start, left = start, right = middle; at < end; at++) {
          boolean takeLeft =
            right == end ||
            (left < middle && Integer.signum(order.compare(runs[left], runs[right])) != (descending ? -1 : 1));
          values[at] = runs[takeLeft ? left++ : right++];
        }
      }
    }
    return true;
  }

  public static int[] sortIndexes(Handle handle, Object[] items, Comparer order, boolean descending) {
    Comparer used = order == null ? StandardComparer.comparer : order;
    int[] indexes = new int[items.length];
    getIntSequence(indexes, 0);
    return sort(handle, indexes, items.length, (one, two) -> used.compare(items[one], items[two]), descending)
      ? indexes
      : null;
  }

  public static boolean sort(Handle handle, Object[] items, Comparer order, boolean descending) {
    int[] indexes = sortIndexes(handle, items, order, descending);
    if (indexes == null) return false;
    Object[] unsorted = items.clone();
    for (int i = 0; i < items.length; i++) items[i] = unsorted[indexes[i]];
    return true;
  }

  public static void sort(Object[] items, Comparer order, boolean descending) {
    sort(null, items, order, descending);
  }

  public static void sort(Handle handle, Vector items, Comparer order, boolean descending) {
    Object[] sorted = items.toArray();
    sort(handle, sorted, order, descending);
    for (int i = 0; i < sorted.length; i++) items.setElementAt(sorted[i], i);
  }

  public static void sort(Vector items, boolean descending) {
    sort(null, items, null, descending);
  }

  public static boolean canIterate(Object items) {
    return items instanceof Iterator || items instanceof Enumeration || items instanceof Iterable;
  }

  public static Iterator toIterator(Object items) {
    if (items instanceof Iterator) return (Iterator) items;
    if (items instanceof Enumeration) return Collections.list((Enumeration) items).iterator();
    if (items instanceof Object[]) return Arrays.asList((Object[]) items).iterator();
    return items instanceof Iterable ? ((Iterable) items).iterator() : Collections.emptyIterator();
  }

  public static Enumeration toEnumeration(Object items) {
    Iterator iterator = toIterator(items);
    return new IteratorEnumerator() {
      public boolean hasNext() {
        return iterator.hasNext();
      }

      public Object next() {
        return iterator.next();
      }
    };
  }

  public static String textEncode(Encodable object) {
    return TextEncoder.toString(object);
  }

  public static void textDecode(Encodable object, String text) {
    TextEncoder.fromString(object, text);
  }

  public static String primitiveArrayToString(Object array) {
    return ArrayText.toHex(array);
  }

  public static void primitiveArrayFromString(Object array, String hex) {
    ArrayText.fill(array, hex);
  }

  /** Looks through an array of integers or characters from the first index to just before the second. */
  public static int indexOf(Object array, long value, int from, int to, boolean backwards) {
    for (int i = 0; i < to - from; i++) {
      int index = backwards ? to - 1 - i : from + i;
      if (java.lang.reflect.Array.getLong(array, index) == value) return index;
    }
    return -1;
  }
}
