package eve.math;

import eve.util.ByteArray;
import eve.util.ByteEncodable;
import eve.util.CharArray;
import eve.util.Utils;

/** Eve's name for Java's decimal of any size, which prints without an exponent. */
public class BigDecimal extends Number implements Comparable, ByteEncodable {

  public static final int ROUND_CEILING = 2;
  public static final int ROUND_DOWN = 1;
  public static final int ROUND_FLOOR = 3;
  public static final int ROUND_HALF_DOWN = 5;
  public static final int ROUND_HALF_EVEN = 6;
  public static final int ROUND_HALF_UP = 4;
  public static final int ROUND_UNNECESSARY = 7;
  public static final int ROUND_UP = 0;

  private final java.math.BigDecimal value;

  private BigDecimal(java.math.BigDecimal value) {
    this.value = value.scale() < 0 ? value.setScale(0) : value;
  }

  public BigDecimal(double value) {
    this(new java.math.BigDecimal(value));
  }

  public BigDecimal(String text) {
    this(new java.math.BigDecimal(text));
  }

  public BigDecimal(BigInteger value) {
    this(value, 0);
  }

  public BigDecimal(BigInteger unscaled, int scale) {
    this(new java.math.BigDecimal(unscaled.value, scale));
  }

  public BigDecimal(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public BigDecimal(byte[] bytes, int start, int length) {
    this(new BigInteger(bytes, start + 4, length - 4), Utils.readInt(bytes, start, 4));
  }

  public static BigDecimal valueOf(long value) {
    return valueOf(value, 0);
  }

  public static BigDecimal valueOf(long unscaled, int scale) {
    return new BigDecimal(BigInteger.valueOf(unscaled), scale);
  }

  public static BigDecimal toEveBigDecimal(java.math.BigDecimal value) {
    return new BigDecimal(value);
  }

  public static java.math.BigDecimal toJavaBigDecimal(BigDecimal decimal) {
    return decimal.value;
  }

  public BigInteger toBigInteger() {
    return new BigInteger(value.toBigInteger());
  }

  public BigInteger unscaledValue() {
    return new BigInteger(value.unscaledValue());
  }

  public String toString() {
    return value.toPlainString();
  }

  /** The scale in four bytes, then the unscaled value. */
  public byte[] toByteArray() {
    ByteArray bytes = new ByteArray();
    bytes.appendInt(scale());
    unscaledValue().encodeBytes(bytes);
    return bytes.toBytes();
  }

  public BigDecimal abs() {
    return new BigDecimal(value.abs());
  }

  public BigDecimal negate() {
    return new BigDecimal(value.negate());
  }

  public BigDecimal add(BigDecimal other) {
    return new BigDecimal(value.add(other.value));
  }

  public BigDecimal subtract(BigDecimal other) {
    return new BigDecimal(value.subtract(other.value));
  }

  public BigDecimal multiply(BigDecimal other) {
    return new BigDecimal(value.multiply(other.value));
  }

  public BigDecimal max(BigDecimal other) {
    return new BigDecimal(value.max(other.value));
  }

  public BigDecimal min(BigDecimal other) {
    return new BigDecimal(value.min(other.value));
  }

  public int signum() {
    return value.signum();
  }

  public int compareTo(BigDecimal other) {
    return value.compareTo(other.value);
  }

  public int intValue() {
    return value.intValue();
  }

  public long longValue() {
    return value.longValue();
  }

  public float floatValue() {
    return value.floatValue();
  }

  public double doubleValue() {
    return value.doubleValue();
  }

  public int hashCode() {
    return value.hashCode();
  }

  public BigDecimal divide(BigDecimal other, int rounding) {
    return new BigDecimal(value.divide(other.value, rounding));
  }

  public BigDecimal divide(BigDecimal other, int scale, int rounding) {
    return new BigDecimal(value.divide(other.value, scale, rounding));
  }

  public BigDecimal movePointLeft(int n) {
    return new BigDecimal(value.movePointLeft(n));
  }

  public BigDecimal movePointRight(int n) {
    return new BigDecimal(value.movePointRight(n));
  }

  public int scale() {
    return value.scale();
  }

  public BigDecimal setScale(int n) {
    return new BigDecimal(value.setScale(n));
  }

  public BigDecimal setScale(int scale, int rounding) {
    return new BigDecimal(value.setScale(scale, rounding));
  }

  public int compareTo(Object other) {
    return compareTo((BigDecimal) other);
  }

  public boolean equals(Object other) {
    return other instanceof BigDecimal && value.equals(((BigDecimal) other).value);
  }

  public CharArray toString(CharArray destination) {
    return CharArray.unNull(destination).append(toString());
  }

  /** Both store the bytes unless the destination is null, and give their number. */
  public int write(byte[] destination, int at) {
    byte[] bytes = toByteArray();
    if (destination != null) System.arraycopy(bytes, 0, destination, at, bytes.length);
    return bytes.length;
  }

  public int encodeBytes(ByteArray destination) {
    byte[] bytes = toByteArray();
    if (destination != null) destination.append(bytes, 0, bytes.length);
    return bytes.length;
  }

  public static int compareEncoded(byte[] one, int oneStart, int oneLength, byte[] two, int twoStart, int twoLength) {
    return new BigDecimal(one, oneStart, oneLength).compareTo(new BigDecimal(two, twoStart, twoLength));
  }
}
