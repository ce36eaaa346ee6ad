package java.io;

import evemaker.internal.Bounds;

/** Lets characters that were read be put back. */
public class PushbackReader extends FilterReader {

  private char[] buffer;
  private int position;

  public PushbackReader(Reader in) {
    this(in, 1);
  }

  public PushbackReader(Reader in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    buffer = new char[size];
    position = size;
  }

  private int pushedBack() throws IOException {
    if (buffer == null) throw new IOException("Stream closed");
    return buffer.length - position;
  }

  public int read() throws IOException {
    return pushedBack() > 0 ? buffer[position++] : in.read();
  }

  public int read(char[] chars, int offset, int length) throws IOException {
    int taken = Math.min(pushedBack(), length);
    Bounds.check(chars.length, offset, length);
    System.arraycopy(buffer, position, chars, offset, taken);
    position += taken;
    if (taken == length) return taken;
    int read = in.read(chars, offset + taken, length - taken);
    return read < 0 && taken > 0 ? taken : taken + read;
  }

  private void makeRoom(int length) throws IOException {
    pushedBack();
    if (length > position) throw new IOException("Pushback buffer overflow");
    position -= length;
  }

  public void unread(int value) throws IOException {
    makeRoom(1);
    buffer[position] = (char) value;
  }

  public void unread(char[] chars) throws IOException {
    unread(chars, 0, chars.length);
  }

  public void unread(char[] chars, int offset, int length) throws IOException {
    makeRoom(length);
    System.arraycopy(chars, offset, buffer, position, length);
  }

  public boolean ready() throws IOException {
    return pushedBack() > 0 || in.ready();
  }

  public long skip(long count) throws IOException {
    if (count < 0) throw new IllegalArgumentException("skip value is negative");
    int taken = (int) Math.min(pushedBack(), count);
    position += taken;
    return count > taken ? taken + in.skip(count - taken) : taken;
  }

  public boolean markSupported() {
    return false;
  }

  public void mark(int readLimit) throws IOException {
    throw new IOException("mark/reset not supported");
  }

  public void reset() throws IOException {
    throw new IOException("mark/reset not supported");
  }

  public void close() throws IOException {
    in.close();
    buffer = null;
  }
}
