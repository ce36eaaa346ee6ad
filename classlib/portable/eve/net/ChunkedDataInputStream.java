package eve.net;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Reads an HTTP body that comes in chunks. */
public class ChunkedDataInputStream extends InputStream {

  private final InputStream in;
  private int left;
  private boolean ended;

  public ChunkedDataInputStream(InputStream in, int bufferSize) {
    this.in = in;
  }

  /** Reads no further than the line's end; null when the stream has ended. */
  static String readLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next; (next = in.read()) != '\n'; line.append((char) next)) {
      if (next < 0) return null;
    }
    return line.toString().trim();
  }

  private void startChunk() throws IOException {
    String line = readLine(in);
    if ("".equals(line)) line = readLine(in);
    if (line == null) throw new EOFException("The chunked data ended early");
    try {
      left = Integer.parseInt(line.split(";")[0].trim(), 16);
    } catch (NumberFormatException e) {
      throw new IOException("Bad chunk size: " + line);
    }
    ended = left <= 0;
    while (ended && line != null && !line.isEmpty()) line = readLine(in);
  }

  public int read() throws IOException {
    byte[] single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  public int read(byte[] bytes, int start, int length) throws IOException {
    if (left == 0 && !ended) startChunk();
    if (ended) return -1;
    int count = in.read(bytes, start, Math.min(length, left));
    if (count < 0) throw new EOFException("The chunked data ended early");
    left -= count;
    return count;
  }

  public void close() throws IOException {
    in.close();
  }
}
