package sun.security.provider;

import evemaker.internal.host.HostCrypto;

/** Seeds for the JDK's own generators, from the host. */
final class SeedGenerator {

  private SeedGenerator() {}

  public static void generateSeed(byte[] seed) {
    HostCrypto.fillRandom(seed);
  }

  static byte[] getSystemEntropy() {
    return java.security.SecureRandom.getSeed(20);
  }
}
