package eve.io;

import java.io.IOException;
import java.io.InputStream;

/** A stream with nothing in it. */
public class NullInputStream extends InputStream {

  private final boolean readingFails;

  public NullInputStream(boolean readingFails) {
    this.readingFails = readingFails;
  }

  public int read() throws IOException {
    if (readingFails) throw new IOException("The stream cannot be read");
    return -1;
  }
}
