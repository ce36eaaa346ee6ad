package java.security;

import java.nio.ByteBuffer;

/** What a digest algorithm implements. */
public abstract class MessageDigestSpi {

  protected abstract void engineUpdate(byte value);

  protected abstract void engineUpdate(byte[] bytes, int offset, int length);

  protected void engineUpdate(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    engineUpdate(bytes, 0, bytes.length);
  }

  protected abstract byte[] engineDigest();

  protected int engineDigest(byte[] output, int offset, int length) throws DigestException {
    byte[] hash = engineDigest();
    if (length < hash.length) throw new DigestException("partial digests not returned");
    if (output.length - offset < hash.length) {
      throw new DigestException("insufficient space in the output buffer to store the digest");
    }
    System.arraycopy(hash, 0, output, offset, hash.length);
    return hash.length;
  }

  protected abstract void engineReset();

  protected int engineGetDigestLength() {
    return 0;
  }

  public Object clone() throws CloneNotSupportedException {
    return super.clone();
  }
}
