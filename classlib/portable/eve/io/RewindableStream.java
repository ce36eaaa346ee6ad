package eve.io;

import eve.util.ByteArray;
import java.io.IOException;
import java.io.InputStream;

/** Remembers what it reads until it is rewound, so that the start of a stream can be read twice. */
public class RewindableStream extends RandomStream {

  private final InputStream in;
  private final ByteArray remembered = new ByteArray();
  private long position;

  private RewindableStream(InputStream in) {
    this.in = in;
  }

  public static RandomStream toRewindableStream(InputStream in) {
    return in instanceof RandomStream ? (RandomStream) in : new RewindableStream(in);
  }

  public static void rewind(RandomStream stream) throws IOException {
    stream.setPosition(0);
  }

  public long getPosition() throws IOException {
    return position;
  }

  public void setPosition(long position) throws IOException {
    if (position < 0 || position > remembered.length) throw new IOException("Cannot seek outside what was read");
    this.position = position;
  }

  public int read() throws IOException {
    byte[] single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  public int read(byte[] bytes, int start, int length) throws IOException {
    int count = Math.min(length, remembered.length - (int) position);
    if (count > 0) {
      System.arraycopy(remembered.data, (int) position, bytes, start, count);
    } else {
      count = in.read(bytes, start, length);
      remembered.append(bytes, start, count);
    }
    position += Math.max(count, 0);
    return count;
  }

  public long skip(long count) throws IOException {
    return count <= 0 ? 0 : Math.max(0, read(new byte[(int) Math.min(count, 1 << 16)]));
  }

  public void close() throws IOException {
    in.close();
  }
}
