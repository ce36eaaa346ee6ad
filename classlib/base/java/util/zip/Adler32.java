package java.util.zip;

import evemaker.internal.Bounds;

/** The checksum of zlib streams. */
public class Adler32 implements Checksum {

  private static final int MODULUS = 65521;
  private int sum = 1;
  private int sumOfSums;

  private void add(int value) {
    sum += value & 0xff;
    if (sum >= MODULUS) sum -= MODULUS;
    sumOfSums += sum;
    if (sumOfSums >= MODULUS) sumOfSums -= MODULUS;
  }

  public void update(int value) {
    add(value);
  }

  public void update(byte[] bytes, int offset, int length) {
    Bounds.checkArray(bytes.length, offset, length);
    for (int i = 0; i < length; i++) add(bytes[offset + i]);
  }

  public long getValue() {
    return ((long) sumOfSums << 16) | sum;
  }

  public void reset() {
    sum = 1;
    sumOfSums = 0;
  }
}
