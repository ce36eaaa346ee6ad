package java.util;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** The 48-bit linear congruential generator that the API specifies, in two 24-bit halves to avoid long arithmetic. */
@jdk.internal.util.random.RandomSupport.RandomGeneratorProperties(name = "Random", i = 48)
public class Random implements RandomGenerator, Serializable {

  private static final int MULTIPLIER_HIGH = 0x5de;
  private static final int MULTIPLIER_LOW = 0xece66d;
  private static final int HALF = 0xffffff;
  private int high;
  private int low;
  private double spareGaussian = Double.NaN;

  public Random() {
    this((long) (Math.random() * 0x1p48));
  }

  public Random(long seed) {
    setSeed(seed);
  }

  public void setSeed(long seed) {
    high = ((int) (seed >>> 24) ^ MULTIPLIER_HIGH) & HALF;
    low = ((int) seed ^ MULTIPLIER_LOW) & HALF;
    spareGaussian = Double.NaN;
  }

  protected int next(int bits) {
    int carry = (int) (((double) low * MULTIPLIER_LOW + 11) * 0x1p-24);
    high = (high * MULTIPLIER_LOW + low * MULTIPLIER_HIGH + carry) & HALF;
    low = (low * MULTIPLIER_LOW + 11) & HALF;
    return ((high << 8) | (low >>> 16)) >>> (32 - bits);
  }

  public int nextInt() {
    return next(32);
  }

  public int nextInt(int bound) {
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if ((bound & (bound - 1)) == 0) return next(31) >>> Integer.numberOfLeadingZeros(bound);
    while (true) {
      int draw = next(31);
      int value = draw % bound;
      if (draw - value + bound - 1 >= 0) return value;
    }
  }

  public long nextLong() {
    return ((long) next(32) << 32) + next(32);
  }

  public boolean nextBoolean() {
    return next(1) != 0;
  }

  public float nextFloat() {
    return next(24) * 0x1p-24f;
  }

  public double nextDouble() {
    return (next(26) * 0x1p27 + next(27)) * 0x1p-53;
  }

  public void nextBytes(byte[] bytes) {
    int word = 0;
    for (int i = 0; i < bytes.length; i++) {
      word = i % 4 == 0 ? nextInt() : word >> 8;
      bytes[i] = (byte) word;
    }
  }

  public synchronized double nextGaussian() {
    double spare = spareGaussian;
    spareGaussian = Double.NaN;
    if (spare == spare) return spare;
    while (true) {
      double x = 2 * nextDouble() - 1;
      double y = 2 * nextDouble() - 1;
      double square = x * x + y * y;
      if (square < 1 && square != 0) {
        double scale = Math.sqrt((-2 * StrictMath.log(square)) / square);
        spareGaussian = y * scale;
        return x * scale;
      }
    }
  }

  public static Random from(RandomGenerator generator) {
    if (Objects.requireNonNull(generator) instanceof Random) return (Random) generator;
    return new BorrowedRandom(generator);
  }
}
