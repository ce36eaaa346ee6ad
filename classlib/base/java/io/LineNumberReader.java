package java.io;

/** Counts lines, and turns every line ending into a line feed. */
public class LineNumberReader extends BufferedReader {

  private int line;
  private int markedLine;
  private boolean afterReturn;
  private boolean markedAfterReturn;
  private boolean insideLine;

  public LineNumberReader(Reader in) {
    super(in);
  }

  public LineNumberReader(Reader in, int size) {
    super(in, size);
  }

  public int getLineNumber() {
    return line;
  }

  public void setLineNumber(int line) {
    this.line = line;
  }

  /** Takes a character, or -1 for the end, which finishes a line that has no ending. */
  private void count(int next) {
    if (next == '\r' || (next == '\n' && !afterReturn) || (next < 0 && insideLine)) line++;
    afterReturn = next == '\r';
    insideLine = next >= 0 && next != '\r' && next != '\n';
  }

  public int read() throws IOException {
    int next = super.read();
    if (afterReturn && next == '\n') {
      afterReturn = false;
      next = super.read();
    }
    count(next);
    return next == '\r' ? '\n' : next;
  }

  public int read(char[] chars, int offset, int length) throws IOException {
    int read = super.read(chars, offset, length);
    if (read < 0) count(-1);
    for (int i = 0; i < read; i++) count(chars[offset + i]);
    return read;
  }

  public String readLine() throws IOException {
    String text = readLine(afterReturn);
    afterReturn = false;
    count(text == null ? -1 : '\n');
    return text;
  }

  public long skip(long count) throws IOException {
    if (count < 0) throw new IllegalArgumentException("skip() value is negative");
    char[] single = new char[1];
    long skipped = 0;
    while (skipped < count && read(single, 0, 1) > 0) skipped++;
    return skipped;
  }

  public void mark(int readLimit) throws IOException {
    super.mark(afterReturn ? readLimit + 1 : readLimit);
    markedLine = line;
    markedAfterReturn = afterReturn;
  }

  public void reset() throws IOException {
    super.reset();
    line = markedLine;
    afterReturn = markedAfterReturn;
  }
}
