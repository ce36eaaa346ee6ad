package eve.security;

import eve.util.Utils;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The Blowfish cipher, one block at a time. */
public class BlowfishECB {

  public static final int BLOCKSIZE = 8;
  public static final int MAXKEYLENGTH = 56;

  private static final int ROUND_KEYS = 18;
  /** The round keys, then the four substitution boxes. */
  private int[] table;

  public BlowfishECB(byte[] key) {
    this(key, 0, key.length);
  }

  public BlowfishECB(byte[] key, int start, int length) {
    initialize(key, start, length);
  }

  public static int byteArrayToInt(byte[] bytes, int at) {
    return Utils.readInt(bytes, at, 4);
  }

  public void initialize(byte[] key, int start, int length) {
    table = PiWords.WORDS.clone();
    for (int i = 0; length > 0 && i < 4 * ROUND_KEYS; i++) table[i / 4] ^=
      (key[start + (i % length)] & 0xff) << (24 - (i % 4) * 8);
    byte[] block = new byte[8];
    for (int i = 0; i < table.length; i += 2) {
      transform(block, 0, block, 0, 8, false);
      table[i] = byteArrayToInt(block, 0);
      table[i + 1] = byteArrayToInt(block, 4);
    }
  }

  public void reset(byte[] key, int start, int length) {
    initialize(key, start, length);
  }

  /** Starts a new message with the same key. Only a subclass that chains blocks has anything to forget. */
  public void reset() {}

  /** A key is weak if it puts one value twice in a substitution box. */
  public boolean weakKeyCheck() {
    for (int number = 0; number < 4; number++) {
      Set<Integer> seen = new HashSet<>();
      for (int index = 0; index < 256; index++) {
        if (!seen.add(box(number, index))) return true;
      }
    }
    return false;
  }

  public void cleanUp() {
    Arrays.fill(table, 0);
  }

  /** These two handle whole blocks only, and give the number of bytes done. */
  public int encrypt(byte[] in, int from, byte[] out, int to, int length) {
    return encryptPrv(in, from, out, to, length);
  }

  protected int encryptPrv(byte[] in, int from, byte[] out, int to, int length) {
    return transform(in, from, out, to, length, false);
  }

  public int decrypt(byte[] in, int from, byte[] out, int to, int length) {
    return transform(in, from, out, to, length, true);
  }

  private int box(int number, int index) {
    return table[ROUND_KEYS + 256 * number + (index & 0xff)];
  }

  private int transform(byte[] in, int from, byte[] out, int to, int length, boolean backwards) {
    length -= length % 8;
    for (int at = 0; at < length; at += 8) {
      int left = byteArrayToInt(in, from + at);
      int right = byteArrayToInt(in, from + at + 4);
      for (int round = 0; round < 16; round++) {
        int keyed = left ^ table[backwards ? 17 - round : round];
        left = right ^ (((box(0, keyed >> 24) + box(1, keyed >> 16)) ^ box(2, keyed >> 8)) + box(3, keyed));
        right = keyed;
      }
      Utils.writeInt(right ^ table[backwards ? 0 : 17], out, to + at, 4);
      Utils.writeInt(left ^ table[backwards ? 1 : 16], out, to + at + 4, 4);
    }
    return length;
  }
}
