package java.io;

import java.nio.CharBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Objects;

/** A source of characters. */
public abstract class Reader implements Readable, Closeable {

  protected Object lock;

  protected Reader() {
    lock = this;
  }

  protected Reader(Object lock) {
    if (lock == null) throw new NullPointerException();
    this.lock = lock;
  }

  public static Reader nullReader() {
    return new InputStreamReader(InputStream.nullInputStream());
  }

  public int read(CharBuffer target) throws IOException {
    if (target.isReadOnly()) throw new ReadOnlyBufferException();
    char[] chars = new char[target.remaining()];
    int count = read(chars, 0, chars.length);
    if (count > 0) target.put(chars, 0, count);
    return count;
  }

  public int read() throws IOException {
    char[] single = new char[1];
    return read(single, 0, 1) == -1 ? -1 : single[0];
  }

  public int read(char[] chars) throws IOException {
    return read(chars, 0, chars.length);
  }

  public abstract int read(char[] chars, int offset, int length) throws IOException;

  public long skip(long count) throws IOException {
    if (count < 0) throw new IllegalArgumentException("skip value is negative");
    char[] discarded = new char[(int) Math.min(count, 8192)];
    long left = count;
    while (left > 0) {
      int read = read(discarded, 0, (int) Math.min(left, discarded.length));
      if (read < 0) break;
      left -= read;
    }
    return count - left;
  }

  public boolean ready() throws IOException {
    return false;
  }

  public boolean markSupported() {
    return false;
  }

  public void mark(int readLimit) throws IOException {
    throw new IOException("mark() not supported");
  }

  public void reset() throws IOException {
    throw new IOException("reset() not supported");
  }

  public abstract void close() throws IOException;

  public long transferTo(Writer out) throws IOException {
    Objects.requireNonNull(out, "out");
    char[] chunk = new char[8192];
    long total = 0;
    for (int read; (read = read(chunk, 0, chunk.length)) >= 0; total += read) out.write(chunk, 0, read);
    return total;
  }
}
