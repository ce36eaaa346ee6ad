package eve.math;

import eve.util.ByteArray;
import eve.util.ByteEncodable;
import eve.util.CharArray;
import java.util.Arrays;
import java.util.Random;

/** Eve's name for Java's integer of any size. */
public class BigInteger extends Number implements Comparable, ByteEncodable {

  public static final BigInteger ZERO = valueOf(0);
  public static final BigInteger ONE = valueOf(1);
  final java.math.BigInteger value;

  BigInteger(java.math.BigInteger value) {
    this.value = value;
  }

  public BigInteger(int value) {
    this(java.math.BigInteger.valueOf(value));
  }

  public BigInteger(String digits) {
    this(digits, 10);
  }

  public BigInteger(String digits, int radix) {
    this(new java.math.BigInteger(digits, radix));
  }

  public BigInteger(byte[] bytes) {
    this(new java.math.BigInteger(bytes));
  }

  public BigInteger(byte[] bytes, int start, int length) {
    this(Arrays.copyOfRange(bytes, start, start + length));
  }

  public BigInteger(int sign, byte[] magnitude) {
    this(new java.math.BigInteger(sign, magnitude));
  }

  public BigInteger(int bits, Random random) {
    this(new java.math.BigInteger(bits, random));
  }

  public BigInteger(int bits, int certainty, Random random) {
    this(new java.math.BigInteger(bits, certainty, random));
  }

  public static BigInteger valueOf(long value) {
    return new BigInteger(java.math.BigInteger.valueOf(value));
  }

  public static BigInteger probablePrime(int bits, Random random) {
    return new BigInteger(bits, 100, random);
  }

  public BigInteger[] divideAndRemainder(BigInteger other) {
    return new BigInteger[] { divide(other), remainder(other) };
  }

  public String toString(int radix) {
    return value.toString(radix);
  }

  public BigInteger abs() {
    return new BigInteger(value.abs());
  }

  public BigInteger negate() {
    return new BigInteger(value.negate());
  }

  public BigInteger add(BigInteger other) {
    return new BigInteger(value.add(other.value));
  }

  public BigInteger subtract(BigInteger other) {
    return new BigInteger(value.subtract(other.value));
  }

  public BigInteger multiply(BigInteger other) {
    return new BigInteger(value.multiply(other.value));
  }

  public BigInteger max(BigInteger other) {
    return new BigInteger(value.max(other.value));
  }

  public BigInteger min(BigInteger other) {
    return new BigInteger(value.min(other.value));
  }

  public int signum() {
    return value.signum();
  }

  public int compareTo(BigInteger other) {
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

  public BigInteger divide(BigInteger other) {
    return new BigInteger(value.divide(other.value));
  }

  public BigInteger remainder(BigInteger other) {
    return new BigInteger(value.remainder(other.value));
  }

  public BigInteger mod(BigInteger other) {
    return new BigInteger(value.mod(other.value));
  }

  public BigInteger modInverse(BigInteger other) {
    return new BigInteger(value.modInverse(other.value));
  }

  public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
    return new BigInteger(value.modPow(exponent.value, modulus.value));
  }

  public BigInteger gcd(BigInteger other) {
    return new BigInteger(value.gcd(other.value));
  }

  public BigInteger pow(int n) {
    return new BigInteger(value.pow(n));
  }

  public BigInteger and(BigInteger other) {
    return new BigInteger(value.and(other.value));
  }

  public BigInteger andNot(BigInteger other) {
    return new BigInteger(value.andNot(other.value));
  }

  public BigInteger or(BigInteger other) {
    return new BigInteger(value.or(other.value));
  }

  public BigInteger xor(BigInteger other) {
    return new BigInteger(value.xor(other.value));
  }

  public BigInteger not() {
    return new BigInteger(value.not());
  }

  public BigInteger shiftLeft(int n) {
    return new BigInteger(value.shiftLeft(n));
  }

  public BigInteger shiftRight(int n) {
    return new BigInteger(value.shiftRight(n));
  }

  public BigInteger setBit(int n) {
    return new BigInteger(value.setBit(n));
  }

  public BigInteger clearBit(int n) {
    return new BigInteger(value.clearBit(n));
  }

  public BigInteger flipBit(int n) {
    return new BigInteger(value.flipBit(n));
  }

  public boolean testBit(int n) {
    return value.testBit(n);
  }

  public boolean isProbablePrime(int n) {
    return value.isProbablePrime(n);
  }

  public int bitCount() {
    return value.bitCount();
  }

  public int bitLength() {
    return value.bitLength();
  }

  public int getLowestSetBit() {
    return value.getLowestSetBit();
  }

  public byte[] toByteArray() {
    return value.toByteArray();
  }

  public String toString() {
    return value.toString();
  }

  public int compareTo(Object other) {
    return compareTo((BigInteger) other);
  }

  public boolean equals(Object other) {
    return other instanceof BigInteger && value.equals(((BigInteger) other).value);
  }

  public CharArray toString(CharArray destination, int radix) {
    return CharArray.unNull(destination).append(toString(radix));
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
}
