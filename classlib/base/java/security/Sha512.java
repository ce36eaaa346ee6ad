package java.security;

import java.util.Arrays;

/** SHA-512 and its shorter forms, from FIPS 180-4. */
final class Sha512 extends BlockDigest {

  Sha512(int digestSize) {
    this(digestSize, initialState(digestSize));
  }

  private Sha512(int digestSize, int[] initial) {
    super(initial, digestSize, 128, 160, true);
  }

  /** That of a truncated form is the hash of its name, from a disturbed start. */
  private static int[] initialState(int digestSize) {
    int[] initial = Arrays.copyOfRange(
      Sha2Constants.SQUARE_ROOTS,
      digestSize == 48 ? 16 : 0,
      digestSize == 48 ? 32 : 16
    );
    if (digestSize >= 48) return initial;
    for (int i = 0; i < 16; i++) initial[i] ^= 0xa5a5a5a5;
    Sha512 digest = new Sha512(64, initial);
    for (char c : ("SHA-512/" + 8 * digestSize).toCharArray()) digest.update(new byte[] { (byte) c }, 0, 1);
    digest.pad();
    return digest.state;
  }

  private static long load(int[] halves, int index) {
    return ((long) halves[2 * index] << 32) | (halves[2 * index + 1] & 0xffffffffL);
  }

  private static void store(int[] halves, int index, long value) {
    halves[2 * index] = (int) (value >>> 32);
    halves[2 * index + 1] = (int) value;
  }

  private static long turn(long value, int bits) {
    return (value >>> bits) | (value << -bits);
  }

  void compress() {
    for (int i = 16; i < 80; i++) {
      long x = load(words, i - 15);
      long y = load(words, i - 2);
      store(
        words,
        i,
        load(words, i - 16) +
          (turn(x, 1) ^ turn(x, 8) ^ (x >>> 7)) +
          load(words, i - 7) +
          (turn(y, 19) ^ turn(y, 61) ^ (y >>> 6))
      );
    }
    // The eight working variables stay in place while their roles rotate: at round i, variable n is at n - i.
    int[] v = state.clone();
    for (int i = 0; i < 80; i++) {
      long a = load(v, -i & 7);
      long b = load(v, (1 - i) & 7);
      long c = load(v, (2 - i) & 7);
      long e = load(v, (4 - i) & 7);
      long choice = (e & load(v, (5 - i) & 7)) ^ (~e & load(v, (6 - i) & 7));
      long first =
        load(v, (7 - i) & 7) +
        (turn(e, 14) ^ turn(e, 18) ^ turn(e, 41)) +
        choice +
        load(Sha2Constants.CUBE_ROOTS, i) +
        load(words, i);
      store(v, (3 - i) & 7, load(v, (3 - i) & 7) + first);
      store(v, (7 - i) & 7, first + (turn(a, 28) ^ turn(a, 34) ^ turn(a, 39)) + ((a & b) ^ (a & c) ^ (b & c)));
    }
    for (int i = 0; i < 8; i++) store(state, i, load(state, i) + load(v, i));
  }
}
