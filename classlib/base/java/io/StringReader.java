package java.io;

import evemaker.internal.Bounds;

/** Reads from a string. */
public class StringReader extends Reader {

  private String text;
  private int position;
  private int mark;

  public StringReader(String text) {
    if (text == null) throw new NullPointerException();
    this.text = text;
  }

  private int remaining() throws IOException {
    if (text == null) throw new IOException("Stream closed");
    return text.length() - position;
  }

  public int read() throws IOException {
    return remaining() > 0 ? text.charAt(position++) : -1;
  }

  public int read(char[] chars, int offset, int length) throws IOException {
    int taken = Math.min(remaining(), length);
    Bounds.checkDescribed(chars.length, offset, length);
    if (taken == 0) return length == 0 ? 0 : -1;
    text.getChars(position, position + taken, chars, offset);
    position += taken;
    return taken;
  }

  public long skip(long count) throws IOException {
    if (remaining() == 0) return 0;
    int skipped = (int) Math.max(-position, Math.min(count, remaining()));
    position += skipped;
    return skipped;
  }

  public boolean ready() throws IOException {
    return remaining() >= 0;
  }

  public boolean markSupported() {
    return true;
  }

  public void mark(int readLimit) throws IOException {
    if (readLimit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
    remaining();
    mark = position;
  }

  public void reset() throws IOException {
    remaining();
    position = mark;
  }

  public void close() {
    text = null;
  }
}
