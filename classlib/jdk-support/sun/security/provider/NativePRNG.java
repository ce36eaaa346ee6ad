package sun.security.provider;

import evemaker.internal.host.HostCrypto;
import java.security.SecureRandomSpi;
import java.util.Objects;

/** The host's random numbers, in place of a device file. */
public class NativePRNG extends SecureRandomSpi {

  public NativePRNG() {}

  public NativePRNG(java.security.SecureRandomParameters parameters) {
    if (parameters != null) throw new IllegalArgumentException("Unsupported params: " + parameters.getClass());
  }

  static boolean isAvailable() {
    return true;
  }

  /** A seed only ever adds to the randomness, and the host's source needs none. */
  protected void engineSetSeed(byte[] seed) {
    Objects.requireNonNull(seed);
  }

  protected void engineNextBytes(byte[] bytes) {
    HostCrypto.fillRandom(Objects.requireNonNull(bytes));
  }

  protected byte[] engineGenerateSeed(int size) {
    return java.security.SecureRandom.getSeed(size);
  }

  public static final class Blocking extends NativePRNG {

    public Blocking() {}

    public Blocking(java.security.SecureRandomParameters parameters) {
      super(parameters);
    }
  }

  public static final class NonBlocking extends NativePRNG {

    public NonBlocking() {}

    public NonBlocking(java.security.SecureRandomParameters parameters) {
      super(parameters);
    }
  }
}
