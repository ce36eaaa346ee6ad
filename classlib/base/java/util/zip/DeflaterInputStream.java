package java.util.zip;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Compresses what is read through it. */
public class DeflaterInputStream extends FilterInputStream {

  protected final Deflater def;
  protected final byte[] buf;

  public DeflaterInputStream(InputStream in) {
    this(in, new Deflater());
  }

  public DeflaterInputStream(InputStream in, Deflater deflater) {
    this(in, deflater, 512);
  }

  public DeflaterInputStream(InputStream in, Deflater deflater, int size) {
    super(in);
    def = deflater;
    buf = new byte[size];
  }

  public int read() throws IOException {
    byte[] single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && !def.finished()) {
      int read = def.needsInput() ? in.read(buf) : 0;
      if (read < 0) def.finish();
      if (read > 0) def.setInput(buf, 0, read);
      count += def.deflate(bytes, offset + count, length - count);
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  public long skip(long count) throws IOException {
    return ZipFormat.discard(this, count);
  }

  public int available() throws IOException {
    return def.finished() ? 0 : 1;
  }

  public boolean markSupported() {
    return false;
  }
}
