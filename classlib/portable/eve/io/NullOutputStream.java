package eve.io;

import java.io.IOException;
import java.io.OutputStream;

/** Discards what is written to it. */
public class NullOutputStream extends OutputStream {

  private final boolean closable;
  private boolean closed;

  public NullOutputStream(boolean closable) {
    this.closable = closable;
  }

  public void write(int value) throws IOException {
    if (closed) throw new IOException("Stream closed");
  }

  public void write(byte[] bytes, int start, int length) throws IOException {
    write(0);
  }

  public void close() throws IOException {
    closed = closable;
  }
}
