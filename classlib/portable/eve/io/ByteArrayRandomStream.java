package eve.io;

import eve.util.ByteArray;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A random stream in memory. */
public class ByteArrayRandomStream extends RandomStream {

  public ByteArray data;
  private int position;

  public ByteArrayRandomStream() {
    this(new ByteArray(), READ_WRITE);
  }

  public ByteArrayRandomStream(ByteArray data, String mode) {
    super(mode);
    this.data = data == null ? new ByteArray() : data;
  }

  public ByteArrayRandomStream(byte[] bytes, int start, int length, String mode) {
    this(new ByteArray(Arrays.copyOfRange(bytes, start, start + length)), mode);
  }

  public ByteArrayRandomStream(InputStream in, String mode) throws IOException {
    this(StreamUtils.readAllBytes(null, in, null), mode);
  }

  public long getPosition() throws IOException {
    return position;
  }

  public void setPosition(long position) throws IOException {
    if (position < 0 || position > Integer.MAX_VALUE) throw new IOException("Bad position: " + position);
    this.position = (int) Math.min(position, data.length);
  }

  public long getLength() throws IOException {
    return data.length;
  }

  public void setLength(long length) throws IOException {
    if (!isOpenForWriting()) throwCantWrite();
    int old = data.length;
    data.setLength((int) length);
    position = Math.min(position, data.length);
    if (length > old) Arrays.fill(data.data, old, data.length, (byte) 0);
  }

  public int read() throws IOException {
    return position < data.length ? data.data[position++] & 0xff : -1;
  }

  public int read(byte[] bytes, int start, int length) throws IOException {
    if (length == 0) return 0;
    if (position >= data.length) return -1;
    int count = Math.min(length, data.length - position);
    System.arraycopy(data.data, position, bytes, start, count);
    position += count;
    return count;
  }

  public void write(int value) throws IOException {
    write(new byte[] { (byte) value });
  }

  public void write(byte[] bytes, int start, int length) throws IOException {
    setLength(Math.max(data.length, position));
    data.write(position, bytes, start, length);
    position += length;
  }
}
