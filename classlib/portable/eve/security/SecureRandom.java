package eve.security;

import java.util.Random;

/** Random numbers from the system's secure source. A seed adds to it, and never makes it repeat. */
public class SecureRandom extends Random {

  private final java.security.SecureRandom source = new java.security.SecureRandom();

  public SecureRandom() {}

  public SecureRandom(byte[] seed) {
    setSeed(seed);
  }

  public void setSeed(byte[] seed) {
    source.nextInt();
    source.setSeed(seed);
  }

  public void setSeed(long seed) {
    // Random's constructor calls this before the source exists.
    if (source != null) setSeed(Long.toString(seed).getBytes());
  }

  public byte[] generateSeed(int length) {
    return source.generateSeed(length);
  }

  public void nextBytes(byte[] bytes) {
    source.nextBytes(bytes);
  }

  protected int next(int bits) {
    return source.nextInt() >>> (32 - bits);
  }
}
