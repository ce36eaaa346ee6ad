package java.util;

import java.lang.reflect.Array;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Sorting, searching, copying, comparing and printing arrays. */
public class Arrays {

  private Arrays() {}

  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T> List<T> asList(T... array) {
    return new ArrayView<>(array);
  }

  static void checkRange(int length, int from, int to) {
    if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    if (from < 0) throw new ArrayIndexOutOfBoundsException(from);
    if (to > length) throw new ArrayIndexOutOfBoundsException(to);
  }

  private static int rangeLength(int from, int to) {
    if (from > to) throw new IllegalArgumentException(from + " > " + to);
    return to - from;
  }

  private static native void sortPrimitives(Object array, int from, int to);

  private static native void sortPrimitives(long[] array, int from, int to);

  public static void sort(byte[] array) {
    sortPrimitives(array, 0, array.length);
  }

  public static void sort(byte[] array, int from, int to) {
    checkRange(array.length, from, to);
    sortPrimitives(array, from, to);
  }

  public static void parallelSort(byte[] array) {
    sort(array);
  }

  public static void parallelSort(byte[] array, int from, int to) {
    sort(array, from, to);
  }

  public static int binarySearch(byte[] array, byte key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(byte[] array, int from, int to, byte key) {
    checkRange(array.length, from, to);
    for (int high = to - 1; from <= high; ) {
      int middle = (from + high) >>> 1;
      int sign = Byte.compare(array[middle], key);
      if (sign == 0) return middle;
      if (sign < 0) {
        from = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -from - 1;
  }

  public static void sort(short[] array) {
    sortPrimitives(array, 0, array.length);
  }

  public static void sort(short[] array, int from, int to) {
    checkRange(array.length, from, to);
    sortPrimitives(array, from, to);
  }

  public static void parallelSort(short[] array) {
    sort(array);
  }

  public static void parallelSort(short[] array, int from, int to) {
    sort(array, from, to);
  }

  public static int binarySearch(short[] array, short key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(short[] array, int from, int to, short key) {
    checkRange(array.length, from, to);
    for (int high = to - 1; from <= high; ) {
      int middle = (from + high) >>> 1;
      int sign = Short.compare(array[middle], key);
      if (sign == 0) return middle;
      if (sign < 0) {
        from = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -from - 1;
  }

  public static void sort(char[] array) {
    sortPrimitives(array, 0, array.length);
  }

  public static void sort(char[] array, int from, int to) {
    checkRange(array.length, from, to);
    sortPrimitives(array, from, to);
  }

  public static void parallelSort(char[] array) {
    sort(array);
  }

  public static void parallelSort(char[] array, int from, int to) {
    sort(array, from, to);
  }

  public static int binarySearch(char[] array, char key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(char[] array, int from, int to, char key) {
    checkRange(array.length, from, to);
    for (int high = to - 1; from <= high; ) {
      int middle = (from + high) >>> 1;
      int sign = Character.compare(array[middle], key);
      if (sign == 0) return middle;
      if (sign < 0) {
        from = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -from - 1;
  }

  public static void sort(int[] array) {
    sortPrimitives(array, 0, array.length);
  }

  public static void sort(int[] array, int from, int to) {
    checkRange(array.length, from, to);
    sortPrimitives(array, from, to);
  }

  public static void parallelSort(int[] array) {
    sort(array);
  }

  public static void parallelSort(int[] array, int from, int to) {
    sort(array, from, to);
  }

  public static int binarySearch(int[] array, int key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(int[] array, int from, int to, int key) {
    checkRange(array.length, from, to);
    for (int high = to - 1; from <= high; ) {
      int middle = (from + high) >>> 1;
      int sign = Integer.compare(array[middle], key);
      if (sign == 0) return middle;
      if (sign < 0) {
        from = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -from - 1;
  }

  public static void sort(long[] array) {
    sortPrimitives(array, 0, array.length);
  }

  public static void sort(long[] array, int from, int to) {
    checkRange(array.length, from, to);
    sortPrimitives(array, from, to);
  }

  public static void parallelSort(long[] array) {
    sort(array);
  }

  public static void parallelSort(long[] array, int from, int to) {
    sort(array, from, to);
  }

  public static int binarySearch(long[] array, long key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(long[] array, int from, int to, long key) {
    checkRange(array.length, from, to);
    for (int high = to - 1; from <= high; ) {
      int middle = (from + high) >>> 1;
      int sign = Long.compare(array[middle], key);
      if (sign == 0) return middle;
      if (sign < 0) {
        from = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -from - 1;
  }

  public static void sort(float[] array) {
    sortPrimitives(array, 0, array.length);
  }

  public static void sort(float[] array, int from, int to) {
    checkRange(array.length, from, to);
    sortPrimitives(array, from, to);
  }

  public static void parallelSort(float[] array) {
    sort(array);
  }

  public static void parallelSort(float[] array, int from, int to) {
    sort(array, from, to);
  }

  public static int binarySearch(float[] array, float key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(float[] array, int from, int to, float key) {
    checkRange(array.length, from, to);
    for (int high = to - 1; from <= high; ) {
      int middle = (from + high) >>> 1;
      int sign = Float.compare(array[middle], key);
      if (sign == 0) return middle;
      if (sign < 0) {
        from = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -from - 1;
  }

  public static void sort(double[] array) {
    sortPrimitives(array, 0, array.length);
  }

  public static void sort(double[] array, int from, int to) {
    checkRange(array.length, from, to);
    sortPrimitives(array, from, to);
  }

  public static void parallelSort(double[] array) {
    sort(array);
  }

  public static void parallelSort(double[] array, int from, int to) {
    sort(array, from, to);
  }

  public static int binarySearch(double[] array, double key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(double[] array, int from, int to, double key) {
    checkRange(array.length, from, to);
    for (int high = to - 1; from <= high; ) {
      int middle = (from + high) >>> 1;
      int sign = Double.compare(array[middle], key);
      if (sign == 0) return middle;
      if (sign < 0) {
        from = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -from - 1;
  }

  public static boolean[] copyOf(boolean[] array, int length) {
    boolean[] copy = new boolean[length];
    System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
    return copy;
  }

  public static boolean[] copyOfRange(boolean[] array, int from, int to) {
    boolean[] copy = new boolean[rangeLength(from, to)];
    System.arraycopy(array, from, copy, 0, Math.min(array.length, to) - from);
    return copy;
  }

  public static int compare(boolean[] a, boolean[] b) {
    if (a == null || b == null) return a == b ? 0 : a == null ? -1 : 1;
    int at = mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Boolean.compare(a[at], b[at]) : a.length - b.length;
  }

  public static byte[] copyOf(byte[] array, int length) {
    byte[] copy = new byte[length];
    System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
    return copy;
  }

  public static byte[] copyOfRange(byte[] array, int from, int to) {
    byte[] copy = new byte[rangeLength(from, to)];
    System.arraycopy(array, from, copy, 0, Math.min(array.length, to) - from);
    return copy;
  }

  public static int compare(byte[] a, byte[] b) {
    if (a == null || b == null) return a == b ? 0 : a == null ? -1 : 1;
    int at = mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Byte.compare(a[at], b[at]) : a.length - b.length;
  }

  public static short[] copyOf(short[] array, int length) {
    short[] copy = new short[length];
    System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
    return copy;
  }

  public static short[] copyOfRange(short[] array, int from, int to) {
    short[] copy = new short[rangeLength(from, to)];
    System.arraycopy(array, from, copy, 0, Math.min(array.length, to) - from);
    return copy;
  }

  public static int compare(short[] a, short[] b) {
    if (a == null || b == null) return a == b ? 0 : a == null ? -1 : 1;
    int at = mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Short.compare(a[at], b[at]) : a.length - b.length;
  }

  public static char[] copyOf(char[] array, int length) {
    char[] copy = new char[length];
    System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
    return copy;
  }

  public static char[] copyOfRange(char[] array, int from, int to) {
    char[] copy = new char[rangeLength(from, to)];
    System.arraycopy(array, from, copy, 0, Math.min(array.length, to) - from);
    return copy;
  }

  public static int compare(char[] a, char[] b) {
    if (a == null || b == null) return a == b ? 0 : a == null ? -1 : 1;
    int at = mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Character.compare(a[at], b[at]) : a.length - b.length;
  }

  public static int[] copyOf(int[] array, int length) {
    int[] copy = new int[length];
    System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
    return copy;
  }

  public static int[] copyOfRange(int[] array, int from, int to) {
    int[] copy = new int[rangeLength(from, to)];
    System.arraycopy(array, from, copy, 0, Math.min(array.length, to) - from);
    return copy;
  }

  public static int compare(int[] a, int[] b) {
    if (a == null || b == null) return a == b ? 0 : a == null ? -1 : 1;
    int at = mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Integer.compare(a[at], b[at]) : a.length - b.length;
  }

  public static long[] copyOf(long[] array, int length) {
    long[] copy = new long[length];
    System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
    return copy;
  }

  public static long[] copyOfRange(long[] array, int from, int to) {
    long[] copy = new long[rangeLength(from, to)];
    System.arraycopy(array, from, copy, 0, Math.min(array.length, to) - from);
    return copy;
  }

  public static int compare(long[] a, long[] b) {
    if (a == null || b == null) return a == b ? 0 : a == null ? -1 : 1;
    int at = mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Long.compare(a[at], b[at]) : a.length - b.length;
  }

  public static float[] copyOf(float[] array, int length) {
    float[] copy = new float[length];
    System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
    return copy;
  }

  public static float[] copyOfRange(float[] array, int from, int to) {
    float[] copy = new float[rangeLength(from, to)];
    System.arraycopy(array, from, copy, 0, Math.min(array.length, to) - from);
    return copy;
  }

  public static int compare(float[] a, float[] b) {
    if (a == null || b == null) return a == b ? 0 : a == null ? -1 : 1;
    int at = mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Float.compare(a[at], b[at]) : a.length - b.length;
  }

  public static double[] copyOf(double[] array, int length) {
    double[] copy = new double[length];
    System.arraycopy(array, 0, copy, 0, Math.min(array.length, length));
    return copy;
  }

  public static double[] copyOfRange(double[] array, int from, int to) {
    double[] copy = new double[rangeLength(from, to)];
    System.arraycopy(array, from, copy, 0, Math.min(array.length, to) - from);
    return copy;
  }

  public static int compare(double[] a, double[] b) {
    if (a == null || b == null) return a == b ? 0 : a == null ? -1 : 1;
    int at = mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Double.compare(a[at], b[at]) : a.length - b.length;
  }

  public static void fill(boolean[] array, boolean value) {
    for (int i = 0; i < array.length; i++) array[i] = value;
  }

  public static void fill(boolean[] array, int from, int to, boolean value) {
    checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(boolean[] a, boolean[] b) {
    return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
  }

  public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
    return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
  }

  public static int mismatch(boolean[] a, boolean[] b) {
    return mismatch(a, 0, a.length, b, 0, b.length);
  }

  public static int mismatch(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
    checkRange(a.length, aFrom, aTo);
    checkRange(b.length, bFrom, bTo);
    int common = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < common; i++) {
      if (a[aFrom + i] != b[bFrom + i]) return i;
    }
    return aTo - aFrom == bTo - bFrom ? -1 : common;
  }

  public static int hashCode(boolean[] array) {
    if (array == null) return 0;
    int hash = 1;
    for (boolean element : array) hash = 31 * hash + Boolean.hashCode(element);
    return hash;
  }

  public static String toString(boolean[] array) {
    if (array == null) return "null";
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
    return text.append(']').toString();
  }

  public static void fill(byte[] array, byte value) {
    for (int i = 0; i < array.length; i++) array[i] = value;
  }

  public static void fill(byte[] array, int from, int to, byte value) {
    checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(byte[] a, byte[] b) {
    return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
  }

  public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
  }

  public static int mismatch(byte[] a, byte[] b) {
    return mismatch(a, 0, a.length, b, 0, b.length);
  }

  public static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    checkRange(a.length, aFrom, aTo);
    checkRange(b.length, bFrom, bTo);
    int common = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < common; i++) {
      if (a[aFrom + i] != b[bFrom + i]) return i;
    }
    return aTo - aFrom == bTo - bFrom ? -1 : common;
  }

  public static int hashCode(byte[] array) {
    if (array == null) return 0;
    int hash = 1;
    for (byte element : array) hash = 31 * hash + Byte.hashCode(element);
    return hash;
  }

  public static String toString(byte[] array) {
    if (array == null) return "null";
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
    return text.append(']').toString();
  }

  public static void fill(short[] array, short value) {
    for (int i = 0; i < array.length; i++) array[i] = value;
  }

  public static void fill(short[] array, int from, int to, short value) {
    checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(short[] a, short[] b) {
    return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
  }

  public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
    return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
  }

  public static int mismatch(short[] a, short[] b) {
    return mismatch(a, 0, a.length, b, 0, b.length);
  }

  public static int mismatch(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
    checkRange(a.length, aFrom, aTo);
    checkRange(b.length, bFrom, bTo);
    int common = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < common; i++) {
      if (a[aFrom + i] != b[bFrom + i]) return i;
    }
    return aTo - aFrom == bTo - bFrom ? -1 : common;
  }

  public static int hashCode(short[] array) {
    if (array == null) return 0;
    int hash = 1;
    for (short element : array) hash = 31 * hash + Short.hashCode(element);
    return hash;
  }

  public static String toString(short[] array) {
    if (array == null) return "null";
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
    return text.append(']').toString();
  }

  public static void fill(char[] array, char value) {
    for (int i = 0; i < array.length; i++) array[i] = value;
  }

  public static void fill(char[] array, int from, int to, char value) {
    checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(char[] a, char[] b) {
    return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
  }

  public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
    return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
  }

  public static int mismatch(char[] a, char[] b) {
    return mismatch(a, 0, a.length, b, 0, b.length);
  }

  public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
    checkRange(a.length, aFrom, aTo);
    checkRange(b.length, bFrom, bTo);
    int common = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < common; i++) {
      if (a[aFrom + i] != b[bFrom + i]) return i;
    }
    return aTo - aFrom == bTo - bFrom ? -1 : common;
  }

  public static int hashCode(char[] array) {
    if (array == null) return 0;
    int hash = 1;
    for (char element : array) hash = 31 * hash + Character.hashCode(element);
    return hash;
  }

  public static String toString(char[] array) {
    if (array == null) return "null";
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
    return text.append(']').toString();
  }

  public static void fill(int[] array, int value) {
    for (int i = 0; i < array.length; i++) array[i] = value;
  }

  public static void fill(int[] array, int from, int to, int value) {
    checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(int[] a, int[] b) {
    return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
  }

  public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
  }

  public static int mismatch(int[] a, int[] b) {
    return mismatch(a, 0, a.length, b, 0, b.length);
  }

  public static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    checkRange(a.length, aFrom, aTo);
    checkRange(b.length, bFrom, bTo);
    int common = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < common; i++) {
      if (a[aFrom + i] != b[bFrom + i]) return i;
    }
    return aTo - aFrom == bTo - bFrom ? -1 : common;
  }

  public static int hashCode(int[] array) {
    if (array == null) return 0;
    int hash = 1;
    for (int element : array) hash = 31 * hash + Integer.hashCode(element);
    return hash;
  }

  public static String toString(int[] array) {
    if (array == null) return "null";
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
    return text.append(']').toString();
  }

  public static void fill(long[] array, long value) {
    for (int i = 0; i < array.length; i++) array[i] = value;
  }

  public static void fill(long[] array, int from, int to, long value) {
    checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(long[] a, long[] b) {
    return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
  }

  public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
    return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
  }

  public static int mismatch(long[] a, long[] b) {
    return mismatch(a, 0, a.length, b, 0, b.length);
  }

  public static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
    checkRange(a.length, aFrom, aTo);
    checkRange(b.length, bFrom, bTo);
    int common = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < common; i++) {
      if (a[aFrom + i] != b[bFrom + i]) return i;
    }
    return aTo - aFrom == bTo - bFrom ? -1 : common;
  }

  public static int hashCode(long[] array) {
    if (array == null) return 0;
    int hash = 1;
    for (long element : array) hash = 31 * hash + Long.hashCode(element);
    return hash;
  }

  public static String toString(long[] array) {
    if (array == null) return "null";
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
    return text.append(']').toString();
  }

  public static void fill(float[] array, float value) {
    for (int i = 0; i < array.length; i++) array[i] = value;
  }

  public static void fill(float[] array, int from, int to, float value) {
    checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(float[] a, float[] b) {
    return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
  }

  public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
    return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
  }

  public static int mismatch(float[] a, float[] b) {
    return mismatch(a, 0, a.length, b, 0, b.length);
  }

  public static int mismatch(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
    checkRange(a.length, aFrom, aTo);
    checkRange(b.length, bFrom, bTo);
    int common = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < common; i++) {
      if (Float.compare(a[aFrom + i], b[bFrom + i]) != 0) return i;
    }
    return aTo - aFrom == bTo - bFrom ? -1 : common;
  }

  public static int hashCode(float[] array) {
    if (array == null) return 0;
    int hash = 1;
    for (float element : array) hash = 31 * hash + Float.hashCode(element);
    return hash;
  }

  public static String toString(float[] array) {
    if (array == null) return "null";
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
    return text.append(']').toString();
  }

  public static void fill(double[] array, double value) {
    for (int i = 0; i < array.length; i++) array[i] = value;
  }

  public static void fill(double[] array, int from, int to, double value) {
    checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(double[] a, double[] b) {
    return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
  }

  public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
    return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
  }

  public static int mismatch(double[] a, double[] b) {
    return mismatch(a, 0, a.length, b, 0, b.length);
  }

  public static int mismatch(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
    checkRange(a.length, aFrom, aTo);
    checkRange(b.length, bFrom, bTo);
    int common = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < common; i++) {
      if (Double.compare(a[aFrom + i], b[bFrom + i]) != 0) return i;
    }
    return aTo - aFrom == bTo - bFrom ? -1 : common;
  }

  public static int hashCode(double[] array) {
    if (array == null) return 0;
    int hash = 1;
    for (double element : array) hash = 31 * hash + Double.hashCode(element);
    return hash;
  }

  public static String toString(double[] array) {
    if (array == null) return "null";
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
    return text.append(']').toString();
  }

  public static void fill(Object[] array, Object value) {
    for (int i = 0; i < array.length; i++) array[i] = value;
  }

  public static void fill(Object[] array, int from, int to, Object value) {
    checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(Object[] a, Object[] b) {
    return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
  }

  public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
    return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
  }

  public static int mismatch(Object[] a, Object[] b) {
    return mismatch(a, 0, a.length, b, 0, b.length);
  }

  public static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
    checkRange(a.length, aFrom, aTo);
    checkRange(b.length, bFrom, bTo);
    int common = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < common; i++) {
      if (!Objects.equals(a[aFrom + i], b[bFrom + i])) return i;
    }
    return aTo - aFrom == bTo - bFrom ? -1 : common;
  }

  public static int hashCode(Object[] array) {
    if (array == null) return 0;
    int hash = 1;
    for (Object element : array) hash = 31 * hash + Objects.hashCode(element);
    return hash;
  }

  public static String toString(Object[] array) {
    if (array == null) return "null";
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < array.length; i++) text.append(i == 0 ? "" : ", ").append(array[i]);
    return text.append(']').toString();
  }

  public static void sort(Object[] array) {
    sort(array, null);
  }

  public static void sort(Object[] array, int from, int to) {
    sort(array, from, to, null);
  }

  public static <T> void sort(T[] array, Comparator<? super T> order) {
    sort(array, 0, array.length, order);
  }

  public static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
    checkRange(array.length, from, to);
    MergeSort.sort(array, from, to, NaturalOrder.ifNull((Comparator<Object>) order));
  }

  public static <T extends Comparable<? super T>> void parallelSort(T[] array) {
    sort(array);
  }

  public static <T> void parallelSort(T[] array, Comparator<? super T> order) {
    sort(array, order);
  }

  public static int binarySearch(Object[] array, Object key) {
    return binarySearch(array, key, null);
  }

  public static int binarySearch(Object[] array, int from, int to, Object key) {
    return binarySearch(array, from, to, key, null);
  }

  public static <T> int binarySearch(T[] array, T key, Comparator<? super T> order) {
    return Collections.binarySearch(asList(array), key, order);
  }

  public static <T> int binarySearch(T[] array, int from, int to, T key, Comparator<? super T> order) {
    checkRange(array.length, from, to);
    int found = Collections.binarySearch(asList(array).subList(from, to), key, order);
    return found < 0 ? found - from : found + from;
  }

  public static <T> T[] copyOf(T[] array, int length) {
    return (T[]) copyOf(array, length, array.getClass());
  }

  public static <T, U> T[] copyOf(U[] array, int length, Class<? extends T[]> type) {
    if (length < 0) throw new NegativeArraySizeException(Integer.toString(length));
    return copyOfRange(array, 0, length, type);
  }

  public static <T> T[] copyOfRange(T[] array, int from, int to) {
    return (T[]) copyOfRange(array, from, to, array.getClass());
  }

  public static <T, U> T[] copyOfRange(U[] array, int from, int to, Class<? extends T[]> type) {
    int length = rangeLength(from, to);
    Object copy =
      (Object) type == Object[].class ? new Object[length] : Array.newInstance(type.getComponentType(), length);
    System.arraycopy(array, from, copy, 0, Math.min(array.length, to) - from);
    return (T[]) copy;
  }

  public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
    return compare(a, b, Comparator.nullsFirst(Comparator.<T>naturalOrder()));
  }

  public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
    if (a == null || b == null) return a == b ? 0 : a == null ? -1 : 1;
    for (int i = 0; i < a.length && i < b.length; i++) {
      int sign = Objects.compare(a[i], b[i], order);
      if (sign != 0) return sign;
    }
    return a.length - b.length;
  }

  public static <T> boolean equals(T[] a, T[] b, Comparator<? super T> order) {
    return compare(a, b, order) == 0;
  }

  public static boolean deepEquals(Object[] a, Object[] b) {
    if (a == b) return true;
    if (a == null || b == null || a.length != b.length) return false;
    for (int i = 0; i < a.length; i++) {
      if (!elementsEqual(a[i], b[i])) return false;
    }
    return true;
  }

  static boolean elementsEqual(Object a, Object b) {
    if (a instanceof Object[]) return b instanceof Object[] && deepEquals((Object[]) a, (Object[]) b);
    if (a instanceof int[]) return b instanceof int[] && equals((int[]) a, (int[]) b);
    if (a instanceof byte[]) return b instanceof byte[] && equals((byte[]) a, (byte[]) b);
    if (a instanceof char[]) return b instanceof char[] && equals((char[]) a, (char[]) b);
    if (a instanceof long[]) return b instanceof long[] && equals((long[]) a, (long[]) b);
    if (a instanceof double[]) return b instanceof double[] && equals((double[]) a, (double[]) b);
    if (a instanceof boolean[]) return b instanceof boolean[] && equals((boolean[]) a, (boolean[]) b);
    if (a instanceof float[]) return b instanceof float[] && equals((float[]) a, (float[]) b);
    if (a instanceof short[]) return b instanceof short[] && equals((short[]) a, (short[]) b);
    return Objects.equals(a, b);
  }

  private static int elementHashCode(Object element) {
    if (element instanceof Object[]) return deepHashCode((Object[]) element);
    if (element instanceof int[]) return hashCode((int[]) element);
    if (element instanceof byte[]) return hashCode((byte[]) element);
    if (element instanceof char[]) return hashCode((char[]) element);
    if (element instanceof long[]) return hashCode((long[]) element);
    if (element instanceof double[]) return hashCode((double[]) element);
    if (element instanceof boolean[]) return hashCode((boolean[]) element);
    if (element instanceof float[]) return hashCode((float[]) element);
    if (element instanceof short[]) return hashCode((short[]) element);
    return Objects.hashCode(element);
  }

  private static boolean isPrimitiveArray(Object value) {
    return value != null && !(value instanceof Object[]) && value.getClass().isArray();
  }

  private static Object[] boxed(Object primitives) {
    Object[] boxes = new Object[Array.getLength(primitives)];
    for (int i = 0; i < boxes.length; i++) boxes[i] = Array.get(primitives, i);
    return boxes;
  }

  public static int deepHashCode(Object[] array) {
    if (array == null) return 0;
    int hash = 1;
    for (Object element : array) hash = 31 * hash + elementHashCode(element);
    return hash;
  }

  public static String deepToString(Object[] array) {
    return describe(array, new ArrayList<>());
  }

  private static String describe(Object value, List<Object> enclosing) {
    if (!(value instanceof Object[])) return isPrimitiveArray(value) ? toString(boxed(value)) : String.valueOf(value);
    if (enclosing.contains(value)) return "[...]";
    enclosing.add(value);
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (Object element : (Object[]) value) text.add(describe(element, enclosing));
    enclosing.remove(value);
    return text.toString();
  }

  public static <T> void setAll(T[] array, IntFunction<? extends T> generator) {
    for (int i = 0; i < array.length; i++) array[i] = generator.apply(i);
  }

  public static <T> void parallelSetAll(T[] array, IntFunction<? extends T> generator) {
    setAll(array, generator);
  }

  public static <T> void parallelPrefix(T[] array, BinaryOperator<T> operator) {
    for (int i = 1; i < array.length; i++) array[i] = operator.apply(array[i - 1], array[i]);
  }

  public static <T> Spliterator<T> spliterator(T[] array) {
    return spliterator(array, 0, array.length);
  }

  public static <T> Spliterator<T> spliterator(T[] array, int from, int to) {
    return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  public static <T> Stream<T> stream(T[] array) {
    return stream(array, 0, array.length);
  }

  public static void setAll(int[] array, IntUnaryOperator generator) {
    for (int i = 0; i < array.length; i++) array[i] = generator.applyAsInt(i);
  }

  public static void parallelSetAll(int[] array, IntUnaryOperator generator) {
    setAll(array, generator);
  }

  public static void parallelPrefix(int[] array, IntBinaryOperator operator) {
    for (int i = 1; i < array.length; i++) array[i] = operator.applyAsInt(array[i - 1], array[i]);
  }

  public static Spliterator.OfInt spliterator(int[] array) {
    return spliterator(array, 0, array.length);
  }

  public static Spliterator.OfInt spliterator(int[] array, int from, int to) {
    return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  public static IntStream stream(int[] array) {
    return stream(array, 0, array.length);
  }

  public static void setAll(long[] array, IntToLongFunction generator) {
    for (int i = 0; i < array.length; i++) array[i] = generator.applyAsLong(i);
  }

  public static void parallelSetAll(long[] array, IntToLongFunction generator) {
    setAll(array, generator);
  }

  public static void parallelPrefix(long[] array, LongBinaryOperator operator) {
    for (int i = 1; i < array.length; i++) array[i] = operator.applyAsLong(array[i - 1], array[i]);
  }

  public static Spliterator.OfLong spliterator(long[] array) {
    return spliterator(array, 0, array.length);
  }

  public static Spliterator.OfLong spliterator(long[] array, int from, int to) {
    return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  public static LongStream stream(long[] array) {
    return stream(array, 0, array.length);
  }

  public static void setAll(double[] array, IntToDoubleFunction generator) {
    for (int i = 0; i < array.length; i++) array[i] = generator.applyAsDouble(i);
  }

  public static void parallelSetAll(double[] array, IntToDoubleFunction generator) {
    setAll(array, generator);
  }

  public static void parallelPrefix(double[] array, DoubleBinaryOperator operator) {
    for (int i = 1; i < array.length; i++) array[i] = operator.applyAsDouble(array[i - 1], array[i]);
  }

  public static Spliterator.OfDouble spliterator(double[] array) {
    return spliterator(array, 0, array.length);
  }

  public static Spliterator.OfDouble spliterator(double[] array, int from, int to) {
    return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  public static DoubleStream stream(double[] array) {
    return stream(array, 0, array.length);
  }

  public static <T> Stream<T> stream(T[] array, int from, int to) {
    return StreamSupport.stream(spliterator(array, from, to), false);
  }

  public static IntStream stream(int[] array, int from, int to) {
    return StreamSupport.intStream(spliterator(array, from, to), false);
  }

  public static LongStream stream(long[] array, int from, int to) {
    return StreamSupport.longStream(spliterator(array, from, to), false);
  }

  public static DoubleStream stream(double[] array, int from, int to) {
    return StreamSupport.doubleStream(spliterator(array, from, to), false);
  }

  public static int compareUnsigned(byte[] a, byte[] b) {
    int at = a == null || b == null ? -1 : mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Byte.compareUnsigned(a[at], b[at]) : compare(a, b);
  }

  public static int compareUnsigned(int[] a, int[] b) {
    int at = a == null || b == null ? -1 : mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Integer.compareUnsigned(a[at], b[at]) : compare(a, b);
  }

  public static int compareUnsigned(long[] a, long[] b) {
    int at = a == null || b == null ? -1 : mismatch(a, b);
    return at >= 0 && at < a.length && at < b.length ? Long.compareUnsigned(a[at], b[at]) : compare(a, b);
  }

  public static int compare(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Boolean.compare(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Byte.compare(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compareUnsigned(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Byte.compareUnsigned(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compare(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Short.compare(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compareUnsigned(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Short.compareUnsigned(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Character.compare(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Integer.compare(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compareUnsigned(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Integer.compareUnsigned(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Long.compare(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compareUnsigned(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Long.compareUnsigned(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compare(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Float.compare(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static int compare(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? Double.compare(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }

  public static <T> void parallelPrefix(T[] array, int from, int to, BinaryOperator<T> operator) {
    checkRange(array.length, from, to);
    for (int i = from + 1; i < to; i++) array[i] = operator.apply(array[i - 1], array[i]);
  }

  public static void parallelPrefix(int[] array, int from, int to, IntBinaryOperator operator) {
    checkRange(array.length, from, to);
    for (int i = from + 1; i < to; i++) array[i] = operator.applyAsInt(array[i - 1], array[i]);
  }

  public static void parallelPrefix(long[] array, int from, int to, LongBinaryOperator operator) {
    checkRange(array.length, from, to);
    for (int i = from + 1; i < to; i++) array[i] = operator.applyAsLong(array[i - 1], array[i]);
  }

  public static void parallelPrefix(double[] array, int from, int to, DoubleBinaryOperator operator) {
    checkRange(array.length, from, to);
    for (int i = from + 1; i < to; i++) array[i] = operator.applyAsDouble(array[i - 1], array[i]);
  }

  public static int compareUnsigned(short[] a, short[] b) {
    return a == null || b == null ? compare(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
  }

  public static <T extends Comparable<? super T>> void parallelSort(T[] array, int from, int to) {
    sort(array, from, to);
  }

  public static <T> void parallelSort(T[] array, int from, int to, Comparator<? super T> order) {
    sort(array, from, to, order);
  }

  public static <T> int mismatch(T[] a, T[] b, Comparator<? super T> order) {
    return mismatch(a, 0, a.length, b, 0, b.length, order);
  }

  public static <T> int mismatch(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
    checkRange(a.length, aFrom, aTo);
    checkRange(b.length, bFrom, bTo);
    int common = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < common; i++) if (Objects.compare(a[aFrom + i], b[bFrom + i], order) != 0) return i;
    return aTo - aFrom == bTo - bFrom ? -1 : common;
  }

  public static <T> boolean equals(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
    return mismatch(a, aFrom, aTo, b, bFrom, bTo, order) < 0;
  }

  public static <T extends Comparable<? super T>> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo) {
    return compare(a, aFrom, aTo, b, bFrom, bTo, Comparator.nullsFirst(Comparator.<T>naturalOrder()));
  }

  public static <T> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
    int at = mismatch(a, aFrom, aTo, b, bFrom, bTo, order);
    return at >= 0 && at < aTo - aFrom && at < bTo - bFrom
      ? order.compare(a[aFrom + at], b[bFrom + at])
      : aTo - aFrom - (bTo - bFrom);
  }
}
