package java.io;

import evemaker.internal.Bounds;

/** Writes characters for another thread to read. */
public class PipedWriter extends Writer {

  private Pipe pipe;

  public PipedWriter() {}

  public PipedWriter(PipedReader sink) throws IOException {
    connect(sink);
  }

  public void connect(PipedReader sink) throws IOException {
    pipe = sink.pipe.connect(pipe);
  }

  public void write(char[] chars, int offset, int length) throws IOException {
    Bounds.check(chars.length, offset, length);
    synchronized (Pipe.require(pipe)) {
      for (int i = 0; i < length; i++) pipe.put(chars[offset + i]);
    }
  }

  /** The pipe holds nothing back. */
  public void flush() throws IOException {}

  public void close() throws IOException {
    if (pipe != null) pipe.closeWriter();
  }
}
