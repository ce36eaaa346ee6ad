import java.util.Random;

/** Arithmetic at the edges, from variables so that javac folds nothing. */
public class Numbers {

  static final long[] LONGS = {
    0,
    1,
    -1,
    2,
    -2,
    7,
    10,
    -10,
    1000000007L,
    1 << 30,
    (1L << 62) - 1,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    0xffffffffL,
    1L << 32,
    -(1L << 32),
    (1L << 52) - 1,
    1L << 52,
    (1L << 53) + 1,
    -(1L << 53) - 1,
    0x0020000020000001L,
    0x7fffff4000000001L,
    Long.MAX_VALUE,
    Long.MIN_VALUE,
    Long.MIN_VALUE + 1,
    0x123456789abcdefL,
  };
  static final double[] DOUBLES = {
    0.0,
    -0.0,
    0.5,
    -0.5,
    1.5,
    -2.5,
    1e20,
    -1e20,
    2147483647.5,
    -2147483648.5,
    4294967296.5,
    -4294967297.25,
    9.223372036854776E18,
    -9.223372036854776E18,
    1e-320,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    16777217,
  };
  static long hash;

  static void mix(long value) {
    hash = (hash ^ value) * 0x100000001b3L + (hash >>> 29);
  }

  static void longs(long a, long b) {
    mix(a + b);
    mix(a - b);
    mix(a * b);
    if (b != 0) mix(a / b);
    if (b != 0) mix(a % b);
    long small = a >>> 33;
    if (b != 0) mix(((a * hash) % b) ^ ((small * small) % b) ^ ((small * (hash >>> 33)) % b) ^ ((small * 48271) % b));
    mix(a * -1 + b * 0xffffffffL + a * 0x80000000L + ((small * (int) b) % 1_000_000_007));
    mix(
      (a / 1 + (a % 1) + a / 2) ^
        (a % 2) ^
        (a / 1024) ^
        (a % 1024) ^
        (a / (1 << 30) + (a % (1 << 30)) + a / (1L << 31) + (a % 7))
    );
    mix(a << b);
    mix(a >> b);
    mix(a >>> b);
    mix(
      (a < b ? 1 : 0) + (a <= b ? 2 : 0) + (a == b ? 4 : 0) + (a > b ? 8 : 0) + (a >= b ? 16 : 0) + (a != b ? 32 : 0)
    );
    mix(
      (-a ^ (~b & a)) |
        ((b << 1) ^ (a >> 31) ^ (a >>> 32) ^ (a >> 32) ^ (a << 32) ^ (b >>> 63) ^ (b >> 40) ^ (b << 47) ^ (a >>> 64))
    );
    mix(Float.floatToIntBits((float) a));
    mix(Double.doubleToLongBits((double) a));
    int x = (int) a;
    int y = (int) b;
    mix(x * y + (x >>> y) + (x << y) + (x >> y) + -x + (byte) x + (char) x + (short) y + (x >>> 32) + Math.abs(x));
    if (y != 0) mix((x / y) ^ (x % y));
  }

  public static void main(String[] args) {
    for (long a : LONGS) {
      for (long b : LONGS) longs(a, b);
      System.out.println(a + " " + hash + " " + (float) a);
    }
    Random random = new Random(1);
    for (int i = 0; i < 200_000; i++) longs(
      random.nextLong() >> random.nextInt(64),
      random.nextLong() >> random.nextInt(64)
    );
    System.out.println(hash);
    for (double a : DOUBLES) {
      float f = (float) a;
      System.out.println(
        (int) a + " " + (long) a + " " + (int) f + " " + (long) f + " " + (byte) a + " " + -a + " " + f * 3.1f
      );
      for (double b : DOUBLES) {
        mix(
          (a < b ? 1 : 0) +
            (a <= b ? 2 : 0) +
            (a == b ? 4 : 0) +
            (a > b ? 8 : 0) +
            (a >= b ? 16 : 0) +
            (!(f < b) ? 32 : 0)
        );
        mix(
          Double.doubleToLongBits(a % b) + Float.floatToIntBits(f / (float) b) + Double.doubleToLongBits(Math.min(a, b))
        );
      }
    }
    System.out.println(hash);
    double nan = DOUBLES[15];
    int max = (int) LONGS[9];
    int zero = (int) LONGS[0];
    System.out.println((long) nan + " " + (int) DOUBLES[6] + " " + max * max + " " + (nan > 0) + " " + (nan <= 0));
    System.out.println(1.0 / (zero * -1) + " " + 1.0 / (-4 % (zero + 2)) + " " + 1.0 / -zero + " " + 1.0 / (zero / -3));
    for (int kind = 0; kind < 4; kind++) {
      try {
        System.out.println(kind == 0 ? 1 / zero : kind == 1 ? 1 % zero : kind == 2 ? 1L / zero : 1L % zero);
      } catch (ArithmeticException e) {
        System.out.println(e);
      }
    }
  }
}
