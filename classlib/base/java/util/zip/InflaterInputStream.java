package java.util.zip;

import evemaker.internal.Bounds;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Objects;

/** Decompresses what is read through it. */
public class InflaterInputStream extends FilterInputStream {

  protected Inflater inf;
  protected byte[] buf;
  protected int len;
  private final byte[] single = new byte[1];
  private boolean ended;
  private boolean closed;

  public InflaterInputStream(InputStream in) {
    this(in, new Inflater());
  }

  public InflaterInputStream(InputStream in, Inflater inflater) {
    this(in, inflater, 512);
  }

  public InflaterInputStream(InputStream in, Inflater inflater, int size) {
    super(Objects.requireNonNull(in));
    if (size <= 0) throw new IllegalArgumentException("buffer size <= 0");
    inf = Objects.requireNonNull(inflater);
    buf = new byte[size];
  }

  final void requireOpen() throws IOException {
    if (closed) throw new IOException("Stream closed");
  }

  public int read() throws IOException {
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    requireOpen();
    Bounds.check(bytes.length, offset, length);
    if (length == 0) return 0;
    try {
      while (true) {
        int count = inf.inflate(bytes, offset, length);
        ended = count == 0 && (inf.finished() || inf.needsDictionary());
        if (count > 0 || ended) return ended ? -1 : count;
        if (inf.needsInput()) fill();
      }
    } catch (DataFormatException e) {
      throw new ZipException(e.getMessage() == null ? "Invalid ZLIB data format" : e.getMessage());
    }
  }

  protected void fill() throws IOException {
    len = in.read(buf, 0, buf.length);
    if (len < 0) throw new EOFException("Unexpected end of ZLIB input stream");
    inf.setInput(buf, 0, len);
  }

  /** Gives back what was read past the compressed data, and gets ready for more of it; needs a pushback source. */
  final void releaseInput() throws IOException {
    ((PushbackInputStream) in).unread(buf, len - inf.getRemaining(), inf.getRemaining());
    inf.reset();
  }

  public int available() throws IOException {
    requireOpen();
    return ended ? 0 : 1;
  }

  public long skip(long count) throws IOException {
    if (count < 0) throw new IllegalArgumentException("negative skip length");
    return ZipFormat.discard(this, count);
  }

  public void close() throws IOException {
    if (!closed) in.close();
    closed = true;
  }

  public boolean markSupported() {
    return false;
  }

  public void mark(int readLimit) {}

  public void reset() throws IOException {
    throw new IOException("mark/reset not supported");
  }
}
