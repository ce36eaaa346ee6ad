package java.security;

import java.nio.ByteBuffer;
import java.util.Objects;

/** A cryptographic hash of bytes. */
public abstract class MessageDigest extends MessageDigestSpi {

  private final String algorithm;
  private boolean hasInput;
  String providerName;
  Provider provider;

  protected MessageDigest(String algorithm) {
    this.algorithm = algorithm;
  }

  private static MessageDigest builtIn(String algorithm) {
    Objects.requireNonNull(algorithm, "null algorithm name");
    return Framework.running == null ? BuiltInDigest.of(algorithm, algorithm) : null;
  }

  public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
    MessageDigest digest = builtIn(algorithm);
    if (digest != null) return digest;
    if (Framework.start() == null) throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available");
    return Framework.running.digest(algorithm);
  }

  public static MessageDigest getInstance(String algorithm, String provider)
    throws NoSuchAlgorithmException, NoSuchProviderException {
    MessageDigest digest = builtIn(algorithm);
    if (digest != null && Framework.given(provider).equals(Framework.BUILT_IN_PROVIDER)) return digest;
    return getInstance(algorithm, Framework.named(Framework.given(provider)));
  }

  public static MessageDigest getInstance(String algorithm, Provider provider) throws NoSuchAlgorithmException {
    return Framework.require().digest(
      Objects.requireNonNull(algorithm, "null algorithm name"),
      Framework.given(provider)
    );
  }

  public final Provider getProvider() {
    if (provider == null && providerName != null) provider = Framework.require().provider(providerName);
    return provider;
  }

  public void update(byte value) {
    engineUpdate(value);
    hasInput = true;
  }

  public void update(byte[] bytes) {
    engineUpdate(bytes, 0, bytes.length);
    hasInput = true;
  }

  public void update(byte[] bytes, int offset, int length) {
    if (bytes == null) throw new IllegalArgumentException("No input buffer given");
    if (bytes.length - offset < length) throw new IllegalArgumentException("Input buffer too short");
    engineUpdate(bytes, offset, length);
    hasInput = true;
  }

  public final void update(ByteBuffer buffer) {
    engineUpdate(buffer);
    hasInput = true;
  }

  public byte[] digest() {
    hasInput = false;
    return engineDigest();
  }

  public byte[] digest(byte[] bytes) {
    update(bytes);
    return digest();
  }

  public int digest(byte[] output, int offset, int length) throws DigestException {
    if (output == null) throw new IllegalArgumentException("No output buffer given");
    if (output.length - offset < length) {
      throw new IllegalArgumentException("Output buffer too small for specified offset and length");
    }
    int count = engineDigest(output, offset, length);
    hasInput = false;
    return count;
  }

  public static boolean isEqual(byte[] first, byte[] second) {
    if (first == null || second == null || first.length != second.length) return first == second;
    int difference = 0;
    for (int i = 0; i < first.length; i++) difference |= first[i] ^ second[i];
    return difference == 0;
  }

  public void reset() {
    engineReset();
    hasInput = false;
  }

  public final String getAlgorithm() {
    return algorithm;
  }

  public final int getDigestLength() {
    int length = engineGetDigestLength();
    try {
      return length != 0 ? length : ((MessageDigest) clone()).digest().length;
    } catch (CloneNotSupportedException e) {
      return 0;
    }
  }

  public Object clone() throws CloneNotSupportedException {
    return super.clone();
  }

  public String toString() {
    String from = providerName == null ? "(no provider)" : providerName;
    return (
      algorithm +
      " Message Digest from " +
      from +
      (hasInput ? ", <in progress>" : ", <initialized>") +
      System.lineSeparator()
    );
  }
}
