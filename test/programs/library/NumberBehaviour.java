import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;

/** Boxes, Math, Character, Random and the big numbers. */
public class NumberBehaviour {

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  static Object attempt(Callable<Object> action) {
    try {
      return action.call();
    } catch (Exception e) {
      return e;
    }
  }

  public static void main(String[] args) {
    parsing();
    bits();
    floatingPoint();
    characters();
    generators();
    bigIntegers();
    bigDecimals();
  }

  static void parsing() {
    for (String text : new String[] {
      "0",
      "-0",
      "+7",
      "",
      "-",
      "2147483647",
      "2147483648",
      "-2147483648",
      "-2147483649",
      "4294967296",
      "9223372036854775808",
      "-9223372036854775808",
      "0x1F",
      "#ff",
      "017",
      "1e3",
      " 1.5f ",
      ".",
      "1.2.3",
      "0x1.8p1",
      "NaN",
      "-Infinity",
      "1.00000017881393421514957253748434595763683319091796875001",
      "4.9e-324",
    }) {
      show(
        attempt(() -> Integer.parseInt(text)),
        attempt(() -> Long.parseLong(text)),
        attempt(() -> Integer.decode(text)),
        attempt(() -> Byte.parseByte(text, 16))
      );
      show(
        attempt(() -> Integer.parseUnsignedInt(text)),
        attempt(() -> Double.parseDouble(text)),
        attempt(() -> Float.parseFloat(text))
      );
    }
  }

  static void bits() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      long a = random.nextLong() >> random.nextInt(64);
      long b = random.nextLong() >> random.nextInt(64);
      int x = (int) a;
      int y = (int) b;
      show(
        Long.toString(a, 36),
        Long.toHexString(a),
        Long.reverse(a),
        Long.bitCount(a),
        Long.highestOneBit(a),
        Long.numberOfTrailingZeros(a),
        Long.hashCode(a),
        Long.rotateLeft(a, y)
      );
      show(
        Integer.toBinaryString(x),
        Integer.reverse(x),
        Integer.bitCount(x),
        attempt(() -> Integer.remainderUnsigned(x, y)),
        attempt(() -> Long.divideUnsigned(a, b))
      );
      show(
        attempt(() -> Math.multiplyExact(a, b)),
        attempt(() -> Math.multiplyExact(x, y)),
        attempt(() -> Math.addExact(x, y)),
        attempt(() -> Math.subtractExact(x, y)),
        attempt(() -> Math.floorMod(a, b)),
        attempt(() -> Math.floorDiv(x, y)),
        Math.multiplyHigh(a, b)
      );
    }
  }

  static void floatingPoint() {
    for (double x : new double[] {
      0,
      -0.0,
      0.5,
      -0.5,
      2.5,
      0.49999999999999994,
      1e7,
      1e-4,
      2e23,
      1e23,
      0x1p62,
      0x1p-44,
      1e16,
      Double.MIN_VALUE,
      Double.MAX_VALUE,
      Double.NaN,
      -1 / 0.0,
    }) {
      show(
        x,
        (float) x,
        Double.toHexString(x),
        Double.hashCode(x),
        Math.rint(x),
        Math.round(x),
        Math.round((float) x),
        Math.ulp(x),
        Math.nextUp(x),
        Math.scalb(x, -1030),
        Math.IEEEremainder(x, 2),
        Math.fma(x, 0.1, -0.25),
        Double.compare(x, 0.0)
      );
    }
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      double scaled = random.nextDouble() * Double.parseDouble("1e" + (random.nextInt(40) - 15));
      show(Double.longBitsToDouble(random.nextLong()), Float.intBitsToFloat(random.nextInt()), scaled, (float) scaled);
    }
  }

  static void characters() {
    for (char c : "aZ5 _$\t\u00a0\u00df\u00e9\u00ff\u0130\u01c5\u03c2\u0416\u0663\u2167\u00bd\u4e2d\uff21\u2003\u20ac".toCharArray()) {
      show(
        (int) c,
        Character.getType(c),
        Character.isLetter(c),
        Character.isWhitespace(c),
        Character.isUpperCase(c),
        (int) Character.toUpperCase(c),
        (int) Character.toLowerCase(c),
        (int) Character.toTitleCase(c),
        Character.digit(c, 16),
        Character.getNumericValue(c),
        Character.isJavaIdentifierStart(c)
      );
    }
  }

  static void generators() {
    Random random = new Random(42);
    byte[] bytes = new byte[7];
    random.nextBytes(bytes);
    show(
      bytes,
      random.nextInt(16),
      random.nextInt(1000),
      random.nextBoolean(),
      random.nextFloat(),
      random.nextGaussian(),
      random.nextGaussian()
    );
    show(random.nextInt(5, 50), random.nextLong(1000), random.nextDouble(2, 3), random.nextFloat(4), random.nextInt(1));
    show(
      random.ints(4, 0, 100).toArray(),
      random.ints(4, 0, 64).toArray(),
      random.longs(2, 5, 99).toArray(),
      random.doubles(2).toArray()
    );
    SplittableRandom splittable = new SplittableRandom(7);
    show(splittable.nextLong(), splittable.nextInt(100), splittable.nextDouble(), splittable.split().nextInt());
  }

  static void bigIntegers() {
    Random random = new Random(3);
    for (int i = 0; i < 25; i++) {
      BigInteger a = new BigInteger(1 + random.nextInt(150), random).multiply(BigInteger.valueOf(((i % 3) - 1) | 1));
      BigInteger b = new BigInteger(1 + random.nextInt(70), random);
      show(
        a,
        a.hashCode(),
        a.bitLength(),
        a.bitCount(),
        a.getLowestSetBit(),
        a.toByteArray(),
        a.longValue(),
        a.floatValue(),
        a.shiftRight(9),
        a.andNot(b),
        a.gcd(b),
        b.sqrt(),
        b.nextProbablePrime()
      );
      show(
        attempt(() -> a.divideAndRemainder(b)),
        attempt(() -> a.modInverse(b)),
        attempt(() -> a.modPow(b, b)),
        attempt(a::intValueExact),
        new BigInteger(a.toString(29), 29).equals(new BigInteger(a.toByteArray()))
      );
    }
  }

  static void bigDecimals() {
    String[] texts = { "0", "0.00", "1", "-2.50", "100", "1E+3", "0.0000001234", "3", "-12345.678", "99.995" };
    MathContext context = new MathContext(4, RoundingMode.HALF_EVEN);
    for (String text : texts) {
      BigDecimal a = new BigDecimal(text);
      show(
        a,
        a.toEngineeringString(),
        a.toPlainString(),
        a.hashCode(),
        a.stripTrailingZeros(),
        a.round(context),
        a.movePointRight(2),
        a.pow(3),
        attempt(() -> a.sqrt(context)),
        attempt(() -> a.pow(-2, context)),
        attempt(a::intValueExact)
      );
      for (RoundingMode mode : RoundingMode.values()) System.out.print(attempt(() -> a.setScale(0, mode)) + " ");
      for (String other : texts) {
        BigDecimal b = new BigDecimal(other);
        show(
          a.add(b),
          a.compareTo(b),
          attempt(() -> a.divide(b)),
          attempt(() -> a.divide(b, context)),
          attempt(() -> a.divide(b, 2, RoundingMode.HALF_UP)),
          attempt(() -> a.divideAndRemainder(b))
        );
      }
    }
    show(new BigDecimal(0.1), BigDecimal.valueOf(1e10), attempt(() -> new BigDecimal("1x")));
  }
}
