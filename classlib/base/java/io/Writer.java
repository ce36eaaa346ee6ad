package java.io;

/** A destination for characters. */
public abstract class Writer implements Appendable, Closeable, Flushable {

  private static final int SCRATCH_SIZE = 1024;
  protected Object lock;
  private char[] scratch;

  protected Writer() {
    lock = this;
  }

  protected Writer(Object lock) {
    if (lock == null) throw new NullPointerException();
    this.lock = lock;
  }

  public static Writer nullWriter() {
    return new OutputStreamWriter(OutputStream.nullOutputStream());
  }

  private char[] scratch(int length) {
    if (length > SCRATCH_SIZE) return new char[length];
    if (scratch == null) scratch = new char[SCRATCH_SIZE];
    return scratch;
  }

  public void write(int value) throws IOException {
    synchronized (lock) {
      char[] chars = scratch(1);
      chars[0] = (char) value;
      write(chars, 0, 1);
    }
  }

  public void write(char[] chars) throws IOException {
    write(chars, 0, chars.length);
  }

  public abstract void write(char[] chars, int offset, int length) throws IOException;

  public void write(String text) throws IOException {
    write(text, 0, text.length());
  }

  public void write(String text, int offset, int length) throws IOException {
    synchronized (lock) {
      char[] chars = scratch(length);
      text.getChars(offset, offset + length, chars, 0);
      write(chars, 0, length);
    }
  }

  public Writer append(CharSequence text) throws IOException {
    write(String.valueOf(text));
    return this;
  }

  public Writer append(CharSequence text, int start, int end) throws IOException {
    return append((text == null ? "null" : text).subSequence(start, end));
  }

  public Writer append(char value) throws IOException {
    write(value);
    return this;
  }

  public abstract void flush() throws IOException;

  public abstract void close() throws IOException;
}
