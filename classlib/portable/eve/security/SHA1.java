package eve.security;

import java.util.Arrays;

/** The SHA-1 digest. */
public class SHA1 extends Digest {

  public static final int DIGEST_SIZE = 20;

  public SHA1() {
    super("SHA-1");
  }

  public byte[] digest(byte[] bytes) {
    return digest(bytes, 0, bytes.length);
  }

  public byte[] digest(byte[] bytes, int start, int length) {
    reset();
    update(bytes, start, length);
    digest();
    return getDigest();
  }

  public int getDigest(byte[] target, int at) {
    System.arraycopy(aDigest, 0, target, at, aDigest.length);
    return aDigest.length;
  }

  public boolean equals(byte[] other, int start, int length) {
    return equals(Arrays.copyOfRange(other, start, start + length));
  }

  public void clear() {
    reset();
    Arrays.fill(aDigest, (byte) 0);
  }
}
