package java.security;

/** MD5, from RFC 1321. */
final class Md5 extends BlockDigest {

  private static final int[] SHIFTS = { 7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21 };
  private static final int[] SINES = new int[64];

  static {
    for (int i = 0; i < 64; i++) SINES[i] = (int) (long) (Math.abs(Math.sin(i + 1)) * 0x1p32);
  }

  Md5() {
    super(new int[] { 0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476 }, 16, 64, 16, false);
  }

  void compress() {
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    for (int i = 0; i < 64; i++) {
      int mixed;
      if (i < 16) mixed = ((b & c) | (~b & d)) + words[i];
      else if (i < 32) mixed = ((d & b) | (~d & c)) + words[(5 * i + 1) & 15];
      else if (i < 48) mixed = (b ^ c ^ d) + words[(3 * i + 5) & 15];
      else mixed = (c ^ (b | ~d)) + words[(7 * i) & 15];
      mixed += a + SINES[i];
      a = d;
      d = c;
      c = b;
      b += Integer.rotateLeft(mixed, SHIFTS[((i >> 4) << 2) | (i & 3)]);
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
  }
}
