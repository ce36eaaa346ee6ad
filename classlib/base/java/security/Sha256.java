package java.security;

/** SHA-224 and SHA-256, from FIPS 180-4. */
final class Sha256 extends BlockDigest {

  private static final int[] ROUNDS = Sha2Constants.everyOther(Sha2Constants.CUBE_ROOTS, 0, 64);

  Sha256(int digestSize) {
    super(Sha2Constants.everyOther(Sha2Constants.SQUARE_ROOTS, digestSize == 32 ? 0 : 17, 8), digestSize, 64, 64, true);
  }

  private static int turn(int value, int bits) {
    return (value >>> bits) | (value << -bits);
  }

  void compress() {
    int[] w = words;
    for (int i = 16; i < 64; i++) {
      int x = w[i - 15];
      int y = w[i - 2];
      w[i] = w[i - 16] + (turn(x, 7) ^ turn(x, 18) ^ (x >>> 3)) + w[i - 7] + (turn(y, 17) ^ turn(y, 19) ^ (y >>> 10));
    }
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    int e = state[4];
    int f = state[5];
    int g = state[6];
    int h = state[7];
    for (int i = 0; i < 64; i++) {
      int first = h + (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25)) + ((e & f) ^ (~e & g)) + ROUNDS[i] + w[i];
      int second = (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      h = g;
      g = f;
      f = e;
      e = d + first;
      d = c;
      c = b;
      b = a;
      a = first + second;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
    state[4] += e;
    state[5] += f;
    state[6] += g;
    state[7] += h;
  }
}
