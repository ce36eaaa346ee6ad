package java.lang;

import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.lang.invoke.MethodHandles;
import java.util.Optional;

/** A boxed float, and the operations on float values. */
public final class Float extends Number implements Comparable<Float>, Constable, ConstantDesc {

  public static final float MIN_VALUE = 0x0.000002P-126f;
  public static final float MAX_VALUE = 0x1.fffffeP+127f;

  public static final int PRECISION = 24;

  public static final int SIZE = 32;
  public static final int BYTES = 4;
  public static final Class<Float> TYPE = (Class<Float>) Class.primitive("float");
  public static final float POSITIVE_INFINITY = 1.0f / 0;
  public static final float NEGATIVE_INFINITY = -1.0f / 0;
  public static final float NaN = 0.0f / 0;
  public static final float MIN_NORMAL = 0x1.0p-126f;
  public static final int MAX_EXPONENT = 127;
  public static final int MIN_EXPONENT = -126;
  private final float value;

  public Float(float value) {
    this.value = value;
  }

  public Float(String text) {
    this(parseFloat(text));
  }

  public static Float valueOf(String text) {
    return valueOf(parseFloat(text));
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return (long) value;
  }

  public float floatValue() {
    return value;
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

  public int compareTo(Float other) {
    return compare(value, other.value);
  }

  public static Float valueOf(float value) {
    return new Float(value);
  }

  public static native float parseFloat(String text);

  public static native String toString(float value);

  public static native int floatToRawIntBits(float value);

  public static native float intBitsToFloat(int bits);

  public static int floatToIntBits(float value) {
    return value != value ? 0x7fc00000 : floatToRawIntBits(value);
  }

  public static boolean isNaN(float value) {
    return value != value;
  }

  public static boolean isInfinite(float value) {
    return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
  }

  public static boolean isFinite(float value) {
    return value - value == 0;
  }

  public boolean isNaN() {
    return isNaN(value);
  }

  public boolean isInfinite() {
    return isInfinite(value);
  }

  public boolean equals(Object other) {
    return other instanceof Float && compare(value, ((Float) other).value) == 0;
  }

  public static int compare(float a, float b) {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a == b) return a != 0 || 1 / a == 1 / b ? 0 : 1 / a < 0 ? -1 : 1;
    return Boolean.compare(a != a, b != b);
  }

  public Float(double value) {
    this.value = (float) value;
  }

  public static int hashCode(float value) {
    return floatToIntBits(value);
  }

  public static String toHexString(float value) {
    boolean subnormal = value != 0 && Math.abs(value) < MIN_NORMAL;
    return subnormal ? Double.toHexString(value * 0x1p-896).replace("p-1022", "p-126") : Double.toHexString(value);
  }

  public static float sum(float a, float b) {
    return a + b;
  }

  public static float max(float a, float b) {
    return Math.max(a, b);
  }

  public static float min(float a, float b) {
    return Math.min(a, b);
  }

  public Optional<Float> describeConstable() {
    return Optional.of(this);
  }

  public Float resolveConstantDesc(MethodHandles.Lookup lookup) {
    return this;
  }

  public static float float16ToFloat(short half) {
    int exponent = (half >> 10) & 31;
    int fraction = half & 0x3ff;
    if (exponent == 31) return intBitsToFloat(((half & 0x8000) << 16) | 0x7f800000 | (fraction << 13));
    float magnitude = exponent == 0 ? fraction * 0x1p-24f : Math.scalb((float) (fraction + 0x400), exponent - 25);
    return half < 0 ? -magnitude : magnitude;
  }

  public static short floatToFloat16(float value) {
    int sign = (floatToRawIntBits(value) >> 16) & 0x8000;
    if (isNaN(value)) return (short) (sign | 0x7e00);
    int exponent = Math.max(Math.getExponent(value), -14);
    // A significand that rounds up to 2048 carries into the exponent.
    double significand = Math.rint(Math.scalb((double) Math.abs(value), 10 - exponent));
    return (short) (sign | (int) Math.min(((exponent + 14) << 10) + significand, 0x7c00));
  }
}
