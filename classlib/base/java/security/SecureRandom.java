package java.security;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;

/** Random numbers from the host's cryptographic source. */
public class SecureRandom extends Random {

  public SecureRandom() {
    super(0);
  }

  public SecureRandom(byte[] seed) {
    this();
  }

  public static SecureRandom getInstance(String algorithm) throws NoSuchAlgorithmException {
    if (!Arrays.asList("SHA1PRNG", "NATIVEPRNG", "DRBG").contains(algorithm.toUpperCase())) {
      throw new NoSuchAlgorithmException(algorithm + " SecureRandom not available");
    }
    return new SecureRandom();
  }

  public static SecureRandom getInstanceStrong() throws NoSuchAlgorithmException {
    return new SecureRandom();
  }

  public String getAlgorithm() {
    return "NativePRNG";
  }

  /** A seed only ever adds to the randomness, and the host's source needs none. */
  public void setSeed(byte[] seed) {
    Objects.requireNonNull(seed);
  }

  public void nextBytes(byte[] bytes) {
    fill(Objects.requireNonNull(bytes));
  }

  public byte[] generateSeed(int size) {
    return getSeed(size);
  }

  public static byte[] getSeed(int size) {
    byte[] seed = new byte[size];
    fill(seed);
    return seed;
  }

  protected final int next(int bits) {
    byte[] bytes = new byte[4];
    nextBytes(bytes);
    return (
      ((bytes[0] << 24) | ((bytes[1] & 0xff) << 16) | ((bytes[2] & 0xff) << 8) | (bytes[3] & 0xff)) >>> (32 - bits)
    );
  }

  private static native void fill(byte[] bytes);
}
