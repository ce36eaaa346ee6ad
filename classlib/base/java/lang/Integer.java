package java.lang;

import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.lang.invoke.MethodHandles;
import java.util.Optional;

/** A boxed int, and the operations on int values. */
public final class Integer extends Number implements Comparable<Integer>, Constable, ConstantDesc {

  public static final int MIN_VALUE = 0x80000000;
  public static final int MAX_VALUE = 0x7fffffff;
  public static final int SIZE = 32;
  public static final int BYTES = 4;
  public static final Class<Integer> TYPE = (Class<Integer>) Class.primitive("int");
  /** Filled on demand, so that the class initialises without a loop. */
  private static final Integer[] SMALL = new Integer[256];
  private final int value;

  public Integer(int value) {
    this.value = value;
  }

  public Integer(String text) {
    this(parseInt(text));
  }

  public static Integer valueOf(String text) {
    return valueOf(parseInt(text));
  }

  public int intValue() {
    return value;
  }

  public long longValue() {
    return (long) value;
  }

  public float floatValue() {
    return (float) value;
  }

  public double doubleValue() {
    return (double) value;
  }

  public String toString() {
    return toString(value);
  }

  public int hashCode() {
    return hashCode(value);
  }

  public int compareTo(Integer other) {
    return compare(value, other.value);
  }

  public static Integer valueOf(int value) {
    if (value < -128 || value > 127) return new Integer(value);
    int slot = value + 128;
    Integer box = SMALL[slot];
    return box != null ? box : (SMALL[slot] = new Integer(value));
  }

  public static Integer valueOf(String text, int radix) {
    return valueOf(parseInt(text, radix));
  }

  public static int parseInt(String text) {
    return parseInt(text, 10);
  }

  public boolean equals(Object other) {
    return other instanceof Integer && ((Integer) other).value == value;
  }

  public static int parseInt(CharSequence text, int start, int end, int radix) {
    return parseInt(text.subSequence(start, end).toString(), radix);
  }

  public static int parseInt(String text, int radix) {
    int start = NumberText.firstDigit(text, radix);
    boolean negative = text.charAt(0) == '-';
    // The sum is kept negative because MIN_VALUE has no positive counterpart.
    int floor = MIN_VALUE / radix;
    int sum = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0 || sum < floor) throw NumberText.malformed(text, radix);
      sum = sum * radix - digit;
      if (sum > 0) throw NumberText.malformed(text, radix);
    }
    if (negative) return sum;
    if (sum == MIN_VALUE) throw NumberText.malformed(text, radix);
    return -sum;
  }

  public static int parseUnsignedInt(String text) {
    return parseUnsignedInt(text, 10);
  }

  public static int parseUnsignedInt(String text, int radix) {
    if (text != null && text.startsWith("-")) {
      throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
    }
    int start = NumberText.firstDigit(text, radix);
    int ceiling = divideUnsigned(-1, radix);
    int sum = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0) throw NumberText.malformed(text, radix);
      int next = sum * radix + digit;
      if (compareUnsigned(sum, ceiling) > 0 || compareUnsigned(next, digit) < 0) {
        // What is not even a long is reported as malformed.
        Long.parseLong(text, radix);
        throw new NumberFormatException("String value " + text + " exceeds range of unsigned int.");
      }
      sum = next;
    }
    return sum;
  }

  public static Integer decode(String text) {
    return valueOf(NumberText.withoutPrefix(text), NumberText.radixOf(text));
  }

  public static Integer getInteger(String property) {
    return getInteger(property, null);
  }

  public static Integer getInteger(String property, int fallback) {
    return getInteger(property, valueOf(fallback));
  }

  public static Integer getInteger(String property, Integer fallback) {
    String text = property == null || property.isEmpty() ? null : System.getProperty(property);
    try {
      return text == null ? fallback : decode(text);
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  public static native String toString(int value);

  public static native String toString(int value, int radix);

  public static native String toUnsignedString(int value, int radix);

  public static String toUnsignedString(int value) {
    return toUnsignedString(value, 10);
  }

  public static String toHexString(int value) {
    return toUnsignedString(value, 16);
  }

  public static String toOctalString(int value) {
    return toUnsignedString(value, 8);
  }

  public static String toBinaryString(int value) {
    return toUnsignedString(value, 2);
  }

  public static int compare(int a, int b) {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  public static int compareUnsigned(int a, int b) {
    return compare(a ^ MIN_VALUE, b ^ MIN_VALUE);
  }

  public static int signum(int value) {
    return compare(value, 0);
  }

  public static int highestOneBit(int value) {
    return value == 0 ? 0 : 1 << (31 - numberOfLeadingZeros(value));
  }

  public static int lowestOneBit(int value) {
    return value & -value;
  }

  public static int rotateLeft(int value, int distance) {
    return (value << distance) | (value >>> -distance);
  }

  public static int rotateRight(int value, int distance) {
    return (value >>> distance) | (value << -distance);
  }

  public static int hashCode(int value) {
    return value;
  }

  public static long toUnsignedLong(int value) {
    return value & 0xffffffffL;
  }

  public static native int divideUnsigned(int dividend, int divisor);

  public static int remainderUnsigned(int dividend, int divisor) {
    return dividend - divideUnsigned(dividend, divisor) * divisor;
  }

  public static native int numberOfLeadingZeros(int value);

  public static int numberOfTrailingZeros(int value) {
    return 32 - numberOfLeadingZeros(~value & (value - 1));
  }

  public static int bitCount(int value) {
    int pairs = value - ((value >>> 1) & 0x55555555);
    int nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    return (((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f) * 0x01010101) >>> 24;
  }

  public static int reverseBytes(int value) {
    return (rotateLeft(value, 8) & 0x00ff00ff) | (rotateRight(value, 8) & 0xff00ff00);
  }

  public static int reverse(int value) {
    return reverseBytes(swap(swap(swap(value, 0x55555555, 1), 0x33333333, 2), 0x0f0f0f0f, 4));
  }

  private static int swap(int value, int mask, int distance) {
    return ((value & mask) << distance) | ((value >>> distance) & mask);
  }

  public static int sum(int a, int b) {
    return a + b;
  }

  public static int max(int a, int b) {
    return Math.max(a, b);
  }

  public static int min(int a, int b) {
    return Math.min(a, b);
  }

  public static int parseUnsignedInt(CharSequence text, int start, int end, int radix) {
    return parseUnsignedInt(text.subSequence(start, end).toString(), radix);
  }

  public Optional<Integer> describeConstable() {
    return Optional.of(this);
  }

  public Integer resolveConstantDesc(MethodHandles.Lookup lookup) {
    return this;
  }

  public static int compress(int value, int mask) {
    int result = 0;
    for (int bit = 1; mask != 0; mask &= mask - 1, bit <<= 1) if ((value & mask & -mask) != 0) result |= bit;
    return result;
  }

  public static int expand(int value, int mask) {
    int result = 0;
    for (; mask != 0; mask &= mask - 1, value >>>= 1) if ((value & 1) != 0) result |= mask & -mask;
    return result;
  }
}
