package evemaker.internal.host;

/**
 * The host's cryptography, with OpenSSL's names for algorithms. Only the first two methods work on every host. Null
 * means that the host lacks an algorithm or refuses the input.
 */
public final class HostCrypto {

  private HostCrypto() {}

  public static native void fillRandom(byte[] bytes);

  public static native boolean isPresent();

  public static native Object startHash(String algorithm);

  public static native void addToHash(Object hash, byte[] bytes, int offset, int length);

  public static native Object copyHash(Object hash);

  public static native byte[] finishHash(Object hash);

  public static native byte[] pbkdf2(String digest, byte[] password, byte[] salt, int iterations, int length);

  /** The associated data are null unless the cipher authenticates. */
  public static native Object startCipher(
    String algorithm,
    boolean encrypts,
    byte[] key,
    byte[] iv,
    byte[] associated,
    int tagLength
  );

  /** Writes as many bytes as it reads. The two ranges may overlap. */
  public static native void transform(Object cipher, byte[] bytes, int offset, int length, byte[] output, int at);

  /** Gives the tag. */
  public static native byte[] seal(Object cipher);

  public static native boolean isAuthentic(Object cipher, byte[] tag);

  public static native Object importKey(byte[] encoded, boolean isPrivate);

  public static native Object generateKeyPair(String kind);

  public static native byte[] halfOf(Object pair, boolean isPrivate);

  public static native byte[] sign(String digest, boolean isPlain, Object key, byte[] data);

  public static native boolean verify(String digest, boolean isPlain, Object key, byte[] data, byte[] signature);

  public static native byte[] agree(Object privateKey, Object publicKey);

  /** In DER; empty if that does not contain the part, and null past the last one. */
  public static native byte[] trustedCertificate(int index, byte[] part);
}
