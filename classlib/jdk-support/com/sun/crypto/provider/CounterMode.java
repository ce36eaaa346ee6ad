package com.sun.crypto.provider;

import java.security.InvalidKeyException;

/** CTR. The JDK's GCM builds on it, and steps the counter itself where its own wraps round. */
class CounterMode extends FeedbackCipher {

  final byte[] counter;
  private byte[] mask;
  /** How many bytes at the end of the mask are still to be used. */
  private int spare;
  private CounterMode saved;
  private HostBlocks host;

  CounterMode(SymmetricCipher cipher) {
    super(cipher);
    counter = new byte[blockSize];
    mask = new byte[blockSize];
  }

  String getFeedback() {
    return "CTR";
  }

  void init(boolean decrypts, String algorithm, byte[] key, byte[] iv) throws InvalidKeyException {
    embeddedCipher.init(false, algorithm, key);
    host = HostBlocks.of(embeddedCipher, key, "ctr");
    this.iv = iv;
    reset();
  }

  void reset() {
    System.arraycopy(iv, 0, counter, 0, blockSize);
    spare = 0;
  }

  private CounterMode copyFrom(CounterMode other) {
    System.arraycopy(other.counter, 0, counter, 0, blockSize);
    mask = other.mask.clone();
    spare = other.spare;
    return this;
  }

  void save() {
    saved = new CounterMode(embeddedCipher).copyFrom(this);
  }

  void restore() {
    copyFrom(saved);
  }

  private void advance(int blocks) {
    for (int i = blockSize - 1, carry = blocks; i >= 0 && carry != 0; i--, carry >>>= 8) {
      carry += counter[i] & 0xff;
      counter[i] = (byte) carry;
    }
  }

  int encrypt(byte[] input, int offset, int length, byte[] output, int at) {
    return mix(input, offset, length, output, at);
  }

  int decrypt(byte[] input, int offset, int length, byte[] output, int at) {
    return mix(input, offset, length, output, at);
  }

  private int mix(byte[] input, int offset, int length, byte[] output, int at) {
    if (length == 0) return 0;
    HostBlocks.checkRanges(1, input, offset, length, output, at);
    for (int done = 0; done < length; ) {
      if (spare == 0) {
        int blocks = (length - done) / blockSize;
        if (HostBlocks.transform(host, true, counter, input, offset + done, blocks * blockSize, output, at + done)) {
          advance(blocks);
          done += blocks * blockSize;
          continue;
        }
        embeddedCipher.encryptBlock(counter, 0, mask, 0);
        advance(1);
        spare = blockSize;
      }
      output[at + done] = (byte) (input[offset + done++] ^ mask[blockSize - spare--]);
    }
    return length;
  }
}
