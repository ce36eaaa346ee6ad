package java.io;

import evemaker.internal.Bounds;

/** Reads ahead, and supports mark and reset. */
public class BufferedInputStream extends FilterInputStream {

  protected volatile byte[] buf;
  protected int count;
  protected int pos;
  protected int markpos = -1;
  protected int marklimit;

  public BufferedInputStream(InputStream in) {
    this(in, 8192);
  }

  public BufferedInputStream(InputStream in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    buf = new byte[size];
  }

  private InputStream source() throws IOException {
    if (in == null || buf == null) throw new IOException("Stream closed");
    return in;
  }

  /** Call when the buffer is used up. Returns false at the end of the input. */
  private boolean refill() throws IOException {
    InputStream source = source();
    if (pos >= buf.length && markpos == 0 && buf.length >= marklimit) markpos = -1;
    if (markpos < 0) {
      pos = 0;
    } else if (pos >= buf.length) {
      byte[] kept = markpos > 0 ? buf : new byte[pos > marklimit / 2 ? marklimit : pos * 2];
      pos -= markpos;
      System.arraycopy(buf, markpos, kept, 0, pos);
      markpos = 0;
      buf = kept;
    }
    count = pos;
    int read = source.read(buf, pos, buf.length - pos);
    if (read > 0) count += read;
    return read > 0;
  }

  public synchronized int read() throws IOException {
    return pos < count || refill() ? buf[pos++] & 0xff : -1;
  }

  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    if (buf == null) throw new IOException("Stream closed");
    Bounds.check(bytes.length, offset, length);
    int total = 0;
    while (total < length) {
      int read = readOnce(bytes, offset + total, length - total);
      if (read <= 0) return total == 0 ? read : total;
      total += read;
      if (total < length && in != null && in.available() <= 0) break;
    }
    return total;
  }

  private int readOnce(byte[] bytes, int offset, int length) throws IOException {
    if (pos >= count) {
      if (length >= buf.length && markpos < 0) return source().read(bytes, offset, length);
      if (!refill()) return -1;
    }
    int taken = Math.min(length, count - pos);
    System.arraycopy(buf, pos, bytes, offset, taken);
    pos += taken;
    return taken;
  }

  public synchronized long skip(long wanted) throws IOException {
    InputStream source = source();
    if (wanted <= 0) return 0;
    if (pos >= count) {
      if (markpos < 0) return source.skip(wanted);
      if (!refill()) return 0;
    }
    int skipped = (int) Math.min(wanted, count - pos);
    pos += skipped;
    return skipped;
  }

  public synchronized int available() throws IOException {
    return (int) Math.min((long) source().available() + count - pos, Integer.MAX_VALUE);
  }

  public synchronized void mark(int readLimit) {
    marklimit = readLimit;
    markpos = pos;
  }

  public synchronized void reset() throws IOException {
    source();
    if (markpos < 0) throw new IOException("Resetting to invalid mark");
    pos = markpos;
  }

  public boolean markSupported() {
    return true;
  }

  public void close() throws IOException {
    InputStream source = in;
    buf = null;
    in = null;
    count = 0;
    if (source != null) source.close();
  }
}
