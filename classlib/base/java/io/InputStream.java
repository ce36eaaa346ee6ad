package java.io;

import evemaker.internal.Bounds;
import java.util.Arrays;
import java.util.Objects;

/** A source of bytes. */
public abstract class InputStream implements Closeable {

  private static final int CHUNK = 8192;

  public static InputStream nullInputStream() {
    return new InputStream() {
      private boolean closed;

      public int read() throws IOException {
        if (closed) throw new IOException("Stream closed");
        return -1;
      }

      public void close() {
        closed = true;
      }
    };
  }

  public abstract int read() throws IOException;

  public int read(byte[] bytes) throws IOException {
    return read(bytes, 0, bytes.length);
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    Bounds.checkDescribed(bytes.length, offset, length);
    for (int count = 0; count < length; count++) {
      int next;
      try {
        next = read();
      } catch (IOException e) {
        if (count == 0) throw e;
        return count;
      }
      if (next == -1) return count == 0 ? -1 : count;
      bytes[offset + count] = (byte) next;
    }
    return length;
  }

  public byte[] readAllBytes() throws IOException {
    return readNBytes(Integer.MAX_VALUE);
  }

  public byte[] readNBytes(int length) throws IOException {
    if (length < 0) throw new IllegalArgumentException("len < 0");
    byte[] bytes = new byte[Math.min(length, CHUNK)];
    int count = 0;
    while (count < length) {
      if (count == bytes.length) bytes = Arrays.copyOf(bytes, count > length / 2 ? length : count * 2);
      int read = read(bytes, count, bytes.length - count);
      if (read < 0) break;
      count += read;
    }
    return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
  }

  public int readNBytes(byte[] bytes, int offset, int length) throws IOException {
    Bounds.checkDescribed(bytes.length, offset, length);
    int count = 0;
    while (count < length) {
      int read = read(bytes, offset + count, length - count);
      if (read < 0) break;
      count += read;
    }
    return count;
  }

  public long skip(long count) throws IOException {
    if (count <= 0) return 0;
    byte[] discarded = new byte[(int) Math.min(count, 2048)];
    long left = count;
    while (left > 0) {
      int read = read(discarded, 0, (int) Math.min(left, discarded.length));
      if (read < 0) break;
      left -= read;
    }
    return count - left;
  }

  public void skipNBytes(long count) throws IOException {
    while (count > 0) {
      long skipped = skip(count);
      if (skipped < 0 || skipped > count) throw new IOException("Unable to skip exactly");
      if (skipped == 0 && read() < 0) throw new EOFException();
      count -= Math.max(skipped, 1);
    }
  }

  public int available() throws IOException {
    return 0;
  }

  public void close() throws IOException {}

  public void mark(int readLimit) {}

  public void reset() throws IOException {
    throw new IOException("mark/reset not supported");
  }

  public boolean markSupported() {
    return false;
  }

  public long transferTo(OutputStream out) throws IOException {
    Objects.requireNonNull(out, "out");
    byte[] chunk = new byte[CHUNK];
    long total = 0;
    for (int read; (read = read(chunk, 0, CHUNK)) >= 0; total += read) out.write(chunk, 0, read);
    return total;
  }
}
