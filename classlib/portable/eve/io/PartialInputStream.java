package eve.io;

import java.io.IOException;
import java.io.InputStream;

/** Reads no more than a given number of bytes from another stream. */
public class PartialInputStream extends InputStream {

  public boolean closeUnderlying;
  private final InputStream in;
  private long left;
  private boolean open = true;

  public PartialInputStream(InputStream in) {
    this(in, -1);
  }

  public PartialInputStream(InputStream in, long limit) {
    this.in = in;
    left = limit < 0 ? Long.MAX_VALUE : limit;
  }

  public int read() throws IOException {
    byte[] single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  public int read(byte[] bytes, int start, int length) throws IOException {
    if (!open) throw new IOException("Stream closed");
    if (left == 0) return -1;
    int count = in.read(bytes, start, (int) Math.min(length, left));
    left -= Math.max(count, 0);
    return count;
  }

  public boolean isOpen() {
    return open;
  }

  public void close() throws IOException {
    open = false;
    if (closeUnderlying) in.close();
  }
}
