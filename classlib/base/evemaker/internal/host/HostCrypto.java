package evemaker.internal.host;

/** The host's cryptography, with OpenSSL's names for algorithms. Only the first two methods work on every host. */
public final class HostCrypto {

  private HostCrypto() {}

  public static native void fillRandom(byte[] bytes);

  public static native boolean isPresent();

  /** Null if the host lacks the algorithm. */
  public static native Object startHash(String algorithm);

  public static native void addToHash(Object hash, byte[] bytes, int offset, int length);

  public static native Object copyHash(Object hash);

  public static native byte[] finishHash(Object hash);
}
