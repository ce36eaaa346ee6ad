package java.io;

import evemaker.internal.Bounds;
import evemaker.internal.charset.Text;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Objects;

/** Decodes the bytes of a stream. */
public class InputStreamReader extends Reader {

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer undecoded = ByteBuffer.allocate(8192).limit(0);
  /** Holds a surrogate pair for a caller who asks for one character at a time. */
  private final CharBuffer spare = CharBuffer.allocate(2).limit(0);
  private boolean closed;

  public InputStreamReader(InputStream in) {
    this(in, Charset.defaultCharset());
  }

  public InputStreamReader(InputStream in, String encoding) throws UnsupportedEncodingException {
    this(in, Text.charset(encoding));
  }

  public InputStreamReader(InputStream in, Charset charset) {
    this(in, Text.lenientDecoder(Objects.requireNonNull(charset, "charset")));
  }

  public InputStreamReader(InputStream in, CharsetDecoder decoder) {
    super(in);
    this.in = in;
    this.decoder = decoder.reset();
  }

  public String getEncoding() {
    return closed ? null : Text.historicalName(decoder.charset());
  }

  private void requireOpen() throws IOException {
    if (closed) throw new IOException("Stream closed");
  }

  public int read() throws IOException {
    return readSingle();
  }

  private int readSingle() throws IOException {
    synchronized (lock) {
      requireOpen();
      if (!spare.hasRemaining()) {
        try {
          decodeInto(spare.clear());
        } finally {
          spare.flip();
        }
      }
      return spare.hasRemaining() ? spare.get() : -1;
    }
  }

  public int read(char[] chars, int offset, int length) throws IOException {
    synchronized (lock) {
      requireOpen();
      Bounds.check(chars.length, offset, length);
      if (length == 0) return 0;
      int count = 0;
      if (length == 1 || spare.hasRemaining()) {
        int first = readSingle();
        if (first < 0) return -1;
        chars[offset + count++] = (char) first;
        if (length < 3 || !hasBytes()) return count;
      }
      CharBuffer target = CharBuffer.wrap(chars, offset + count, length - count);
      decodeInto(target);
      return target.position() == offset ? -1 : target.position() - offset;
    }
  }

  /** Decodes at least one character, unless the input has ended. */
  private void decodeInto(CharBuffer target) throws IOException {
    int start = target.position();
    boolean ended = false;
    while (true) {
      CoderResult result = decoder.decode(undecoded, target, ended);
      if (result.isError()) result.throwException();
      if (ended) decoder.reset();
      if (ended || result.isOverflow() || (target.position() > start && !streamHasBytes())) return;
      ended = !readBytes();
      if (ended && !undecoded.hasRemaining()) return;
    }
  }

  private boolean readBytes() throws IOException {
    undecoded.compact();
    try {
      int count = in.read(undecoded.array(), undecoded.position(), undecoded.remaining());
      if (count == 0) throw new IOException("Underlying input stream returned zero bytes");
      if (count > 0) undecoded.position(undecoded.position() + count);
      return count > 0;
    } finally {
      undecoded.flip();
    }
  }

  private boolean streamHasBytes() {
    try {
      return in.available() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  private boolean hasBytes() {
    return undecoded.hasRemaining() || streamHasBytes();
  }

  public boolean ready() throws IOException {
    requireOpen();
    return spare.hasRemaining() || hasBytes();
  }

  public void close() throws IOException {
    if (closed) return;
    closed = true;
    in.close();
  }
}
