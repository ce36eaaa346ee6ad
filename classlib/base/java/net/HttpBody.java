package java.net;

import java.io.IOException;
import java.io.InputStream;

/** The body of an HTTP response, which frees its connection when it ends. */
final class HttpBody extends InputStream {

  private final HttpLink link;
  private final boolean chunked;
  private final boolean keepsLink;
  /** What is left of the body or its current chunk; negative when only closing ends it. */
  private long left;
  private boolean ended;
  private boolean isClosed;

  HttpBody(HttpLink link, boolean chunked, long length, boolean keepsLink) {
    this.link = link;
    this.chunked = chunked;
    this.keepsLink = keepsLink && (chunked || length >= 0);
    left = chunked ? 0 : length;
    if (!chunked && left == 0) end();
  }

  private void end() {
    ended = true;
    if (keepsLink) link.release();
    else link.close();
  }

  private void startChunk() throws IOException {
    try {
      String line = HttpHead.readLine(link.in);
      if (line.isEmpty()) line = HttpHead.readLine(link.in);
      left = Long.parseLong(line.substring(0, (line + ";").indexOf(';')).trim(), 16);
    } catch (NumberFormatException e) {
      left = -1;
    } catch (SocketException e) {
      throw new IOException("Premature EOF", e);
    }
    if (left < 0) throw new IOException("Bogus chunk size");
    if (left > 0) return;
    try {
      for (String trailer = "?"; !trailer.isEmpty(); ) trailer = HttpHead.readLine(link.in);
      end();
    } catch (SocketException e) {
      ended = true;
      link.close();
    }
  }

  public int read() throws IOException {
    byte[] single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (isClosed) throw new IOException("stream is closed");
    if (length == 0) return 0;
    if (!ended && chunked && left == 0) startChunk();
    if (ended) return -1;
    int count = link.in.read(bytes, offset, left < 0 ? length : (int) Math.min(length, left));
    if (count < 0) {
      ended = true;
      link.close();
      if (left > 0) throw new IOException("Premature EOF");
    } else if (left > 0 && (left -= count) == 0 && !chunked) {
      end();
    }
    return count;
  }

  public int available() throws IOException {
    return ended || left == 0 ? 0 : (int) Math.min(link.in.available(), left < 0 ? Integer.MAX_VALUE : left);
  }

  public void close() {
    if (!ended) link.close();
    ended = isClosed = true;
  }
}
