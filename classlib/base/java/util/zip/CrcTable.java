package java.util.zip;

import evemaker.internal.Bounds;

/** Computes a bit-reversed 32-bit CRC a byte at a time. */
final class CrcTable {

  private final int[] remainders = new int[256];

  CrcTable(int polynomial) {
    for (int i = 0; i < 256; i++) {
      int value = i;
      for (int bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (polynomial & -(value & 1));
      remainders[i] = value;
    }
  }

  int update(int crc, int value) {
    return ~((~crc >>> 8) ^ remainders[(~crc ^ value) & 0xff]);
  }

  int update(int crc, byte[] bytes, int offset, int length) {
    Bounds.checkArray(bytes.length, offset, length);
    int[] table = remainders;
    int state = ~crc;
    for (int i = offset; i < offset + length; i++) state = (state >>> 8) ^ table[(state ^ bytes[i]) & 0xff];
    return ~state;
  }
}
