package java.net;

import java.io.IOException;
import java.io.InputStream;

/** The body of an HTTP response, which closes its connection when it ends. */
final class HttpBody extends InputStream {

  private final InputStream in;
  private final boolean chunked;
  /** What is left of the body or its current chunk; negative when only closing ends it. */
  private long left;
  private boolean ended;

  HttpBody(InputStream in, boolean chunked, long length) {
    this.in = in;
    this.chunked = chunked;
    left = chunked ? 0 : length;
  }

  static String readLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next; (next = in.read()) != '\n'; line.append((char) next)) {
      if (next < 0) throw new SocketException("Unexpected end of file from server");
    }
    return line.toString().trim();
  }

  private long nextChunkSize() throws IOException {
    String line = readLine(in);
    if (line.isEmpty()) line = readLine(in);
    try {
      return Long.parseLong(line.split(";")[0].trim(), 16);
    } catch (NumberFormatException e) {
      throw new IOException("Bogus chunk size");
    }
  }

  public int read() throws IOException {
    byte[] single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (ended) return -1;
    if (chunked && left == 0) left = nextChunkSize();
    int count = left == 0 ? -1 : in.read(bytes, offset, left < 0 ? length : (int) Math.min(length, left));
    if (count >= 0) {
      left -= count;
      return count;
    }
    close();
    if (left > 0) throw new IOException("Premature EOF");
    return -1;
  }

  public int available() throws IOException {
    return ended || left == 0 ? 0 : (int) Math.min(in.available(), left < 0 ? Integer.MAX_VALUE : left);
  }

  public void close() throws IOException {
    ended = true;
    in.close();
  }
}
