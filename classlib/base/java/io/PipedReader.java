package java.io;

import evemaker.internal.Bounds;

/** Reads the characters that another thread writes. */
public class PipedReader extends Reader {

  final Pipe pipe;

  public PipedReader() {
    this(1024);
  }

  public PipedReader(int size) {
    pipe = new Pipe(size);
  }

  public PipedReader(PipedWriter source) throws IOException {
    this(source, 1024);
  }

  public PipedReader(PipedWriter source, int size) throws IOException {
    this(size);
    connect(source);
  }

  public void connect(PipedWriter source) throws IOException {
    source.connect(this);
  }

  public int read() throws IOException {
    return pipe.take();
  }

  public int read(char[] chars, int offset, int length) throws IOException {
    Bounds.check(chars.length, offset, length);
    int count = 0;
    while (count < length && (count == 0 || pipe.available() > 0)) {
      int next = pipe.take();
      if (next < 0) return -1;
      chars[offset + count++] = (char) next;
    }
    return count;
  }

  public boolean ready() throws IOException {
    return Pipe.require(pipe).available() > 0;
  }

  public void close() throws IOException {
    pipe.closeReader();
  }
}
