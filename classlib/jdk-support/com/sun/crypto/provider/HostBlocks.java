package com.sun.crypto.provider;

import evemaker.internal.Bounds;
import evemaker.internal.host.HostCrypto;
import java.security.ProviderException;

/** Hands long runs of AES or DES blocks to OpenSSL. For a few blocks the call would cost more than it saves. */
final class HostBlocks {

  private static final int SHORTEST = 256;

  private final String name;
  private final byte[] key;

  /** Null for another cipher, and on a host without OpenSSL. */
  static HostBlocks of(SymmetricCipher cipher, byte[] key, String mode) {
    if (!HostCrypto.isPresent()) return null;
    if (cipher instanceof AESCrypt) return new HostBlocks("aes-" + 8 * key.length + "-" + mode, key.clone());
    if (!(cipher instanceof DESCrypt) || mode.equals("ctr")) return null;
    // OpenSSL has retired DES, but it is triple DES with one key thrice.
    byte[] triple = new byte[24];
    for (int i = 0; i < 24; i++) triple[i] = key[i % key.length];
    return new HostBlocks("des-ede3-" + mode, triple);
  }

  private HostBlocks(String name, byte[] key) {
    this.name = name;
    this.key = key;
  }

  /** False if the caller must do the work. */
  static boolean transform(
    HostBlocks blocks,
    boolean encrypts,
    byte[] iv,
    byte[] input,
    int offset,
    int length,
    byte[] output,
    int at
  ) {
    Object cipher =
      blocks == null || length < SHORTEST
        ? null
        : HostCrypto.startCipher(blocks.name, encrypts, blocks.key, iv, null, 0);
    if (cipher != null) HostCrypto.transform(cipher, input, offset, length, output, at);
    return cipher != null;
  }

  static void checkRanges(int unit, byte[] input, int offset, int length, byte[] output, int at) {
    if (length % unit != 0) throw new ProviderException("Internal error in input buffering");
    Bounds.checkArray(input.length, offset, length);
    Bounds.checkArray(output.length, at, length);
  }
}
