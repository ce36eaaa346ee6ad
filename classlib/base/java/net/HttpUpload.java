package java.net;

import java.io.IOException;
import java.io.OutputStream;

/** The body of a request that is sent as it is written: of a fixed length, or in chunks. */
final class HttpUpload extends OutputStream {

  private final OutputStream out;
  private final byte[] chunk;
  private int filled;
  private long left;
  private boolean isClosed;

  /** A negative length means chunks. */
  HttpUpload(OutputStream out, long length, int chunkSize) {
    this.out = out;
    left = length;
    chunk = length < 0 ? new byte[chunkSize] : null;
  }

  public void write(int value) throws IOException {
    write(new byte[] { (byte) value });
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (isClosed) throw new IOException("Stream is closed");
    if (chunk == null) {
      if (length > left) throw new IOException("too many bytes written");
      left -= length;
      out.write(bytes, offset, length);
      return;
    }
    for (int part; length > 0; offset += part, length -= part) {
      part = Math.min(length, chunk.length - filled);
      System.arraycopy(bytes, offset, chunk, filled, part);
      if ((filled += part) == chunk.length) sendChunk();
    }
  }

  private void sendChunk() throws IOException {
    out.write((Integer.toHexString(filled) + "\r\n").getBytes());
    out.write(chunk, 0, filled);
    out.write(new byte[] { '\r', '\n' });
    filled = 0;
  }

  public void flush() throws IOException {
    if (filled > 0) sendChunk();
    out.flush();
  }

  public void close() throws IOException {
    if (isClosed) return;
    isClosed = true;
    if (left > 0) throw new IOException("insufficient data written");
    if (filled > 0) sendChunk();
    if (chunk != null) sendChunk();
    out.flush();
  }
}
