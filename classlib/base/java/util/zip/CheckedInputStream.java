package java.util.zip;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Keeps a checksum of what is read. */
public class CheckedInputStream extends FilterInputStream {

  private final Checksum checksum;

  public CheckedInputStream(InputStream in, Checksum checksum) {
    super(in);
    this.checksum = checksum;
  }

  public int read() throws IOException {
    int next = in.read();
    if (next >= 0) checksum.update(next);
    return next;
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    if (count > 0) checksum.update(bytes, offset, count);
    return count;
  }

  public long skip(long count) throws IOException {
    return ZipFormat.discard(this, count);
  }

  public Checksum getChecksum() {
    return checksum;
  }
}
