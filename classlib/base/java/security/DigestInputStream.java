package java.security;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Digests what is read. */
public class DigestInputStream extends FilterInputStream {

  protected MessageDigest digest;
  private boolean on = true;

  public DigestInputStream(InputStream in, MessageDigest digest) {
    super(in);
    this.digest = digest;
  }

  public int read() throws IOException {
    int next = in.read();
    if (on && next >= 0) digest.update((byte) next);
    return next;
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    if (on && count > 0) digest.update(bytes, offset, count);
    return count;
  }

  public void on(boolean on) {
    this.on = on;
  }

  public MessageDigest getMessageDigest() {
    return digest;
  }

  public void setMessageDigest(MessageDigest digest) {
    this.digest = digest;
  }
}
