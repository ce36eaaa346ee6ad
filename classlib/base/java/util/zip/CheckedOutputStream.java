package java.util.zip;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Keeps a checksum of what is written. */
public class CheckedOutputStream extends FilterOutputStream {

  private final Checksum checksum;

  public CheckedOutputStream(OutputStream out, Checksum checksum) {
    super(out);
    this.checksum = checksum;
  }

  public void write(int value) throws IOException {
    out.write(value);
    checksum.update(value);
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    checksum.update(bytes, offset, length);
  }

  public Checksum getChecksum() {
    return checksum;
  }
}
