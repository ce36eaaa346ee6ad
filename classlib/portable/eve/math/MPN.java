package eve.math;

import eve.util.ByteArray;
import eve.util.ByteEncodable;
import eve.util.ByteEncoder;
import eve.util.Utils;
import java.io.StreamCorruptedException;
import java.util.Arrays;

/**
 * An integer that changes in place, held in two's complement with the lowest word first. The static methods work on
 * arrays of unsigned words, as GMP's mpn functions of the same names do.
 */
public class MPN implements ByteEncodable {

  public int length = 1;
  public int[] words;

  public MPN() {
    this(1);
  }

  public MPN(int capacity) {
    words = new int[Math.max(capacity, 1)];
  }

  public MPN(byte[] encoded, int start, int count) throws StreamCorruptedException {
    int size = ByteEncoder.sizeOfData(encoded, start, count);
    try {
      if (encoded[start] == 'i') words = (int[]) new ByteEncoder().decodeObject(encoded, start, size, null);
    } catch (ClassNotFoundException impossible) {
      throw new IllegalStateException(impossible);
    }
    if (words == null || words.length == 0) throw new StreamCorruptedException("The bytes are not a number");
    length = words.length;
  }

  public int encodeBytes(ByteArray destination) {
    return new ByteEncoder().encodeObject(destination, Arrays.copyOf(words, length));
  }

  private static byte[] bytesOf(int[] words, int start, int count) {
    byte[] bytes = new byte[4 * count];
    for (int i = 0; i < count; i++) Utils.writeInt(words[start + i], bytes, bytes.length - 4 * i - 4, 4);
    return bytes;
  }

  private static java.math.BigInteger read(int[] words, int start, int count) {
    return new java.math.BigInteger(1, bytesOf(words, start, count));
  }

  private static java.math.BigInteger unsigned(int word) {
    return java.math.BigInteger.valueOf(word & 0xffffffffL);
  }

  /** Gives the word above those that it stores. */
  private static int write(java.math.BigInteger value, int[] words, int start, int count) {
    for (int i = 0; i < count; i++) words[start + i] = value.shiftRight(32 * i).intValue();
    return value.shiftRight(32 * count).intValue();
  }

  private java.math.BigInteger value() {
    return new java.math.BigInteger(bytesOf(words, 0, length));
  }

  private MPN set(java.math.BigInteger value) {
    length = value.bitLength() / 32 + 1;
    if (words.length < length) words = new int[length];
    write(value, words, 0, length);
    return this;
  }

  public MPN set(int value) {
    return set((long) value);
  }

  public MPN set(long value) {
    return set(java.math.BigInteger.valueOf(value));
  }

  public MPN set(BigInteger value) {
    return set(value.value);
  }

  public MPN set(MPN other) {
    return set(other.words, 0, other.length);
  }

  public MPN set(int[] source, int start, int count) {
    words = Arrays.copyOfRange(source, start, start + count);
    length = count;
    return this;
  }

  public static MPN set(MPN source, MPN destination) {
    return (destination == null ? new MPN() : destination).set(source);
  }

  public MPN fromBigInteger(BigInteger value) {
    return set(value);
  }

  public BigInteger toBigInteger() {
    return new BigInteger(value());
  }

  public MPN minimize() {
    return set(value());
  }

  public MPN toNegative() {
    return set(value().negate());
  }

  public MPN multiply(MPN other) {
    return set(value().multiply(other.value()));
  }

  /** The result has this number's sign. */
  public MPN mod(MPN other) {
    return set(value().remainder(other.value()));
  }

  public MPN modPowPositive(MPN exponent, MPN modulus) {
    return set(value().modPow(exponent.value(), modulus.value()));
  }

  public void divide(MPN divisor, MPN quotient, MPN remainder) {
    java.math.BigInteger[] results = value().divideAndRemainder(divisor.value());
    if (quotient != null) quotient.set(results[0]);
    if (remainder != null) remainder.set(results[1]);
  }

  public MPN shiftLeft(int bits) {
    return set(value().shiftLeft(bits));
  }

  public MPN shiftRight(int bits) {
    return set(value().shiftRight(bits));
  }

  public int signum() {
    return value().signum();
  }

  public boolean isOdd() {
    return (words[0] & 1) != 0;
  }

  public boolean hasInt() {
    return value().bitLength() < 32;
  }

  public boolean hasLong() {
    return value().bitLength() < 64;
  }

  public int getInt() throws IllegalStateException {
    if (!hasInt()) throw new IllegalStateException(this + " does not fit an int");
    return words[0];
  }

  public long getLong() throws IllegalStateException {
    if (!hasLong()) throw new IllegalStateException(this + " does not fit a long");
    return value().longValue();
  }

  public int compareTo(MPN other) {
    return value().compareTo(other.value());
  }

  public int compareTo(long other) {
    return value().compareTo(java.math.BigInteger.valueOf(other));
  }

  public int compareTo(int other) {
    return compareTo((long) other);
  }

  public boolean equals(long other) {
    return compareTo(other) == 0;
  }

  public boolean equals(int other) {
    return compareTo(other) == 0;
  }

  public String toString() {
    return toString(10);
  }

  public String toString(int radix) {
    return value().toString(radix);
  }

  public static int add_1(int[] sum, int[] x, int size, int y) {
    return write(read(x, 0, size).add(unsigned(y)), sum, 0, size);
  }

  public static int add_n(int[] sum, int[] x, int[] y, int size) {
    return write(read(x, 0, size).add(read(y, 0, size)), sum, 0, size);
  }

  public static int sub_n(int[] difference, int[] x, int[] y, int size) {
    return -write(read(x, 0, size).subtract(read(y, 0, size)), difference, 0, size);
  }

  public static int mul_1(int[] product, int[] x, int size, int y) {
    return write(read(x, 0, size).multiply(unsigned(y)), product, 0, size);
  }

  public static void mul(int[] product, int[] x, int xSize, int[] y, int ySize) {
    write(read(x, 0, xSize).multiply(read(y, 0, ySize)), product, 0, xSize + ySize);
  }

  public static int submul_1(int[] target, int start, int[] x, int size, int y) {
    return -write(read(target, start, size).subtract(read(x, 0, size).multiply(unsigned(y))), target, start, size);
  }

  /** The remainder is in the high word, and the quotient in the low. */
  public static long udiv_qrnnd(long dividend, int divisor) {
    long by = divisor & 0xffffffffL;
    return (Long.remainderUnsigned(dividend, by) << 32) | (Long.divideUnsigned(dividend, by) & 0xffffffffL);
  }

  public static int divmod_1(int[] quotient, int[] dividend, int size, int divisor) {
    java.math.BigInteger[] results = read(dividend, 0, size).divideAndRemainder(unsigned(divisor));
    write(results[0], quotient, 0, size);
    return results[1].intValue();
  }

  /** Divides x[0..last], and leaves the remainder in its first ySize words and the quotient in the rest. */
  public static void divide(int[] x, int last, int[] y, int ySize) {
    java.math.BigInteger[] results = read(x, 0, last + 1).divideAndRemainder(read(y, 0, ySize));
    write(results[1], x, 0, ySize);
    write(results[0], x, ySize, last + 1 - ySize);
  }

  /** Leaves the result in x, and gives its size. */
  public static int gcd(int[] x, int[] y, int size) {
    return writeAll(read(x, 0, size).gcd(read(y, 0, size)), x);
  }

  private static int writeAll(java.math.BigInteger value, int[] words) {
    int size = (value.bitLength() + 31) / 32;
    write(value, words, 0, size);
    return size;
  }

  /** The digits are values, not characters. Gives the number of words. */
  public static int set_str(int[] words, byte[] digits, int count, int radix) {
    java.math.BigInteger value = java.math.BigInteger.ZERO;
    for (int i = 0; i < count; i++) value = value.multiply(unsigned(radix)).add(unsigned(digits[i]));
    return writeAll(value, words);
  }

  public static int chars_per_word(int radix) {
    int count = 0;
    for (long power = radix; radix > 1 && power <= 1L << 32; power *= radix) count++;
    return count;
  }

  public static int cmp(int[] x, int[] y, int size) {
    return cmp(x, size, y, size);
  }

  public static int cmp(int[] x, int xSize, int[] y, int ySize) {
    return xSize != ySize ? Integer.compare(xSize, ySize) : read(x, 0, xSize).compareTo(read(y, 0, ySize));
  }

  public static int lshift(int[] result, int start, int[] x, int size, int bits) {
    return write(read(x, 0, size).shiftLeft(bits), result, start, size);
  }

  /** Gives the bits that were shifted out, at the top of a word. */
  public static int rshift(int[] result, int[] x, int start, int size, int bits) {
    int out = bits == 0 ? 0 : x[start] << (32 - bits);
    write(read(x, start, size).shiftRight(bits), result, 0, size);
    return out;
  }

  public static void rshift0(int[] result, int[] x, int start, int size, int bits) {
    rshift(result, x, start, size, bits);
  }

  /** This and intLength take the words as two's complement. */
  public static long rshift_long(int[] x, int size, int bits) {
    return new MPN().set(x, 0, size).value().shiftRight(bits).longValue();
  }

  public static int intLength(int[] x, int size) {
    return new MPN().set(x, 0, size).value().bitLength();
  }

  public static int intLength(int word) {
    return 32 - count_leading_zeros(word < 0 ? ~word : word);
  }

  public static int count_leading_zeros(int word) {
    return Integer.numberOfLeadingZeros(word);
  }

  public static int findLowestBit(int word) {
    return Integer.numberOfTrailingZeros(word);
  }

  public static int findLowestBit(int[] words) {
    return read(words, 0, words.length).getLowestSetBit();
  }
}
