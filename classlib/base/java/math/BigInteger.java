package java.math;

import java.util.Objects;
import java.util.Random;

/** An integer of any size, held as one of the host's. */
public class BigInteger extends Number implements Comparable<BigInteger> {

  public static final BigInteger ZERO = valueOf(0);
  public static final BigInteger ONE = valueOf(1);
  public static final BigInteger TWO = valueOf(2);
  public static final BigInteger TEN = valueOf(10);
  private final Object value;

  private BigInteger(Object value) {
    this.value = value;
  }

  public BigInteger(String text) {
    this(text, 10);
  }

  public BigInteger(String text, int radix) {
    this(parse(plainDigits(text, radix), radix));
  }

  public BigInteger(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public BigInteger(byte[] bytes, int offset, int length) {
    if (length == 0) throw new NumberFormatException("Zero length BigInteger");
    value = fromBytes(bytes, Objects.checkFromIndexSize(offset, length, bytes.length), length, true);
  }

  public BigInteger(int signum, byte[] magnitude) {
    this(signum, magnitude, 0, magnitude.length);
  }

  public BigInteger(int signum, byte[] magnitude, int offset, int length) {
    if (signum < -1 || signum > 1) throw new NumberFormatException("Invalid signum value");
    Object size = fromBytes(magnitude, Objects.checkFromIndexSize(offset, length, magnitude.length), length, false);
    if (signum == 0 && sign(size) != 0) throw new NumberFormatException("signum-magnitude mismatch");
    value = signum < 0 ? minus(ZERO.value, size) : size;
  }

  public BigInteger(int bits, Random random) {
    this(1, randomBytes(bits, random));
  }

  public BigInteger(int bits, int certainty, Random random) {
    this(probablePrime(bits, random).value);
  }

  private static byte[] randomBytes(int bits, Random random) {
    if (bits < 0) throw new IllegalArgumentException("numBits must be non-negative");
    byte[] bytes = new byte[(bits + 7) / 8];
    random.nextBytes(bytes);
    if (bits % 8 != 0) bytes[0] &= (byte) ((1 << (bits % 8)) - 1);
    return bytes;
  }

  private static String plainDigits(String text, int radix) {
    if (radix < 2 || radix > 36) throw new NumberFormatException("Radix out of range");
    if (text.lastIndexOf('-') > 0 || text.lastIndexOf('+') > 0) {
      throw new NumberFormatException("Illegal embedded sign character");
    }
    boolean negative = text.startsWith("-");
    int start = negative || text.startsWith("+") ? 1 : 0;
    if (start == text.length()) throw new NumberFormatException("Zero length BigInteger");
    StringBuilder plain = new StringBuilder(negative ? "-" : "");
    for (int i = start; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0) {
        throw new NumberFormatException(
          "For input string: \"" + text.substring(start) + "\"" + (radix == 10 ? "" : " under radix " + radix)
        );
      }
      plain.append(Character.forDigit(digit, radix));
    }
    return plain.toString();
  }

  private static native Object parse(String digits, int radix);

  private static native Object fromBytes(byte[] bytes, int offset, int length, boolean signed);

  private static native Object fromLong(long value);

  private static native void toBytes(Object a, byte[] target);

  private static native long toLong(Object a);

  private static native int toInt(Object a);

  private static native double toDouble(Object a);

  private static native float toFloat(Object a);

  private static native String toText(Object a, int radix);

  private static native int sign(Object a);

  private static native int order(Object a, Object b);

  private static native int bits(Object a);

  private static native int ones(Object a);

  private static native int hash(Object a);

  private static native Object shift(Object a, int left);

  private static native Object power(Object a, int exponent);

  private static native Object powerMod(Object a, Object exponent, Object modulus);

  private static native Object plus(Object a, Object b);

  public BigInteger add(BigInteger other) {
    return new BigInteger(plus(value, other.value));
  }

  private static native Object minus(Object a, Object b);

  public BigInteger subtract(BigInteger other) {
    return new BigInteger(minus(value, other.value));
  }

  private static native Object times(Object a, Object b);

  public BigInteger multiply(BigInteger other) {
    return new BigInteger(times(value, other.value));
  }

  private static native Object bitAnd(Object a, Object b);

  public BigInteger and(BigInteger other) {
    return new BigInteger(bitAnd(value, other.value));
  }

  private static native Object bitOr(Object a, Object b);

  public BigInteger or(BigInteger other) {
    return new BigInteger(bitOr(value, other.value));
  }

  private static native Object bitXor(Object a, Object b);

  public BigInteger xor(BigInteger other) {
    return new BigInteger(bitXor(value, other.value));
  }

  private static native Object commonDivisor(Object a, Object b);

  public BigInteger gcd(BigInteger other) {
    return new BigInteger(commonDivisor(value, other.value));
  }

  private static native Object quotient(Object a, Object b);

  public BigInteger divide(BigInteger divisor) {
    if (divisor.signum() == 0) throw new ArithmeticException("BigInteger divide by zero");
    return new BigInteger(quotient(value, divisor.value));
  }

  private static native Object rest(Object a, Object b);

  public BigInteger remainder(BigInteger divisor) {
    if (divisor.signum() == 0) throw new ArithmeticException("BigInteger divide by zero");
    return new BigInteger(rest(value, divisor.value));
  }

  public static BigInteger valueOf(long value) {
    return new BigInteger(fromLong(value));
  }

  public BigInteger[] divideAndRemainder(BigInteger divisor) {
    BigInteger quotient = divide(divisor);
    return new BigInteger[] { quotient, subtract(quotient.multiply(divisor)) };
  }

  private static void checkModulus(BigInteger modulus) {
    if (modulus.signum() <= 0) throw new ArithmeticException("BigInteger: modulus not positive");
  }

  public BigInteger mod(BigInteger modulus) {
    checkModulus(modulus);
    BigInteger rest = remainder(modulus);
    return rest.signum() < 0 ? rest.add(modulus) : rest;
  }

  public BigInteger pow(int exponent) {
    if (exponent < 0) throw new ArithmeticException("Negative exponent");
    return new BigInteger(power(value, exponent));
  }

  public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
    BigInteger base = exponent.signum() < 0 ? modInverse(modulus) : mod(modulus);
    return new BigInteger(powerMod(base.value, exponent.abs().value, modulus.value));
  }

  public BigInteger modInverse(BigInteger modulus) {
    BigInteger rest = mod(modulus);
    BigInteger previous = modulus;
    BigInteger factor = ONE;
    BigInteger previousFactor = ZERO;
    while (rest.signum() != 0) {
      BigInteger[] step = previous.divideAndRemainder(rest);
      BigInteger nextFactor = previousFactor.subtract(step[0].multiply(factor));
      previous = rest;
      rest = step[1];
      previousFactor = factor;
      factor = nextFactor;
    }
    if (!previous.equals(ONE)) throw new ArithmeticException("BigInteger not invertible.");
    return previousFactor.mod(modulus);
  }

  public BigInteger sqrt() {
    if (signum() < 0) throw new ArithmeticException("Negative BigInteger");
    if (signum() == 0) return ZERO;
    BigInteger root = ONE.shiftLeft((bitLength() + 1) / 2);
    while (true) {
      BigInteger better = root.add(divide(root)).shiftRight(1);
      if (better.compareTo(root) >= 0) return root;
      root = better;
    }
  }

  public BigInteger[] sqrtAndRemainder() {
    BigInteger root = sqrt();
    return new BigInteger[] { root, subtract(root.pow(2)) };
  }

  public BigInteger negate() {
    return ZERO.subtract(this);
  }

  public BigInteger abs() {
    return signum() < 0 ? negate() : this;
  }

  public int signum() {
    return sign(value);
  }

  public BigInteger not() {
    return negate().subtract(ONE);
  }

  public BigInteger andNot(BigInteger other) {
    return and(other.not());
  }

  public BigInteger shiftLeft(int distance) {
    return new BigInteger(shift(value, distance));
  }

  public BigInteger shiftRight(int distance) {
    return shiftLeft(-distance);
  }

  private static BigInteger bit(int index) {
    if (index < 0) throw new ArithmeticException("Negative bit address");
    return ONE.shiftLeft(index);
  }

  public boolean testBit(int index) {
    return and(bit(index)).signum() != 0;
  }

  public BigInteger setBit(int index) {
    return or(bit(index));
  }

  public BigInteger clearBit(int index) {
    return andNot(bit(index));
  }

  public BigInteger flipBit(int index) {
    return xor(bit(index));
  }

  public int getLowestSetBit() {
    return and(negate()).bitLength() - 1;
  }

  public int bitLength() {
    return bits(value);
  }

  public int bitCount() {
    return ones(value);
  }

  public boolean isProbablePrime(int certainty) {
    return certainty <= 0 || Primes.isPrime(abs());
  }

  public BigInteger nextProbablePrime() {
    if (signum() < 0) throw new ArithmeticException("start < 0: " + this);
    BigInteger candidate = add(ONE);
    while (!Primes.isPrime(candidate)) candidate = candidate.add(ONE);
    return candidate;
  }

  public static BigInteger probablePrime(int bits, Random random) {
    if (bits < 2) throw new ArithmeticException("bitLength < 2");
    while (true) {
      BigInteger candidate = new BigInteger(bits, random).setBit(bits - 1);
      if (Primes.isPrime(candidate)) return candidate;
    }
  }

  public int compareTo(BigInteger other) {
    return order(value, other.value);
  }

  public boolean equals(Object other) {
    return other instanceof BigInteger && compareTo((BigInteger) other) == 0;
  }

  public int hashCode() {
    return hash(value);
  }

  public BigInteger min(BigInteger other) {
    return compareTo(other) < 0 ? this : other;
  }

  public BigInteger max(BigInteger other) {
    return compareTo(other) > 0 ? this : other;
  }

  public String toString() {
    return toText(value, 10);
  }

  public String toString(int radix) {
    return toText(value, radix < 2 || radix > 36 ? 10 : radix);
  }

  public byte[] toByteArray() {
    byte[] bytes = new byte[bitLength() / 8 + 1];
    toBytes(value, bytes);
    return bytes;
  }

  public int intValue() {
    return toInt(value);
  }

  public long longValue() {
    return toLong(value);
  }

  public float floatValue() {
    return toFloat(value);
  }

  public double doubleValue() {
    return toDouble(value);
  }

  public byte byteValueExact() {
    if (bitLength() > 7) throw new ArithmeticException("BigInteger out of byte range");
    return byteValue();
  }

  public short shortValueExact() {
    if (bitLength() > 15) throw new ArithmeticException("BigInteger out of short range");
    return shortValue();
  }

  public int intValueExact() {
    if (bitLength() > 31) throw new ArithmeticException("BigInteger out of int range");
    return intValue();
  }

  public long longValueExact() {
    if (bitLength() > 63) throw new ArithmeticException("BigInteger out of long range");
    return longValue();
  }

  public BigInteger parallelMultiply(BigInteger other) {
    return multiply(other);
  }
}
