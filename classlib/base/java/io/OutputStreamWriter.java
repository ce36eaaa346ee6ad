package java.io;

import evemaker.internal.Bounds;
import evemaker.internal.charset.Text;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.Objects;

/** Encodes characters onto a stream. */
public class OutputStreamWriter extends Writer {

  private final OutputStream out;
  private final CharsetEncoder encoder;
  private final ByteBuffer encoded = ByteBuffer.allocate(8192);
  /** The first half of a surrogate pair whose second half has not been written yet. */
  private String unfinished = "";
  private boolean closed;

  public OutputStreamWriter(OutputStream out) {
    this(out, Charset.defaultCharset());
  }

  public OutputStreamWriter(OutputStream out, String encoding) throws UnsupportedEncodingException {
    this(out, Text.charset(encoding));
  }

  public OutputStreamWriter(OutputStream out, Charset charset) {
    this(out, Text.lenientEncoder(Objects.requireNonNull(charset, "charset")));
  }

  public OutputStreamWriter(OutputStream out, CharsetEncoder encoder) {
    super(out);
    this.out = out;
    this.encoder = encoder.reset();
  }

  public String getEncoding() {
    return closed ? null : Text.historicalName(encoder.charset());
  }

  private void requireOpen() throws IOException {
    if (closed) throw new IOException("Stream closed");
  }

  public void write(char[] chars, int offset, int length) throws IOException {
    synchronized (lock) {
      requireOpen();
      Bounds.check(chars.length, offset, length);
      CharBuffer source = unfinished.isEmpty()
        ? CharBuffer.wrap(chars, offset, length)
        : CharBuffer.wrap(unfinished.concat(new String(chars, offset, length)));
      encode(source, false);
      unfinished = source.hasRemaining() ? source.toString() : "";
    }
  }

  private void encode(CharBuffer source, boolean last) throws IOException {
    CoderResult result;
    while ((result = encoder.encode(source, encoded, last)).isOverflow()) drain();
    if (result.isError()) result.throwException();
  }

  void drain() throws IOException {
    int count = encoded.position();
    encoded.clear();
    if (count > 0) out.write(encoded.array(), 0, count);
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
      if (closed) return;
      closed = true;
      try (OutputStream closing = out) {
        encode(CharBuffer.wrap(unfinished), true);
        while (encoder.flush(encoded).isOverflow()) drain();
        drain();
        closing.flush();
      }
    }
  }
}
