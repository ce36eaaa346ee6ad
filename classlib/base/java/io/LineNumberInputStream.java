package java.io;

import evemaker.internal.Bounds;

/** Counts lines, and turns every line ending into a line feed. */
@Deprecated
public class LineNumberInputStream extends FilterInputStream {

  private int line;
  private int markedLine;
  private boolean afterReturn;
  private boolean markedAfterReturn;

  public LineNumberInputStream(InputStream in) {
    super(in);
  }

  public int read() throws IOException {
    int next = in.read();
    if (afterReturn && next == '\n') next = in.read();
    afterReturn = next == '\r';
    if (next != '\r' && next != '\n') return next;
    line++;
    return '\n';
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    Bounds.check(bytes.length, offset, length);
    for (int count = 0; count < length; count++) {
      int next = read();
      if (next < 0) return count == 0 ? -1 : count;
      bytes[offset + count] = (byte) next;
    }
    return length;
  }

  public long skip(long count) throws IOException {
    long skipped = 0;
    while (skipped < count && read() >= 0) skipped++;
    return skipped;
  }

  public int available() throws IOException {
    return in.available() / 2;
  }

  public int getLineNumber() {
    return line;
  }

  public void setLineNumber(int line) {
    this.line = line;
  }

  public void mark(int readLimit) {
    markedLine = line;
    markedAfterReturn = afterReturn;
    in.mark(readLimit);
  }

  public void reset() throws IOException {
    line = markedLine;
    afterReturn = markedAfterReturn;
    in.reset();
  }
}
