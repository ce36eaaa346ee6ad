package java.math;

import java.util.Objects;

/** An exact decimal number: an integer divided by a power of ten. */
public class BigDecimal extends Number implements Comparable<BigDecimal> {

  public static final BigDecimal ZERO = new BigDecimal(0);
  public static final BigDecimal ONE = new BigDecimal(1);
  public static final BigDecimal TWO = new BigDecimal(2);
  public static final BigDecimal TEN = new BigDecimal(10);
  public static final int ROUND_UP = 0;
  public static final int ROUND_DOWN = 1;
  public static final int ROUND_CEILING = 2;
  public static final int ROUND_FLOOR = 3;
  public static final int ROUND_HALF_UP = 4;
  public static final int ROUND_HALF_DOWN = 5;
  public static final int ROUND_HALF_EVEN = 6;
  public static final int ROUND_UNNECESSARY = 7;
  private final BigInteger unscaled;
  private final int scale;

  public BigDecimal(BigInteger unscaled, int scale) {
    this.unscaled = Objects.requireNonNull(unscaled);
    this.scale = scale;
  }

  private BigDecimal(BigDecimal source) {
    this(source.unscaled, source.scale);
  }

  public BigDecimal(BigInteger value) {
    this(value, 0);
  }

  public BigDecimal(int value) {
    this((long) value);
  }

  public BigDecimal(long value) {
    this(BigInteger.valueOf(value), 0);
  }

  public BigDecimal(double value) {
    this(exactly(value));
  }

  public BigDecimal(String text) {
    this(parse(text));
  }

  public BigDecimal(char[] text) {
    this(new String(text));
  }

  public BigDecimal(char[] text, int offset, int length) {
    this(new String(text, offset, length));
  }

  public BigDecimal(BigInteger unscaled, int scale, MathContext context) {
    this(new BigDecimal(unscaled, scale).round(context));
  }

  public BigDecimal(BigInteger value, MathContext context) {
    this(new BigDecimal(value).round(context));
  }

  public BigDecimal(int value, MathContext context) {
    this(new BigDecimal(value).round(context));
  }

  public BigDecimal(long value, MathContext context) {
    this(new BigDecimal(value).round(context));
  }

  public BigDecimal(double value, MathContext context) {
    this(new BigDecimal(value).round(context));
  }

  public BigDecimal(String value, MathContext context) {
    this(new BigDecimal(value).round(context));
  }

  public BigDecimal(char[] text, int offset, int length, MathContext context) {
    this(new BigDecimal(text, offset, length).round(context));
  }

  public BigDecimal(char[] value, MathContext context) {
    this(new BigDecimal(value).round(context));
  }

  public static BigDecimal valueOf(long value) {
    return new BigDecimal(value);
  }

  public static BigDecimal valueOf(long unscaled, int scale) {
    return new BigDecimal(BigInteger.valueOf(unscaled), scale);
  }

  public static BigDecimal valueOf(double value) {
    return new BigDecimal(Double.toString(value));
  }

  private static BigDecimal exactly(double value) {
    if (!Double.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
    if (value == 0) return ZERO;
    int exponent = Math.getExponent(value) - 52;
    long significand = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(significand);
    BigInteger odd = BigInteger.valueOf(significand >> zeros);
    exponent += zeros;
    return exponent >= 0
      ? new BigDecimal(odd.shiftLeft(exponent))
      : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
  }

  private static BigDecimal parse(String text) {
    if (text.isEmpty()) throw new NumberFormatException();
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int point = -1;
    int end = start;
    for (; end < text.length() && (text.charAt(end) | 32) != 'e'; end++) {
      char c = text.charAt(end);
      if (c == '.') {
        if (point >= 0) throw new NumberFormatException("Character array contains more than one decimal point.");
        point = end;
      } else if (!Character.isDigit(c)) {
        throw new NumberFormatException(
          "Character " + c + " is neither a decimal digit number, decimal point, nor \"e\" notation exponential mark."
        );
      }
    }
    String digits = text.substring(0, end).replace(".", "");
    if (digits.length() == start) throw new NumberFormatException("No digits found.");
    long scale =
      (point < 0 ? 0 : end - point - 1) - (end < text.length() ? Long.parseLong(text.substring(end + 1)) : 0);
    if (scale != (int) scale) throw new NumberFormatException("Scale out of range.");
    return new BigDecimal(new BigInteger(digits), (int) scale);
  }

  private static BigInteger timesTenTo(BigInteger value, int power) {
    return power <= 0 ? value : value.multiply(BigInteger.TEN.pow(power));
  }

  private static int checkScale(double scale) {
    if (scale != (int) scale) throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
    return (int) scale;
  }

  private BigInteger at(int largerScale) {
    return timesTenTo(unscaled, checkScale((double) largerScale - scale));
  }

  public BigDecimal add(BigDecimal other) {
    int common = Math.max(scale, other.scale);
    return new BigDecimal(at(common).add(other.at(common)), common);
  }

  public BigDecimal subtract(BigDecimal other) {
    return add(other.negate());
  }

  public BigDecimal multiply(BigDecimal other) {
    return new BigDecimal(unscaled.multiply(other.unscaled), checkScale((double) scale + other.scale));
  }

  public BigDecimal add(BigDecimal other, MathContext context) {
    return add(other).round(context);
  }

  public BigDecimal subtract(BigDecimal other, MathContext context) {
    return subtract(other).round(context);
  }

  public BigDecimal multiply(BigDecimal other, MathContext context) {
    return multiply(other).round(context);
  }

  private static BigInteger roundedQuotient(BigInteger dividend, BigInteger divisor, RoundingMode mode) {
    BigInteger[] parts = dividend.divideAndRemainder(divisor);
    if (parts[1].signum() == 0) return parts[0];
    int sign = dividend.signum() * divisor.signum();
    int half = parts[1].abs().shiftLeft(1).compareTo(divisor.abs());
    return mode.roundsAway(sign, half, parts[0].testBit(0)) ? parts[0].add(BigInteger.valueOf(sign)) : parts[0];
  }

  public BigDecimal divide(BigDecimal divisor, int resultScale, RoundingMode mode) {
    if (divisor.signum() == 0) {
      throw new ArithmeticException(unscaled.bitLength() < 64 ? "/ by zero" : "BigInteger divide by zero");
    }
    int shift = checkScale((double) resultScale + divisor.scale - scale);
    return new BigDecimal(
      roundedQuotient(timesTenTo(unscaled, shift), timesTenTo(divisor.unscaled, -shift), mode),
      resultScale
    );
  }

  public BigDecimal divide(BigDecimal divisor, int resultScale, int mode) {
    return divide(divisor, resultScale, RoundingMode.valueOf(mode));
  }

  public BigDecimal divide(BigDecimal divisor, RoundingMode mode) {
    return divide(divisor, scale, mode);
  }

  public BigDecimal divide(BigDecimal divisor, int mode) {
    return divide(divisor, scale, mode);
  }

  private void checkDivisor(BigDecimal divisor) {
    if (divisor.signum() == 0) throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
  }

  public BigDecimal divide(BigDecimal divisor) {
    checkDivisor(divisor);
    int preferred = checkScale((double) scale - divisor.scale);
    // A quotient that ends needs no more places than the divisor has factors of two or five.
    BigDecimal quotient = divide(divisor, preferred + divisor.unscaled.bitLength(), RoundingMode.DOWN);
    if (quotient.multiply(divisor).compareTo(this) != 0) {
      throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
    }
    return quotient.withoutZerosBeyond(preferred);
  }

  public BigDecimal divide(BigDecimal divisor, MathContext context) {
    if (context.getPrecision() == 0) return divide(divisor);
    checkDivisor(divisor);
    int preferred = checkScale((double) scale - divisor.scale);
    BigDecimal quotient = divide(
      divisor,
      preferred + Math.max(0, context.getPrecision() + divisor.precision() - precision() + 1),
      RoundingMode.DOWN
    );
    return quotient.roundTruncated(quotient.multiply(divisor).compareTo(this) == 0, preferred, context);
  }

  /** Rounds a result that has spare digits. If it was cut short, a final 1 stands for what was lost. */
  private BigDecimal roundTruncated(boolean exact, int preferredScale, MathContext context) {
    return (exact ? withoutZerosBeyond(preferredScale) : add(valueOf(signum(), scale + 1))).round(context);
  }

  private BigDecimal withoutZerosBeyond(int leastScale) {
    if (signum() == 0) return new BigDecimal(unscaled, leastScale);
    String digits = unscaled.toString();
    int zeros = 0;
    while (scale - zeros > leastScale && digits.charAt(digits.length() - 1 - zeros) == '0') zeros++;
    return zeros == 0 ? this : new BigDecimal(unscaled.divide(BigInteger.TEN.pow(zeros)), scale - zeros);
  }

  public BigDecimal divideToIntegralValue(BigDecimal divisor) {
    checkDivisor(divisor);
    int preferred = checkScale((double) scale - divisor.scale);
    BigDecimal whole = divide(divisor, 0, RoundingMode.DOWN);
    return preferred > 0 ? whole.setScale(preferred) : whole.withoutZerosBeyond(preferred);
  }

  public BigDecimal remainder(BigDecimal divisor) {
    return divideAndRemainder(divisor)[1];
  }

  public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
    BigDecimal whole = divideToIntegralValue(divisor);
    return new BigDecimal[] { whole, subtract(whole.multiply(divisor)) };
  }

  public BigDecimal remainder(BigDecimal divisor, MathContext context) {
    if (
      context.getPrecision() > 0 &&
      divideToIntegralValue(divisor).toBigInteger().abs().toString().length() > context.getPrecision()
    ) {
      throw new ArithmeticException("Division impossible");
    }
    return remainder(divisor);
  }

  public BigDecimal sqrt(MathContext context) {
    if (signum() < 0) throw new ArithmeticException("Attempted square root of negative BigDecimal");
    int rootScale = Math.floorDiv(scale, 2) + context.getPrecision() + 2;
    BigInteger[] parts = at(2 * rootScale).sqrtAndRemainder();
    boolean exact = parts[1].signum() == 0;
    if (!exact && context.getPrecision() == 0) throw new ArithmeticException("Computed square root not exact.");
    return new BigDecimal(parts[0], rootScale).roundTruncated(exact, scale / 2, context).withoutZerosBeyond(scale / 2);
  }

  public BigDecimal pow(int exponent) {
    if (exponent < 0 || exponent > 999999999) throw new ArithmeticException("Invalid operation");
    return new BigDecimal(unscaled.pow(exponent), checkScale((double) scale * exponent));
  }

  public BigDecimal pow(int exponent, MathContext context) {
    if (context.getPrecision() == 0) return pow(exponent);
    int count = Math.abs(exponent);
    MathContext working = new MathContext(
      context.getPrecision() + Integer.toString(count).length() + 1,
      context.getRoundingMode()
    );
    BigDecimal result = ONE;
    for (int bit = Integer.highestOneBit(count); bit != 0; bit >>>= 1) {
      result = result.multiply(result, working);
      if ((count & bit) != 0) result = result.multiply(this, working);
    }
    return (exponent < 0 ? ONE.divide(result, working) : result).round(context);
  }

  public BigDecimal round(MathContext context) {
    int excess = context.getPrecision() == 0 ? 0 : precision() - context.getPrecision();
    return excess <= 0 ? this : setScale(checkScale((double) scale - excess), context.getRoundingMode()).round(context);
  }

  public BigDecimal setScale(int newScale) {
    return setScale(newScale, RoundingMode.UNNECESSARY);
  }

  public BigDecimal setScale(int newScale, int mode) {
    return setScale(newScale, RoundingMode.valueOf(mode));
  }

  public BigDecimal setScale(int newScale, RoundingMode mode) {
    return newScale >= scale ? new BigDecimal(at(newScale), newScale) : divide(ONE, newScale, mode);
  }

  public BigDecimal negate() {
    return new BigDecimal(unscaled.negate(), scale);
  }

  public BigDecimal abs() {
    return signum() < 0 ? negate() : this;
  }

  public BigDecimal plus() {
    return this;
  }

  public BigDecimal negate(MathContext context) {
    return negate().round(context);
  }

  public BigDecimal abs(MathContext context) {
    return abs().round(context);
  }

  public BigDecimal plus(MathContext context) {
    return plus().round(context);
  }

  public int signum() {
    return unscaled.signum();
  }

  public int scale() {
    return scale;
  }

  public int precision() {
    return unscaled.abs().toString().length();
  }

  public BigInteger unscaledValue() {
    return unscaled;
  }

  public BigDecimal ulp() {
    return valueOf(1, scale);
  }

  public BigDecimal stripTrailingZeros() {
    return signum() == 0 ? ZERO : withoutZerosBeyond(Integer.MIN_VALUE);
  }

  public BigDecimal scaleByPowerOfTen(int power) {
    return new BigDecimal(unscaled, checkScale((double) scale - power));
  }

  public BigDecimal movePointLeft(int places) {
    return movePointRight(-places);
  }

  public BigDecimal movePointRight(int places) {
    BigDecimal moved = scaleByPowerOfTen(places);
    return moved.scale < 0 && places != 0 ? moved.setScale(0) : moved;
  }

  public int compareTo(BigDecimal other) {
    if (signum() != other.signum() || signum() == 0) return Integer.compare(signum(), other.signum());
    if (Math.abs((double) scale - other.scale) > 100) {
      int bySize = Double.compare((double) precision() - scale, (double) other.precision() - other.scale);
      if (bySize != 0) return bySize * signum();
    }
    int common = Math.max(scale, other.scale);
    return at(common).compareTo(other.at(common));
  }

  public boolean equals(Object other) {
    return (
      other instanceof BigDecimal &&
      ((BigDecimal) other).scale == scale &&
      ((BigDecimal) other).unscaled.equals(unscaled)
    );
  }

  public int hashCode() {
    return 31 * unscaled.hashCode() + scale;
  }

  public BigDecimal min(BigDecimal other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public BigDecimal max(BigDecimal other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public String toString() {
    return describe(false);
  }

  public String toEngineeringString() {
    return describe(true);
  }

  private String describe(boolean engineering) {
    long exponent = precision() - 1L - scale;
    if (scale >= 0 && exponent >= -6) return toPlainString();
    int extra = engineering ? Math.floorMod(exponent, 3) : 0;
    if (extra > 0 && signum() == 0) extra -= 3;
    exponent -= extra;
    return (
      new BigDecimal(unscaled, precision() - 1 - extra).toPlainString() +
      (exponent == 0 ? "" : (exponent > 0 ? "E+" : "E") + exponent)
    );
  }

  public String toPlainString() {
    if (scale <= 0) return signum() == 0 ? "0" : unscaled + "0".repeat(-scale);
    String digits = unscaled.abs().toString();
    digits = "0".repeat(Math.max(0, scale + 1 - digits.length())) + digits;
    int point = digits.length() - scale;
    return (signum() < 0 ? "-" : "") + digits.substring(0, point) + "." + digits.substring(point);
  }

  public BigInteger toBigInteger() {
    return setScale(0, RoundingMode.DOWN).unscaled;
  }

  public BigInteger toBigIntegerExact() {
    return setScale(0).unscaled;
  }

  public int intValue() {
    return toBigInteger().intValue();
  }

  public long longValue() {
    return toBigInteger().longValue();
  }

  public float floatValue() {
    return Float.parseFloat(toString());
  }

  public double doubleValue() {
    return Double.parseDouble(toString());
  }

  public byte byteValueExact() {
    if (toBigIntegerExact().bitLength() > 7) throw new ArithmeticException("Overflow");
    return byteValue();
  }

  public short shortValueExact() {
    if (toBigIntegerExact().bitLength() > 15) throw new ArithmeticException("Overflow");
    return shortValue();
  }

  public int intValueExact() {
    if (toBigIntegerExact().bitLength() > 31) throw new ArithmeticException("Overflow");
    return intValue();
  }

  public long longValueExact() {
    if (toBigIntegerExact().bitLength() > 63) throw new ArithmeticException("Overflow");
    return longValue();
  }

  public BigDecimal divideToIntegralValue(BigDecimal divisor, MathContext context) {
    return divideAndRemainder(divisor, context)[0];
  }

  public BigDecimal[] divideAndRemainder(BigDecimal divisor, MathContext context) {
    BigDecimal rest = remainder(divisor, context);
    return new BigDecimal[] { divideToIntegralValue(divisor).round(context), rest };
  }
}
