package java.security;

import evemaker.internal.Bounds;

/** The buffering and padding that MD5, SHA-1 and SHA-2 share; the state is kept as 32-bit words. */
abstract class BlockDigest extends MessageDigest implements Cloneable {

  private final int[] initial;
  private final int digestSize;
  private final boolean bigEndian;
  private byte[] pending;
  private int filled;
  private long total;
  int[] state;
  int[] words;

  BlockDigest(String algorithm, int[] initial, int digestSize, int blockSize, int wordCount, boolean bigEndian) {
    super(algorithm);
    this.initial = initial;
    this.digestSize = digestSize;
    this.bigEndian = bigEndian;
    pending = new byte[blockSize];
    words = new int[wordCount];
    engineReset();
  }

  /** Mixes the block at the start of {@link #words} into the state. */
  abstract void compress();

  private void absorb(byte[] bytes, int at) {
    for (int i = 0; i < pending.length / 4; i++, at += 4) {
      int word =
        (bytes[at] << 24) | ((bytes[at + 1] & 0xff) << 16) | ((bytes[at + 2] & 0xff) << 8) | (bytes[at + 3] & 0xff);
      words[i] = bigEndian ? word : Integer.reverseBytes(word);
    }
    compress();
  }

  private void add(int value) {
    pending[filled++] = (byte) value;
    if (filled == pending.length) {
      absorb(pending, 0);
      filled = 0;
    }
  }

  protected void engineUpdate(byte value) {
    total++;
    add(value);
  }

  protected void engineUpdate(byte[] bytes, int offset, int length) {
    Bounds.checkArray(bytes.length, offset, length);
    total += length;
    for (int end = offset + length; offset < end; ) {
      if (filled == 0 && end - offset >= pending.length) {
        absorb(bytes, offset);
        offset += pending.length;
      } else {
        add(bytes[offset++]);
      }
    }
  }

  protected byte[] engineDigest() {
    add(0x80);
    int lengthSize = pending.length / 8;
    while (filled != pending.length - lengthSize) add(0);
    for (int i = 8; i < lengthSize; i++) add(0);
    for (int i = 0; i < 8; i++) add((int) ((total << 3) >>> (8 * (bigEndian ? 7 - i : i))));
    byte[] hash = new byte[digestSize];
    for (int i = 0; i < digestSize; i++) hash[i] = (byte) (state[i / 4] >> (8 * (bigEndian ? 3 - (i % 4) : i % 4)));
    engineReset();
    return hash;
  }

  protected void engineReset() {
    state = initial.clone();
    filled = 0;
    total = 0;
  }

  protected int engineGetDigestLength() {
    return digestSize;
  }

  public Object clone() throws CloneNotSupportedException {
    BlockDigest copy = (BlockDigest) super.clone();
    copy.pending = pending.clone();
    copy.state = state.clone();
    copy.words = words.clone();
    return copy;
  }
}
