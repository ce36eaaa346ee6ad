package java.io;

import evemaker.internal.Bounds;

/** Writes bytes for another thread to read. */
public class PipedOutputStream extends OutputStream {

  private Pipe pipe;

  public PipedOutputStream() {}

  public PipedOutputStream(PipedInputStream sink) throws IOException {
    connect(sink);
  }

  public void connect(PipedInputStream sink) throws IOException {
    pipe = sink.pipe.connect(pipe);
  }

  public void write(int value) throws IOException {
    Pipe.require(pipe).put(value & 0xff);
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    Bounds.check(bytes.length, offset, length);
    synchronized (Pipe.require(pipe)) {
      for (int i = 0; i < length; i++) pipe.put(bytes[offset + i] & 0xff);
    }
  }

  public void close() throws IOException {
    if (pipe != null) pipe.closeWriter();
  }
}
