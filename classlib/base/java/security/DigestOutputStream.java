package java.security;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Digests what is written. */
public class DigestOutputStream extends FilterOutputStream {

  protected MessageDigest digest;
  private boolean on = true;

  public DigestOutputStream(OutputStream out, MessageDigest digest) {
    super(out);
    this.digest = digest;
  }

  public void write(int value) throws IOException {
    out.write(value);
    if (on) digest.update((byte) value);
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    if (on) digest.update(bytes, offset, length);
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
