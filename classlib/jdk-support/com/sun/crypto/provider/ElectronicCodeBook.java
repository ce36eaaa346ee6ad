package com.sun.crypto.provider;

import java.security.InvalidKeyException;

/** ECB: each block on its own, so there is no state to keep. */
final class ElectronicCodeBook extends FeedbackCipher {

  private HostBlocks host;

  ElectronicCodeBook(SymmetricCipher cipher) {
    super(cipher);
  }

  String getFeedback() {
    return "ECB";
  }

  void init(boolean decrypts, String algorithm, byte[] key, byte[] iv) throws InvalidKeyException {
    embeddedCipher.init(decrypts, algorithm, key);
    host = HostBlocks.of(embeddedCipher, key, "ecb");
  }

  void reset() {}

  void save() {}

  void restore() {}

  int encrypt(byte[] input, int offset, int length, byte[] output, int at) {
    return transform(true, input, offset, length, output, at);
  }

  int decrypt(byte[] input, int offset, int length, byte[] output, int at) {
    return transform(false, input, offset, length, output, at);
  }

  private int transform(boolean encrypts, byte[] input, int offset, int length, byte[] output, int at) {
    if (length <= 0) return length;
    HostBlocks.checkRanges(blockSize, input, offset, length, output, at);
    if (HostBlocks.transform(host, encrypts, null, input, offset, length, output, at)) return length;
    for (int done = 0; done < length; done += blockSize) {
      if (encrypts) embeddedCipher.encryptBlock(input, offset + done, output, at + done);
      else embeddedCipher.decryptBlock(input, offset + done, output, at + done);
    }
    return length;
  }
}
