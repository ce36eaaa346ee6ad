package java.security;

import evemaker.internal.host.HostCrypto;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;

/** What stands behind a {@link SecureRandom}: this class itself is the host's source. */
class RandomSource implements Serializable {

  /** A seed only ever adds to the randomness, and the host's source needs none. */
  void addSeed(byte[] seed) {
    Objects.requireNonNull(seed);
  }

  void fill(byte[] bytes) {
    HostCrypto.fillRandom(Objects.requireNonNull(bytes));
  }

  byte[] newSeed(int size) {
    byte[] seed = new byte[size];
    HostCrypto.fillRandom(seed);
    return seed;
  }

  /** SHA1PRNG. Seeded before its first use it repeats Java's sequence, from which older programs derive their keys. */
  static final class Sha1Chain extends RandomSource {

    private byte[] state;
    private byte[] block = {};
    private int used;

    private static byte[] hash(byte[] first, byte[] second) {
      BlockDigest digest = new Sha1();
      if (first != null) digest.update(first, 0, first.length);
      digest.update(second, 0, second.length);
      return digest.finish();
    }

    synchronized void addSeed(byte[] seed) {
      state = hash(state, seed);
      used = block.length;
    }

    synchronized void fill(byte[] bytes) {
      if (state == null) state = newSeed(20);
      for (int i = 0; i < bytes.length; i++) {
        if (used == block.length) advance();
        bytes[i] = block[used++];
      }
    }

    private void advance() {
      block = hash(null, state);
      used = 0;
      byte[] before = state.clone();
      for (int i = 0, sum = 1; i < state.length; i++, sum >>= 8) {
        sum += state[i] + block[i];
        state[i] = (byte) sum;
      }
      if (Arrays.equals(state, before)) state[0]++;
    }
  }

  /** A provider's algorithm. */
  static final class Provided extends RandomSource {

    final SecureRandomSpi engine;

    Provided(SecureRandomSpi engine) {
      this.engine = engine;
    }

    synchronized void addSeed(byte[] seed) {
      engine.engineSetSeed(seed);
    }

    synchronized void fill(byte[] bytes) {
      engine.engineNextBytes(bytes);
    }

    synchronized byte[] newSeed(int size) {
      return engine.engineGenerateSeed(size);
    }
  }
}
