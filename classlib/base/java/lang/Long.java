package java.lang;

import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.lang.invoke.MethodHandles;
import java.util.Optional;

/** A boxed long, and the operations on long values. */
public final class Long extends Number implements Comparable<Long>, Constable, ConstantDesc {

  public static final long MIN_VALUE = 0x8000000000000000L;
  public static final long MAX_VALUE = 0x7fffffffffffffffL;
  public static final int SIZE = 64;
  public static final int BYTES = 8;
  public static final Class<Long> TYPE = (Class<Long>) Class.primitive("long");
  /** Filled on demand, so that the class initialises without a loop. */
  private static final Long[] SMALL = new Long[256];
  private final long value;

  public Long(long value) {
    this.value = value;
  }

  public Long(String text) {
    this(parseLong(text));
  }

  public static Long valueOf(String text) {
    return valueOf(parseLong(text));
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return value;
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

  public int compareTo(Long other) {
    return compare(value, other.value);
  }

  public static Long valueOf(long value) {
    if (value < -128 || value > 127) return new Long(value);
    int slot = (int) value + 128;
    Long box = SMALL[slot];
    return box != null ? box : (SMALL[slot] = new Long(value));
  }

  public static Long valueOf(String text, int radix) {
    return valueOf(parseLong(text, radix));
  }

  public static long parseLong(String text) {
    return parseLong(text, 10);
  }

  public boolean equals(Object other) {
    return other instanceof Long && ((Long) other).value == value;
  }

  public static long parseLong(CharSequence text, int start, int end, int radix) {
    return parseLong(text.subSequence(start, end).toString(), radix);
  }

  public static long parseLong(String text, int radix) {
    int start = NumberText.firstDigit(text, radix);
    boolean negative = text.charAt(0) == '-';
    // The sum is kept negative because MIN_VALUE has no positive counterpart.
    long floor = MIN_VALUE / radix;
    long sum = 0;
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

  public static long parseUnsignedLong(String text) {
    return parseUnsignedLong(text, 10);
  }

  public static long parseUnsignedLong(String text, int radix) {
    if (text != null && text.startsWith("-")) {
      throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
    }
    int start = NumberText.firstDigit(text, radix);
    long ceiling = divideUnsigned(-1, radix);
    long sum = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0) throw NumberText.malformed(text, radix);
      long next = sum * radix + digit;
      if (compareUnsigned(sum, ceiling) > 0 || compareUnsigned(next, digit) < 0) {
        throw new NumberFormatException("String value " + text + " exceeds range of unsigned long.");
      }
      sum = next;
    }
    return sum;
  }

  public static Long decode(String text) {
    return valueOf(NumberText.withoutPrefix(text), NumberText.radixOf(text));
  }

  public static Long getLong(String property) {
    return getLong(property, null);
  }

  public static Long getLong(String property, long fallback) {
    return getLong(property, valueOf(fallback));
  }

  public static Long getLong(String property, Long fallback) {
    String text = property == null || property.isEmpty() ? null : System.getProperty(property);
    try {
      return text == null ? fallback : decode(text);
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  public static native String toString(long value);

  public static native String toString(long value, int radix);

  public static native String toUnsignedString(long value, int radix);

  public static String toUnsignedString(long value) {
    return toUnsignedString(value, 10);
  }

  public static String toHexString(long value) {
    return toUnsignedString(value, 16);
  }

  public static String toOctalString(long value) {
    return toUnsignedString(value, 8);
  }

  public static String toBinaryString(long value) {
    return toUnsignedString(value, 2);
  }

  public static int compare(long a, long b) {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  public static int compareUnsigned(long a, long b) {
    return compare(a ^ MIN_VALUE, b ^ MIN_VALUE);
  }

  public static int signum(long value) {
    return compare(value, 0);
  }

  public static long highestOneBit(long value) {
    return value == 0 ? 0 : 1L << (63 - numberOfLeadingZeros(value));
  }

  public static long lowestOneBit(long value) {
    return value & -value;
  }

  public static long rotateLeft(long value, int distance) {
    return (value << distance) | (value >>> -distance);
  }

  public static long rotateRight(long value, int distance) {
    return (value >>> distance) | (value << -distance);
  }

  public static int hashCode(long value) {
    return (int) value ^ high(value);
  }

  private static int high(long value) {
    return (int) (value >>> 32);
  }

  private static long join(int high, int low) {
    return ((long) high << 32) | (low & 0xffffffffL);
  }

  public static native long divideUnsigned(long dividend, long divisor);

  public static long remainderUnsigned(long dividend, long divisor) {
    return dividend - divideUnsigned(dividend, divisor) * divisor;
  }

  public static int numberOfLeadingZeros(long value) {
    int high = high(value);
    return high != 0 ? Integer.numberOfLeadingZeros(high) : 32 + Integer.numberOfLeadingZeros((int) value);
  }

  public static int numberOfTrailingZeros(long value) {
    int low = (int) value;
    return low != 0 ? Integer.numberOfTrailingZeros(low) : 32 + Integer.numberOfTrailingZeros(high(value));
  }

  public static int bitCount(long value) {
    return Integer.bitCount((int) value) + Integer.bitCount(high(value));
  }

  public static long reverseBytes(long value) {
    return join(Integer.reverseBytes((int) value), Integer.reverseBytes(high(value)));
  }

  public static long reverse(long value) {
    return join(Integer.reverse((int) value), Integer.reverse(high(value)));
  }

  public static long sum(long a, long b) {
    return a + b;
  }

  public static long max(long a, long b) {
    return Math.max(a, b);
  }

  public static long min(long a, long b) {
    return Math.min(a, b);
  }

  public static long parseUnsignedLong(CharSequence text, int start, int end, int radix) {
    return parseUnsignedLong(text.subSequence(start, end).toString(), radix);
  }

  public Optional<Long> describeConstable() {
    return Optional.of(this);
  }

  public Long resolveConstantDesc(MethodHandles.Lookup lookup) {
    return this;
  }

  public static long compress(long value, long mask) {
    long result = 0;
    for (long bit = 1; mask != 0; mask &= mask - 1, bit <<= 1) if ((value & mask & -mask) != 0) result |= bit;
    return result;
  }

  public static long expand(long value, long mask) {
    long result = 0;
    for (; mask != 0; mask &= mask - 1, value >>>= 1) if ((value & 1) != 0) result |= mask & -mask;
    return result;
  }
}
