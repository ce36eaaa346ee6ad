package java.security;

/** What a digest algorithm implements. */
public abstract class MessageDigestSpi {

  protected abstract void engineUpdate(byte value);

  protected abstract void engineUpdate(byte[] bytes, int offset, int length);

  protected abstract byte[] engineDigest();

  protected abstract void engineReset();

  protected int engineGetDigestLength() {
    return 0;
  }

  public Object clone() throws CloneNotSupportedException {
    return super.clone();
  }
}
