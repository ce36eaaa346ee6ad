package java.io;

import evemaker.internal.Bounds;

/** Gathers small writes into large ones. */
public class BufferedWriter extends Writer {

  private Writer out;
  private final char[] buffer;
  private int count;

  public BufferedWriter(Writer out) {
    this(out, 8192);
  }

  public BufferedWriter(Writer out, int size) {
    super(out);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    this.out = out;
    buffer = new char[size];
  }

  private void requireOpen() throws IOException {
    if (out == null) throw new IOException("Stream closed");
  }

  private void drain() throws IOException {
    if (count > 0) out.write(buffer, 0, count);
    count = 0;
  }

  public void write(int value) throws IOException {
    synchronized (lock) {
      requireOpen();
      if (count == buffer.length) drain();
      buffer[count++] = (char) value;
    }
  }

  public void write(char[] chars, int offset, int length) throws IOException {
    synchronized (lock) {
      requireOpen();
      Bounds.check(chars.length, offset, length);
      for (int end = offset + length; offset < end; ) {
        int taken = Math.min(end - offset, buffer.length - count);
        System.arraycopy(chars, offset, buffer, count, taken);
        offset += taken;
        count += taken;
        if (count == buffer.length) drain();
      }
    }
  }

  public void write(String text, int offset, int length) throws IOException {
    synchronized (lock) {
      requireOpen();
      for (int end = offset + length; offset < end; ) {
        int taken = Math.min(end - offset, buffer.length - count);
        text.getChars(offset, offset + taken, buffer, count);
        offset += taken;
        count += taken;
        if (count == buffer.length) drain();
      }
    }
  }

  public void newLine() throws IOException {
    write(System.lineSeparator());
  }

  public void flush() throws IOException {
    synchronized (lock) {
      requireOpen();
      drain();
      out.flush();
    }
  }

  public void close() throws IOException {
    synchronized (lock) {
      if (out == null) return;
      try (Writer closing = out) {
        drain();
      } finally {
        out = null;
      }
    }
  }
}
