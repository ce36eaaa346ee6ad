package java.io;

import evemaker.internal.Bounds;
import evemaker.internal.charset.Text;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Collects bytes in a growing array. */
public class ByteArrayOutputStream extends OutputStream {

  protected byte[] buf;
  protected int count;

  public ByteArrayOutputStream() {
    this(32);
  }

  public ByteArrayOutputStream(int size) {
    if (size < 0) throw new IllegalArgumentException("Negative initial size: " + size);
    buf = new byte[size];
  }

  private void grow(int needed) {
    if (needed < 0) throw new OutOfMemoryError();
    byte[] larger = new byte[Math.max(needed, buf.length * 2)];
    System.arraycopy(buf, 0, larger, 0, buf.length);
    buf = larger;
  }

  public void write(int value) {
    if (count >= buf.length) grow(count + 1);
    buf[count++] = (byte) value;
  }

  public void write(byte[] bytes, int offset, int length) {
    Bounds.checkDescribed(bytes.length, offset, length);
    if (length > buf.length - count) grow(count + length);
    System.arraycopy(bytes, offset, buf, count, length);
    count += length;
  }

  public void writeBytes(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  public synchronized void writeTo(OutputStream out) throws IOException {
    out.write(buf, 0, count);
  }

  public void reset() {
    count = 0;
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(buf, count);
  }

  public int size() {
    return count;
  }

  public String toString() {
    return toString(Charset.defaultCharset());
  }

  public String toString(String charsetName) throws UnsupportedEncodingException {
    return toString(Text.charset(charsetName));
  }

  public String toString(Charset charset) {
    return Text.decode(charset, buf, 0, count);
  }

  @Deprecated
  public String toString(int highByte) {
    char[] chars = new char[count];
    for (int i = 0; i < count; i++) chars[i] = (char) ((highByte << 8) | (buf[i] & 0xff));
    return new String(chars);
  }
}
