package java.io;

import evemaker.internal.Bounds;

/** Reads big-endian primitive values from a stream. */
public class DataInputStream extends FilterInputStream implements DataInput {

  private final byte[] scratch = new byte[8];

  public DataInputStream(InputStream in) {
    super(in);
  }

  public final int read(byte[] bytes) throws IOException {
    return in.read(bytes, 0, bytes.length);
  }

  public final int read(byte[] bytes, int offset, int length) throws IOException {
    return in.read(bytes, offset, length);
  }

  public final void readFully(byte[] bytes) throws IOException {
    readFully(bytes, 0, bytes.length);
  }

  public final void readFully(byte[] bytes, int offset, int length) throws IOException {
    Bounds.checkDescribed(bytes.length, offset, length);
    for (int done = 0; done < length; ) {
      int read = in.read(bytes, offset + done, length - done);
      if (read < 0) throw new EOFException();
      done += read;
    }
  }

  public final int skipBytes(int count) throws IOException {
    int done = 0;
    while (done < count) {
      int skipped = (int) in.skip(count - done);
      if (skipped <= 0) break;
      done += skipped;
    }
    return done;
  }

  public final boolean readBoolean() throws IOException {
    return readUnsignedByte() != 0;
  }

  public final byte readByte() throws IOException {
    return (byte) readUnsignedByte();
  }

  public final int readUnsignedByte() throws IOException {
    int next = in.read();
    if (next < 0) throw new EOFException();
    return next;
  }

  public final short readShort() throws IOException {
    return (short) readUnsignedShort();
  }

  public final int readUnsignedShort() throws IOException {
    return (readUnsignedByte() << 8) | readUnsignedByte();
  }

  public final char readChar() throws IOException {
    return (char) readUnsignedShort();
  }

  public final int readInt() throws IOException {
    return (readUnsignedShort() << 16) | readUnsignedShort();
  }

  public final long readLong() throws IOException {
    readFully(scratch, 0, 8);
    return ((long) scratchInt(0) << 32) | (scratchInt(4) & 0xffffffffL);
  }

  private int scratchInt(int at) {
    return (
      (scratch[at] << 24) |
      ((scratch[at + 1] & 0xff) << 16) |
      ((scratch[at + 2] & 0xff) << 8) |
      (scratch[at + 3] & 0xff)
    );
  }

  public final float readFloat() throws IOException {
    return Float.intBitsToFloat(readInt());
  }

  public final double readDouble() throws IOException {
    return Double.longBitsToDouble(readLong());
  }

  @Deprecated
  public final String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    int next;
    while ((next = in.read()) >= 0 && next != '\n' && next != '\r') line.append((char) next);
    if (next == '\r') {
      int after = in.read();
      if (after >= 0 && after != '\n') {
        if (!(in instanceof PushbackInputStream)) in = new PushbackInputStream(in);
        ((PushbackInputStream) in).unread(after);
      }
    }
    return next < 0 && line.length() == 0 ? null : line.toString();
  }

  public final String readUTF() throws IOException {
    return readUTF(this);
  }

  public static final String readUTF(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readUnsignedShort()];
    in.readFully(bytes);
    return ModifiedUtf8.decode(bytes);
  }
}
