package eve.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** An input stream with a position, which may also be written. */
public abstract class RandomStream extends InputStream {

  public static final String READ_ONLY = "r";
  public static final String READ_WRITE = "rw";

  private boolean writable;
  private long mark;

  protected RandomStream() {}

  protected RandomStream(String mode) throws IllegalArgumentException {
    setMode(mode);
  }

  public static String validateMode(String mode) throws IllegalArgumentException {
    if (!READ_ONLY.equals(mode) && !READ_WRITE.equals(mode)) {
      throw new IllegalArgumentException("The mode must be \"r\" or \"rw\", not \"" + mode + "\"");
    }
    return mode;
  }

  public static boolean isReadWrite(String mode) throws IllegalArgumentException {
    return READ_WRITE.equals(validateMode(mode));
  }

  protected void setMode(String mode) throws IllegalArgumentException {
    writable = isReadWrite(mode);
  }

  public boolean isOpenForWriting() {
    return writable;
  }

  public boolean canSetLength() {
    return isOpenForWriting();
  }

  protected void throwCantWrite() throws IOException {
    throw new ReadOnlyException("The stream is not open for writing");
  }

  public long getPosition() throws IOException {
    throw new IOException("The stream has no position");
  }

  public void setPosition(long position) throws IOException {
    throw new IOException("The stream has no position");
  }

  public long getLength() throws IOException {
    throw new IOException("The stream's length is unknown");
  }

  public void setLength(long length) throws IOException {
    throwCantWrite();
  }

  public void write(int value) throws IOException {
    throwCantWrite();
  }

  public void write(byte[] bytes) throws IOException {
    write(bytes, 0, bytes.length);
  }

  public void write(byte[] bytes, int start, int length) throws IOException {
    for (int i = 0; i < length; i++) write(bytes[start + i]);
  }

  /** For a subclass that holds writes back. */
  public void flush() throws IOException {}

  public long skip(long count) throws IOException {
    long from = getPosition();
    long skipped = Math.max(0, Math.min(count, getLength() - from));
    setPosition(from + skipped);
    return skipped;
  }

  public boolean markSupported() {
    return true;
  }

  public void mark(int readLimit) {
    try {
      mark = getPosition();
    } catch (IOException e) {
      mark = -1;
    }
  }

  public void reset() throws IOException {
    setPosition(mark);
  }

  public OutputStream toOutputStream() throws IOException {
    if (!isOpenForWriting()) throwCantWrite();
    return new OutputStream() {
      public void write(int value) throws IOException {
        RandomStream.this.write(value);
      }

      public void write(byte[] bytes, int start, int length) throws IOException {
        RandomStream.this.write(bytes, start, length);
      }

      public void flush() throws IOException {
        RandomStream.this.flush();
      }

      public void close() throws IOException {
        RandomStream.this.close();
      }
    };
  }
}
