package eve.io;

import eve.util.CharArray;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Reads text through a codec. */
public class TextReader extends Reader {

  private final InputStream in;
  private final TextCodec codec;
  private final byte[] chunk;
  private final CharArray decoded = new CharArray();
  private int position;
  private boolean ended;
  private boolean afterReturn;

  public TextReader(InputStream in) {
    this(in, null);
  }

  public TextReader(InputStream in, int size) {
    this(in, size, null);
  }

  public TextReader(InputStream in, TextCodec codec) {
    this(in, 4096, codec);
  }

  public TextReader(InputStream in, int size, TextCodec codec) {
    this.in = in;
    this.codec = codec == null ? Io.getDefaultCodec() : codec;
    chunk = new byte[Math.max(size, 1)];
  }

  private boolean fill() throws IOException {
    while (position == decoded.length && !ended) {
      int count = in.read(chunk);
      ended = count < 0;
      position = 0;
      codec.decodeText(chunk, 0, Math.max(count, 0), ended, decoded.clear());
    }
    if (afterReturn && position < decoded.length) {
      afterReturn = false;
      if (decoded.data[position] == '\n') position++;
      return fill();
    }
    return position < decoded.length;
  }

  public int read() throws IOException {
    return fill() ? decoded.data[position++] : -1;
  }

  public int read(char[] chars, int start, int length) throws IOException {
    if (!fill()) return -1;
    int count = Math.min(length, decoded.length - position);
    System.arraycopy(decoded.data, position, chars, start, count);
    position += count;
    return count;
  }

  public String readLine() throws IOException {
    CharArray line = new CharArray();
    return readLine(line) < 0 ? null : line.toString();
  }

  public int readLine(CharArray destination) throws IOException {
    if (!fill()) return -1;
    int before = destination.length;
    int next;
    while ((next = read()) >= 0 && next != '\n' && next != '\r') destination.append((char) next);
    afterReturn = next == '\r';
    return destination.length - before;
  }

  public void close() throws IOException {
    in.close();
  }
}
