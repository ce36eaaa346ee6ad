package java.security;

/** SHA-3, from FIPS 202. Each lane of the state is two words, the low one first. */
final class Sha3 extends BlockDigest {

  Sha3(int digestSize) {
    super(new int[50], digestSize, 200 - 2 * digestSize, 50, false);
  }

  void pad() {
    int first = 0x06;
    for (; filled != pending.length - 1; first = 0) add(first);
    add(first | 0x80);
  }

  void compress() {
    for (int i = 0; i < pending.length / 4; i++) state[i] ^= words[i];
    long[] lanes = new long[25];
    for (int i = 0; i < 25; i++) lanes[i] = ((long) state[2 * i + 1] << 32) | (state[2 * i] & 0xffffffffL);
    permute(lanes);
    for (int i = 0; i < 50; i++) state[i] = (int) (lanes[i / 2] >>> (32 * (i % 2)));
  }

  private static void permute(long[] a) {
    long[] row = new long[5];
    for (int round = 0, feedback = 1; round < 24; round++) {
      for (int x = 0; x < 5; x++) row[x] = a[x] ^ a[x + 5] ^ a[x + 10] ^ a[x + 15] ^ a[x + 20];
      for (int i = 0; i < 25; i++) a[i] ^= row[(i + 4) % 5] ^ Long.rotateLeft(row[(i + 1) % 5], 1);
      long moving = a[1];
      for (int t = 0, x = 1, y = 0; t < 24; t++) {
        int nextY = (2 * x + 3 * y) % 5;
        x = y;
        y = nextY;
        long displaced = a[x + 5 * y];
        a[x + 5 * y] = Long.rotateLeft(moving, ((t + 1) * (t + 2)) / 2);
        moving = displaced;
      }
      for (int y = 0; y < 25; y += 5) {
        System.arraycopy(a, y, row, 0, 5);
        for (int x = 0; x < 5; x++) a[y + x] ^= ~row[(x + 1) % 5] & row[(x + 2) % 5];
      }
      for (int bit = 0; bit < 7; bit++) {
        a[0] ^= (long) (feedback & 1) << ((1 << bit) - 1);
        feedback = (feedback << 1) ^ ((feedback >> 7) * 0x171);
      }
    }
  }
}
