package com.sun.crypto.provider;

import java.security.InvalidKeyException;
import java.util.Arrays;

/** CBC. */
class CipherBlockChaining extends FeedbackCipher {

  /** The last block of ciphertext. The JDK's ciphertext stealing knows it by this name. */
  protected byte[] r;
  private byte[] saved;
  private HostBlocks host;

  CipherBlockChaining(SymmetricCipher cipher) {
    super(cipher);
    r = new byte[blockSize];
  }

  String getFeedback() {
    return "CBC";
  }

  void init(boolean decrypts, String algorithm, byte[] key, byte[] iv) throws InvalidKeyException {
    embeddedCipher.init(decrypts, algorithm, key);
    host = HostBlocks.of(embeddedCipher, key, "cbc");
    this.iv = iv;
    reset();
  }

  void reset() {
    r = iv.clone();
  }

  void save() {
    saved = r.clone();
  }

  void restore() {
    r = saved.clone();
  }

  int encrypt(byte[] input, int offset, int length, byte[] output, int at) {
    if (length <= 0) return length;
    HostBlocks.checkRanges(blockSize, input, offset, length, output, at);
    if (HostBlocks.transform(host, true, r, input, offset, length, output, at)) {
      System.arraycopy(output, at + length - blockSize, r, 0, blockSize);
      return length;
    }
    for (int done = 0; done < length; done += blockSize) {
      for (int i = 0; i < blockSize; i++) r[i] ^= input[offset + done + i];
      embeddedCipher.encryptBlock(r, 0, output, at + done);
      System.arraycopy(output, at + done, r, 0, blockSize);
    }
    return length;
  }

  int decrypt(byte[] input, int offset, int length, byte[] output, int at) {
    if (length <= 0) return length;
    HostBlocks.checkRanges(blockSize, input, offset, length, output, at);
    byte[] last = Arrays.copyOfRange(input, offset + length - blockSize, offset + length);
    if (!HostBlocks.transform(host, false, r, input, offset, length, output, at)) {
      byte[] plain = new byte[blockSize];
      for (int done = 0; done < length; done += blockSize) {
        embeddedCipher.decryptBlock(input, offset + done, plain, 0);
        for (int i = 0; i < blockSize; i++) plain[i] ^= r[i];
        System.arraycopy(input, offset + done, r, 0, blockSize);
        System.arraycopy(plain, 0, output, at + done, blockSize);
      }
    }
    r = last;
    return length;
  }
}
