package java.security;

/** A hash function in Java. It pads as MD5, SHA-1 and SHA-2 do, and keeps its state as 32-bit words. */
abstract class BlockDigest implements Cloneable {

  private final int[] initial;
  private final int digestSize;
  private final boolean bigEndian;
  private long total;
  byte[] pending;
  int filled;
  int[] state;
  int[] words;

  BlockDigest(int[] initial, int digestSize, int blockSize, int wordCount, boolean bigEndian) {
    this.initial = initial;
    this.digestSize = digestSize;
    this.bigEndian = bigEndian;
    pending = new byte[blockSize];
    words = new int[wordCount];
    reset();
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

  final void add(int value) {
    pending[filled++] = (byte) value;
    if (filled == pending.length) {
      absorb(pending, 0);
      filled = 0;
    }
  }

  final void update(byte[] bytes, int offset, int length) {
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

  void pad() {
    add(0x80);
    int lengthSize = pending.length / 8;
    while (filled != pending.length - lengthSize) add(0);
    for (int i = 8; i < lengthSize; i++) add(0);
    for (int i = 0; i < 8; i++) add((int) ((total << 3) >>> (8 * (bigEndian ? 7 - i : i))));
  }

  byte outputAt(int index) {
    return (byte) (state[index / 4] >> (8 * (bigEndian ? 3 - (index % 4) : index % 4)));
  }

  final byte[] finish() {
    pad();
    byte[] hash = new byte[digestSize];
    for (int i = 0; i < digestSize; i++) hash[i] = outputAt(i);
    return hash;
  }

  final void reset() {
    state = initial.clone();
    filled = 0;
    total = 0;
  }

  final BlockDigest copy() throws CloneNotSupportedException {
    BlockDigest copy = (BlockDigest) clone();
    copy.pending = pending.clone();
    copy.state = state.clone();
    copy.words = words.clone();
    return copy;
  }
}
