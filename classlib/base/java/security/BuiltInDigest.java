package java.security;

import evemaker.internal.Bounds;
import evemaker.internal.host.HostCrypto;
import java.util.Arrays;

/** The digests of the provider SUN: on the host's OpenSSL where there is one and it pays, and otherwise in Java. */
final class BuiltInDigest extends MessageDigest implements Cloneable {

  /** Loading OpenSSL takes about as long as hashing this many bytes in Java that is not yet compiled. */
  private static final int WORTH_THE_HOST = 1 << 14;
  private static final int PENDING_SIZE = 128;
  /** Java that works on ints hashes a shorter message in less time than it takes to ask OpenSSL. */
  private static final int SHORTEST_FOR_HOST = 1 << 11;
  private static int hashedInJava;

  private final String standardName;
  private final int size;
  private final int shortestForHost;
  /** Gathers small pieces. A message stays with whichever of the two engines got its first bytes. */
  private byte[] pending = new byte[PENDING_SIZE];
  private int filled;
  private Object onHost;
  private BlockDigest inJava;
  private boolean isInJava;

  private BuiltInDigest(String algorithm, String standardName, int bits) {
    super(algorithm);
    this.standardName = standardName;
    size = bits / 8;
    boolean usesLongs = standardName.startsWith("SHA3") || standardName.startsWith("SHA5");
    shortestForHost = usesLongs ? 0 : SHORTEST_FOR_HOST;
    providerName = Framework.BUILT_IN_PROVIDER;
  }

  /** Null for an unknown algorithm. */
  static BuiltInDigest of(String algorithm, String shownName) {
    String name = algorithm.toUpperCase().replace("SHA-", "SHA");
    switch (name) {
      case "MD2":
      case "MD5":
        return new BuiltInDigest(shownName, name, 128);
      case "SHA":
      case "SHA1":
        return new BuiltInDigest(shownName, "SHA1", 160);
      case "SHA224":
      case "SHA256":
      case "SHA384":
      case "SHA512":
      case "SHA512/224":
      case "SHA512/256":
      case "SHA3-224":
      case "SHA3-256":
      case "SHA3-384":
      case "SHA3-512":
        return new BuiltInDigest(
          shownName,
          name.replace('/', '-'),
          Integer.parseInt(name.substring(name.length() - 3))
        );
      default:
        return null;
    }
  }

  private BlockDigest newEngine() {
    if (standardName.equals("MD2")) return new Md2();
    if (standardName.equals("MD5")) return new Md5();
    if (standardName.equals("SHA1")) return new Sha1();
    if (standardName.startsWith("SHA3-")) return new Sha3(size);
    return standardName.startsWith("SHA2") ? new Sha256(size) : new Sha512(size);
  }

  private boolean hostPaysFor(int length) {
    return length >= shortestForHost && length >= WORTH_THE_HOST - hashedInJava;
  }

  private void pass(byte[] bytes, int offset, int length) {
    if (onHost == null && !isInJava) {
      if (hostPaysFor(length) && HostCrypto.isPresent()) onHost = HostCrypto.startHash(standardName);
      isInJava = onHost == null;
      if (isInJava && inJava == null) inJava = newEngine();
    }
    if (isInJava) {
      if (hashedInJava < WORTH_THE_HOST) hashedInJava += Math.min(length, WORTH_THE_HOST) + 64;
      inJava.update(bytes, offset, length);
    } else {
      hashedInJava = WORTH_THE_HOST;
      HostCrypto.addToHash(onHost, bytes, offset, length);
    }
  }

  private void flush() {
    pass(pending, 0, filled);
    filled = 0;
  }

  protected void engineUpdate(byte value) {
    if (filled == pending.length) makeRoom();
    pending[filled++] = value;
  }

  /** Until the host is known to pay, a message is held back, so that a long one is not tied to Java by its start. */
  private void makeRoom() {
    boolean isUndecided = onHost == null && !isInJava && !hostPaysFor(filled);
    if (isUndecided) pending = Arrays.copyOf(pending, 4 * filled);
    else flush();
  }

  protected void engineUpdate(byte[] bytes, int offset, int length) {
    Bounds.checkArray(bytes.length, offset, length);
    while (length > 0) {
      if (filled == pending.length) makeRoom();
      if (filled == 0 && length >= pending.length && (isInJava || onHost != null)) {
        pass(bytes, offset, length);
        return;
      }
      int part = Math.min(length, pending.length - filled);
      System.arraycopy(bytes, offset, pending, filled, part);
      filled += part;
      offset += part;
      length -= part;
    }
  }

  /** A whole message need not be held back. */
  public byte[] digest(byte[] bytes) {
    if (filled > 0) return super.digest(bytes);
    pass(bytes, 0, bytes.length);
    return digest();
  }

  protected byte[] engineDigest() {
    if (filled > 0 || (onHost == null && !isInJava)) flush();
    byte[] hash = isInJava ? inJava.finish() : HostCrypto.finishHash(onHost);
    engineReset();
    return hash;
  }

  protected int engineDigest(byte[] output, int offset, int length) throws DigestException {
    if (length < size) throw new DigestException(
      "Length must be at least " + size + " for " + getAlgorithm() + "digests"
    );
    return super.engineDigest(output, offset, length);
  }

  protected void engineReset() {
    if (isInJava) inJava.reset();
    isInJava = false;
    onHost = null;
    filled = 0;
  }

  protected int engineGetDigestLength() {
    return size;
  }

  public Object clone() throws CloneNotSupportedException {
    BuiltInDigest copy = (BuiltInDigest) super.clone();
    copy.pending = pending.clone();
    copy.inJava = isInJava ? inJava.copy() : null;
    if (onHost != null) copy.onHost = HostCrypto.copyHash(onHost);
    return copy;
  }
}
