package java.math;

import java.util.Random;

/** The Miller-Rabin test. The fixed bases decide every number below 2^81; larger ones also face random bases. */
final class Primes {

  private static final int[] BASES = { 2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41 };
  private static final int RANDOM_ROUNDS = 20;

  private Primes() {}

  static boolean isPrime(BigInteger n) {
    if (n.bitLength() < 2) return false;
    for (int base : BASES) {
      if (n.remainder(BigInteger.valueOf(base)).signum() == 0) return n.equals(BigInteger.valueOf(base));
    }
    for (int base : BASES) {
      if (!passes(n, BigInteger.valueOf(base))) return false;
    }
    for (int round = 0; round < RANDOM_ROUNDS && n.bitLength() > 81; round++) {
      if (!passes(n, new BigInteger(n.bitLength() - 1, new Random()).max(BigInteger.TWO))) return false;
    }
    return true;
  }

  private static boolean passes(BigInteger n, BigInteger base) {
    BigInteger last = n.subtract(BigInteger.ONE);
    int twos = last.getLowestSetBit();
    BigInteger power = base.modPow(last.shiftRight(twos), n);
    if (power.equals(BigInteger.ONE)) return true;
    for (int i = 0; i < twos; i++) {
      if (power.equals(last)) return true;
      power = power.multiply(power).mod(n);
    }
    return false;
  }
}
