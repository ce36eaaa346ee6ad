package java.io;

import evemaker.internal.Bounds;

/** Lets bytes that were read be put back. */
public class PushbackInputStream extends FilterInputStream {

  protected byte[] buf;
  protected int pos;

  public PushbackInputStream(InputStream in) {
    this(in, 1);
  }

  public PushbackInputStream(InputStream in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    buf = new byte[size];
    pos = size;
  }

  private int pushedBack() throws IOException {
    if (in == null) throw new IOException("Stream closed");
    return buf.length - pos;
  }

  public int read() throws IOException {
    return pushedBack() > 0 ? buf[pos++] & 0xff : in.read();
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    int taken = Math.min(pushedBack(), length);
    Bounds.check(bytes.length, offset, length);
    System.arraycopy(buf, pos, bytes, offset, taken);
    pos += taken;
    if (taken == length) return taken;
    int read = in.read(bytes, offset + taken, length - taken);
    return read < 0 && taken > 0 ? taken : taken + read;
  }

  private void makeRoom(int length) throws IOException {
    pushedBack();
    if (length > pos) throw new IOException("Push back buffer is full");
    pos -= length;
  }

  public void unread(int value) throws IOException {
    makeRoom(1);
    buf[pos] = (byte) value;
  }

  public void unread(byte[] bytes) throws IOException {
    unread(bytes, 0, bytes.length);
  }

  public void unread(byte[] bytes, int offset, int length) throws IOException {
    makeRoom(length);
    System.arraycopy(bytes, offset, buf, pos, length);
  }

  public int available() throws IOException {
    return (int) Math.min((long) pushedBack() + in.available(), Integer.MAX_VALUE);
  }

  public long skip(long count) throws IOException {
    int taken = (int) Math.min(pushedBack(), Math.max(count, 0));
    pos += taken;
    return count > taken ? taken + in.skip(count - taken) : taken;
  }

  public boolean markSupported() {
    return false;
  }

  public void mark(int readLimit) {}

  public void reset() throws IOException {
    throw new IOException("mark/reset not supported");
  }

  public void close() throws IOException {
    if (in != null) in.close();
    in = null;
  }
}
