package java.io;

import evemaker.internal.Bounds;

/** Reads the bytes that another thread writes. */
public class PipedInputStream extends InputStream {

  protected static final int PIPE_SIZE = 1024;
  final Pipe pipe;

  public PipedInputStream() {
    this(PIPE_SIZE);
  }

  public PipedInputStream(int size) {
    pipe = new Pipe(size);
  }

  public PipedInputStream(PipedOutputStream source) throws IOException {
    this(source, PIPE_SIZE);
  }

  public PipedInputStream(PipedOutputStream source, int size) throws IOException {
    this(size);
    connect(source);
  }

  public void connect(PipedOutputStream source) throws IOException {
    source.connect(this);
  }

  public int read() throws IOException {
    return pipe.take();
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    Bounds.check(bytes.length, offset, length);
    int count = 0;
    while (count < length && (count == 0 || pipe.available() > 0)) {
      int next = pipe.take();
      if (next < 0) return -1;
      bytes[offset + count++] = (byte) next;
    }
    return count;
  }

  public int available() throws IOException {
    return pipe.available();
  }

  public void close() throws IOException {
    pipe.closeReader();
  }
}
