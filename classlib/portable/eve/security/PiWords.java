package eve.security;

import eve.util.Utils;
import java.math.BigInteger;

/** The fraction of pi as 32-bit words, from which Blowfish starts. */
final class PiWords {

  static final int COUNT = 18 + 4 * 256;
  private static final int GUARD_BITS = 32;
  static final int[] WORDS = compute();

  private PiWords() {}

  /** Machin's formula: pi = 16 atan(1/5) - 4 atan(1/239). */
  private static int[] compute() {
    BigInteger one = BigInteger.ONE.shiftLeft(32 * COUNT + GUARD_BITS);
    byte[] pi = arcCotangent(5, one).shiftLeft(4).subtract(arcCotangent(239, one).shiftLeft(2)).toByteArray();
    int[] words = new int[COUNT];
    for (int i = 0; i < COUNT; i++) words[i] = Utils.readInt(pi, 1 + 4 * i, 4);
    return words;
  }

  private static BigInteger arcCotangent(int x, BigInteger one) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = one.divide(BigInteger.valueOf(x));
    for (int n = 1; power.signum() != 0; n += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(n)));
      power = power.divide(BigInteger.valueOf(-x * x));
    }
    return sum;
  }
}
