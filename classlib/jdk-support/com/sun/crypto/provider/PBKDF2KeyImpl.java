package com.sun.crypto.provider;

import evemaker.internal.host.HostCrypto;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyRep;
import java.security.MessageDigest;
import java.security.spec.InvalidKeySpecException;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.interfaces.PBEKey;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;

/** A key from a password (RFC 8018), derived in one call to OpenSSL where the host has it. */
final class PBKDF2KeyImpl implements PBEKey {

  private final String macName;
  private final char[] password;
  private final byte[] salt;
  private final int iterations;
  private final byte[] key;

  PBKDF2KeyImpl(PBEKeySpec spec, String macName) throws InvalidKeySpecException {
    this.macName = macName;
    password = spec.getPassword();
    salt = spec.getSalt();
    iterations = spec.getIterationCount();
    if (salt == null) throw new InvalidKeySpecException("Salt not found");
    if (iterations <= 0) throw new InvalidKeySpecException("Iteration count not found");
    if (spec.getKeyLength() <= 0) throw new InvalidKeySpecException("Key length not found");
    byte[] secret = new String(password).getBytes(java.nio.charset.StandardCharsets.UTF_8);
    int length = spec.getKeyLength() / 8;
    String digest = macName.substring("Hmac".length()).replace('/', '-');
    byte[] derived = HostCrypto.isPresent() ? HostCrypto.pbkdf2(digest, secret, salt, iterations, length) : null;
    try {
      key = derived == null ? derive(secret, length) : derived;
    } catch (GeneralSecurityException e) {
      throw new InvalidKeySpecException(e);
    }
  }

  private byte[] derive(byte[] secret, int length) throws GeneralSecurityException {
    Mac mac = Mac.getInstance(macName, SunJCE.getInstance());
    // HMAC pads its key with zeros, so one zero stands for the empty key that the spec refuses.
    mac.init(new SecretKeySpec(secret.length == 0 ? new byte[1] : secret, macName));
    byte[] derived = new byte[length];
    for (int at = 0, block = 1; at < length; at += mac.getMacLength(), block++) {
      byte[] link = ByteBuffer.allocate(salt.length + 4)
        .put(salt)
        .putInt(block)
        .array();
      for (int round = 0; round < iterations; round++) {
        link = mac.doFinal(link);
        for (int i = 0; i < link.length && at + i < length; i++) derived[at + i] ^= link[i];
      }
    }
    return derived;
  }

  public byte[] getEncoded() {
    return key.clone();
  }

  public String getAlgorithm() {
    return "PBKDF2With" + macName;
  }

  public String getFormat() {
    return "RAW";
  }

  public char[] getPassword() {
    return password.clone();
  }

  public byte[] getSalt() {
    return salt.clone();
  }

  public int getIterationCount() {
    return iterations;
  }

  /** Java 17's providers call this, and 21's the next. */
  public void clearPassword() {
    Arrays.fill(password, '\0');
  }

  public void clear() {
    clearPassword();
    Arrays.fill(key, (byte) 0);
  }

  public boolean equals(Object other) {
    return (
      other instanceof SecretKey &&
      ((SecretKey) other).getAlgorithm().equalsIgnoreCase(getAlgorithm()) &&
      MessageDigest.isEqual(key, ((SecretKey) other).getEncoded())
    );
  }

  public int hashCode() {
    return new SecretKeySpec(key, getAlgorithm()).hashCode();
  }

  private Object writeReplace() {
    return new KeyRep(KeyRep.Type.SECRET, getAlgorithm(), getFormat(), key);
  }
}
