package java.io;

import evemaker.internal.Bounds;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;

/** Reads several streams, one after the other. */
public class SequenceInputStream extends InputStream {

  private final Enumeration<? extends InputStream> rest;
  private InputStream current;

  public SequenceInputStream(Enumeration<? extends InputStream> streams) {
    rest = streams;
    takeNext();
  }

  public SequenceInputStream(InputStream first, InputStream second) {
    this(Collections.enumeration(Arrays.asList(first, second)));
  }

  private void takeNext() {
    current = rest.hasMoreElements() ? Objects.requireNonNull(rest.nextElement()) : null;
  }

  private void advance() throws IOException {
    current.close();
    takeNext();
  }

  public int available() throws IOException {
    return current == null ? 0 : current.available();
  }

  public int read() throws IOException {
    for (; current != null; advance()) {
      int next = current.read();
      if (next != -1) return next;
    }
    return -1;
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    for (; current != null; advance()) {
      Bounds.check(bytes.length, offset, length);
      if (length == 0) return 0;
      int read = current.read(bytes, offset, length);
      if (read > 0) return read;
    }
    return -1;
  }

  public void close() throws IOException {
    while (current != null) advance();
  }
}
