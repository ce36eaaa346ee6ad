package eve.io;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.InputStream;

/** Adds mark and reset to any stream. */
public class MarkableStream extends FilterInputStream {

  public MarkableStream(InputStream in) {
    super(new BufferedInputStream(in));
  }

  public static InputStream toMarkableStream(InputStream in) {
    return in.markSupported() ? in : new MarkableStream(in);
  }
}
