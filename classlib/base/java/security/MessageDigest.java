package java.security;

import java.nio.ByteBuffer;
import java.util.Objects;

/** A cryptographic hash of bytes. */
public abstract class MessageDigest extends MessageDigestSpi {

  private final String algorithm;

  protected MessageDigest(String algorithm) {
    this.algorithm = algorithm;
  }

  public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
    switch (Objects.requireNonNull(algorithm, "null algorithm name").toUpperCase().replace("SHA-", "SHA")) {
      case "MD5":
        return new Md5(algorithm);
      case "SHA":
      case "SHA1":
        return new Sha1(algorithm);
      case "SHA224":
        return new Sha256(algorithm, 28);
      case "SHA256":
        return new Sha256(algorithm, 32);
      case "SHA384":
        return new Sha512(algorithm, 48);
      case "SHA512":
        return new Sha512(algorithm, 64);
      default:
        throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available");
    }
  }

  public void update(byte value) {
    engineUpdate(value);
  }

  public void update(byte[] bytes) {
    engineUpdate(bytes, 0, bytes.length);
  }

  public void update(byte[] bytes, int offset, int length) {
    if (bytes == null) throw new IllegalArgumentException("No input buffer given");
    if (bytes.length - offset < length) throw new IllegalArgumentException("Input buffer too short");
    engineUpdate(bytes, offset, length);
  }

  public final void update(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    update(bytes);
  }

  public byte[] digest() {
    return engineDigest();
  }

  public byte[] digest(byte[] bytes) {
    update(bytes);
    return digest();
  }

  public int digest(byte[] output, int offset, int length) throws DigestException {
    if (length < getDigestLength()) {
      throw new DigestException("Length must be at least " + getDigestLength() + " for " + algorithm + "digests");
    }
    byte[] hash = digest();
    System.arraycopy(hash, 0, output, offset, hash.length);
    return hash.length;
  }

  public static boolean isEqual(byte[] first, byte[] second) {
    if (first == null || second == null || first.length != second.length) return first == second;
    int difference = 0;
    for (int i = 0; i < first.length; i++) difference |= first[i] ^ second[i];
    return difference == 0;
  }

  public void reset() {
    engineReset();
  }

  public final String getAlgorithm() {
    return algorithm;
  }

  public final int getDigestLength() {
    return engineGetDigestLength();
  }

  public String toString() {
    return algorithm + " Message Digest";
  }
}
