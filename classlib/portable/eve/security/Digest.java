package eve.security;

import eve.util.Utils;
import eve.util.mString;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** What Eve's two digests share: update, call digest, then read the aDigest. */
abstract class Digest {

  private final MessageDigest algorithm;
  protected byte[] aDigest;
  /** Whether the digest is that of all the input. */
  protected boolean finalized;

  Digest(String name) {
    try {
      algorithm = MessageDigest.getInstance(name);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    aDigest = new byte[algorithm.getDigestLength()];
  }

  public void update(byte value) {
    algorithm.update(value);
    finalized = false;
  }

  public void update(byte[] bytes) {
    algorithm.update(bytes);
    finalized = false;
  }

  public void update(byte[] bytes, int start, int length) {
    algorithm.update(bytes, start, length);
    finalized = false;
  }

  public void update(String text) {
    update(mString.toAscii(text));
  }

  public void digest() {
    aDigest = algorithm.digest();
    finalized = true;
  }

  public void reset() {
    algorithm.reset();
    finalized = false;
  }

  public byte[] getDigest() {
    return aDigest.clone();
  }

  public boolean equals(byte[] other) {
    return MessageDigest.isEqual(getDigest(), other);
  }

  public String toString() {
    return Utils.primitiveArrayToString(getDigest()).toLowerCase();
  }
}
