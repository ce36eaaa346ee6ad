package java.io;

import evemaker.internal.Bounds;

/** Reads from an array of characters. */
public class CharArrayReader extends Reader {

  protected char[] buf;
  protected int pos;
  protected int markedPos;
  protected int count;

  public CharArrayReader(char[] chars) {
    this(chars, 0, chars.length);
  }

  public CharArrayReader(char[] chars, int offset, int length) {
    if (offset < 0 || offset > chars.length || length < 0 || offset + length < 0) throw new IllegalArgumentException();
    buf = chars;
    pos = offset;
    markedPos = offset;
    count = Math.min(offset + length, chars.length);
  }

  private int remaining() throws IOException {
    if (buf == null) throw new IOException("Stream closed");
    return count - pos;
  }

  public int read() throws IOException {
    return remaining() > 0 ? buf[pos++] : -1;
  }

  public int read(char[] chars, int offset, int length) throws IOException {
    int taken = Math.min(remaining(), length);
    Bounds.checkDescribed(chars.length, offset, length);
    if (taken <= 0) return length == 0 ? 0 : -1;
    System.arraycopy(buf, pos, chars, offset, taken);
    pos += taken;
    return taken;
  }

  public long skip(long wanted) throws IOException {
    int skipped = (int) Math.max(0, Math.min(wanted, remaining()));
    pos += skipped;
    return skipped;
  }

  public boolean ready() throws IOException {
    return remaining() > 0;
  }

  public boolean markSupported() {
    return true;
  }

  public void mark(int readLimit) throws IOException {
    remaining();
    markedPos = pos;
  }

  public void reset() throws IOException {
    remaining();
    pos = markedPos;
  }

  public void close() {
    buf = null;
  }
}
