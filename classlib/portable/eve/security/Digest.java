package eve.security;

import eve.util.Utils;
import eve.util.mString;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** What Eve's two digests share: update, call digest, then read the result. */
abstract class Digest {

  private final MessageDigest algorithm;
  byte[] result;
  /** Whether the result is out of date. */
  boolean hasInput = true;

  Digest(String name) {
    try {
      algorithm = MessageDigest.getInstance(name);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    result = new byte[algorithm.getDigestLength()];
  }

  public void update(byte value) {
    algorithm.update(value);
    hasInput = true;
  }

  public void update(byte[] bytes) {
    algorithm.update(bytes);
    hasInput = true;
  }

  public void update(byte[] bytes, int start, int length) {
    algorithm.update(bytes, start, length);
    hasInput = true;
  }

  public void update(String text) {
    update(mString.toAscii(text));
  }

  public void digest() {
    result = algorithm.digest();
    hasInput = false;
  }

  public void reset() {
    algorithm.reset();
    hasInput = true;
  }

  public byte[] getDigest() {
    return result.clone();
  }

  public boolean equals(byte[] other) {
    return MessageDigest.isEqual(getDigest(), other);
  }

  public String toString() {
    return Utils.primitiveArrayToString(getDigest()).toLowerCase();
  }
}
