package java.security;

/** MD2, from RFC 1319. The state is 48 bytes and then the 16 of the checksum, one in each word. */
final class Md2 extends BlockDigest {

  private static final int CHECKSUM = 48;
  private static final String SUBSTITUTIONS =
    "292e43c9a2d87c013d3654a1ecf0061362a705f3c0c7738c98932bd9bc4c82ca1e9b573cfdd4e01667426f188a17e512be4ec4d6da9ede49" +
    "a0fbf58ebb2fee7aa968799115b2073f94c210890b225f21807f5d9a5a903227353ecce7bff79703ff1930b348a5b5d1d75e922aac56aac6" +
    "4fb838d296a47db676fc6be29c7404f1459d705964718720865bcf65e62da8021b6025adaeb0b9f61c46616934407e0f5547a323dd51af3a" +
    "c35cf9cebac5ea262c530d6e85288409d3dfcdf441814d526adc37c86cc1abfa24e17b080cbdb14a7888958be363e86de9cbd5fe3b001d39" +
    "f2efb70e6658d0e4a67772f8eb754b0a314450b48fed1f1adb998d339f118314";
  private static final int[] TABLE = new int[256];

  static {
    for (int i = 0; i < 256; i++) TABLE[i] = Integer.parseInt(SUBSTITUTIONS.substring(2 * i, 2 * i + 2), 16);
  }

  Md2() {
    super(new int[64], 16, 16, 4, false);
  }

  void pad() {
    int missing = 16 - filled;
    for (int i = 0; i < missing; i++) add(missing);
    for (int i = 0; i < 16; i++) add(state[CHECKSUM + i]);
  }

  byte outputAt(int index) {
    return (byte) state[index];
  }

  void compress() {
    for (int i = 0, last = state[CHECKSUM + 15]; i < 16; i++) {
      int value = (words[i / 4] >>> (8 * (i % 4))) & 0xff;
      state[16 + i] = value;
      state[32 + i] = value ^ state[i];
      last = state[CHECKSUM + i] ^= TABLE[value ^ last];
    }
    for (int round = 0, last = 0; round < 18; last = (last + round++) & 0xff) {
      for (int i = 0; i < CHECKSUM; i++) last = state[i] ^= TABLE[last];
    }
  }
}
