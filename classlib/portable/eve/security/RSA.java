package eve.security;

import java.util.Random;

/** Makes pairs of RSA keys, the public one first. */
public class RSA {

  /** The original's keys have 400 bits, which can be factored in hours. It works with these too. */
  private static final int DEFAULT_BITS = 2048;
  private static final int LEAST_BITS = 96;
  private static final java.math.BigInteger EXPONENT = java.math.BigInteger.valueOf(65537);

  public static RSAKey[] createNew() {
    return create(DEFAULT_BITS, new SecureRandom());
  }

  /** The same seed gives the same keys, so they are no more secret than it is. */
  public static RSAKey[] createNew(int bits, long seed) {
    if (bits < LEAST_BITS) throw new IllegalArgumentException(
      "An RSA key needs at least " + LEAST_BITS + " bits, not " + bits
    );
    return create(bits, new Random(seed));
  }

  private static RSAKey[] create(int bits, Random random) {
    while (true) {
      java.math.BigInteger p = java.math.BigInteger.probablePrime(bits / 2, random);
      java.math.BigInteger q = java.math.BigInteger.probablePrime(bits - bits / 2, random);
      java.math.BigInteger totient = p.clearBit(0).multiply(q.clearBit(0));
      if (p.equals(q) || totient.mod(EXPONENT).signum() == 0) continue;
      return new RSAKey[] {
        new RSAKey(EXPONENT, p.multiply(q)),
        new RSAKey(EXPONENT.modInverse(totient), p.multiply(q)),
      };
    }
  }
}
