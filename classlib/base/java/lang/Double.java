package java.lang;

import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.lang.invoke.MethodHandles;
import java.util.Optional;

/** A boxed double, and the operations on double values. */
public final class Double extends Number implements Comparable<Double>, Constable, ConstantDesc {

  public static final double MIN_VALUE = 0x0.0000000000001P-1022;
  public static final double MAX_VALUE = 0x1.fffffffffffffP+1023;

  public static final int PRECISION = 53;

  public static final int SIZE = 64;
  public static final int BYTES = 8;
  public static final Class<Double> TYPE = (Class<Double>) Class.primitive("double");
  public static final double POSITIVE_INFINITY = 1.0 / 0;
  public static final double NEGATIVE_INFINITY = -1.0 / 0;
  public static final double NaN = 0.0 / 0;
  public static final double MIN_NORMAL = 0x1.0p-1022;
  public static final int MAX_EXPONENT = 1023;
  public static final int MIN_EXPONENT = -1022;
  private final double value;

  public Double(double value) {
    this.value = value;
  }

  public Double(String text) {
    this(parseDouble(text));
  }

  public static Double valueOf(String text) {
    return valueOf(parseDouble(text));
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return (long) value;
  }

  public float floatValue() {
    return (float) value;
  }

  public double doubleValue() {
    return value;
  }

  public String toString() {
    return toString(value);
  }

  public int hashCode() {
    return hashCode(value);
  }

  public int compareTo(Double other) {
    return compare(value, other.value);
  }

  public static Double valueOf(double value) {
    return new Double(value);
  }

  public static native double parseDouble(String text);

  public static native String toString(double value);

  public static native long doubleToRawLongBits(double value);

  public static native double longBitsToDouble(long bits);

  public static long doubleToLongBits(double value) {
    return value != value ? 0x7ff8000000000000L : doubleToRawLongBits(value);
  }

  public static boolean isNaN(double value) {
    return value != value;
  }

  public static boolean isInfinite(double value) {
    return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
  }

  public static boolean isFinite(double value) {
    return value - value == 0;
  }

  public boolean isNaN() {
    return isNaN(value);
  }

  public boolean isInfinite() {
    return isInfinite(value);
  }

  public boolean equals(Object other) {
    return other instanceof Double && compare(value, ((Double) other).value) == 0;
  }

  public static int compare(double a, double b) {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a == b) return a != 0 || 1 / a == 1 / b ? 0 : 1 / a < 0 ? -1 : 1;
    return Boolean.compare(a != a, b != b);
  }

  public static int hashCode(double value) {
    return Long.hashCode(doubleToLongBits(value));
  }

  public static String toHexString(double value) {
    if (!isFinite(value)) return toString(value);
    long bits = doubleToRawLongBits(value);
    String fraction = Long.toHexString((bits & 0xfffffffffffffL) | (1L << 52));
    int end = fraction.length();
    while (end > 2 && fraction.charAt(end - 1) == '0') end--;
    int exponent = value == 0 ? 0 : Math.max(Math.getExponent(value), MIN_EXPONENT);
    return (
      (bits < 0 ? "-0x" : "0x") +
      (Math.abs(value) < MIN_NORMAL ? "0." : "1.") +
      fraction.substring(1, end) +
      "p" +
      exponent
    );
  }

  public static double sum(double a, double b) {
    return a + b;
  }

  public static double max(double a, double b) {
    return Math.max(a, b);
  }

  public static double min(double a, double b) {
    return Math.min(a, b);
  }

  public Optional<Double> describeConstable() {
    return Optional.of(this);
  }

  public Double resolveConstantDesc(MethodHandles.Lookup lookup) {
    return this;
  }
}
