package java.io;

import java.nio.channels.FileChannel;

/** Reads and writes anywhere in a file. */
public class RandomAccessFile implements DataOutput, DataInput, Closeable {

  private final FileDescriptor descriptor;
  private final boolean writable;
  private final DataInputStream input;
  private final DataOutputStream output;
  private FileChannel channel;

  public RandomAccessFile(String path, String mode) throws FileNotFoundException {
    this(new File(path), mode);
  }

  public RandomAccessFile(File file, String mode) throws FileNotFoundException {
    writable = mode.equals("rw") || mode.equals("rws") || mode.equals("rwd");
    if (!writable && !mode.equals("r")) {
      throw new IllegalArgumentException(
        "Illegal mode \"" + mode + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\""
      );
    }
    descriptor = FileDescriptor.open(
      file,
      FileDescriptor.READ | (writable ? FileDescriptor.WRITE | FileDescriptor.CREATE : 0)
    );
    // These go through the methods that a subclass can override.
    input = new DataInputStream(
      new InputStream() {
        public int read() throws IOException {
          return RandomAccessFile.this.read();
        }

        public int read(byte[] bytes, int offset, int length) throws IOException {
          return RandomAccessFile.this.read(bytes, offset, length);
        }
      }
    );
    output = new DataOutputStream(
      new OutputStream() {
        public void write(int value) throws IOException {
          RandomAccessFile.this.write(value);
        }

        public void write(byte[] bytes, int offset, int length) throws IOException {
          RandomAccessFile.this.write(bytes, offset, length);
        }
      }
    );
  }

  public final FileDescriptor getFD() throws IOException {
    return descriptor;
  }

  public final FileChannel getChannel() {
    if (channel == null) channel = DescriptorChannel.of(descriptor, true, writable);
    return channel;
  }

  public int read() throws IOException {
    return descriptor.read();
  }

  public int read(byte[] bytes) throws IOException {
    return descriptor.read(bytes, 0, bytes.length);
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    return descriptor.read(bytes, offset, length);
  }

  public void write(int value) throws IOException {
    descriptor.write(value);
  }

  public void write(byte[] bytes) throws IOException {
    descriptor.write(bytes, 0, bytes.length);
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    descriptor.write(bytes, offset, length);
  }

  public long getFilePointer() throws IOException {
    return descriptor.position();
  }

  public void seek(long position) throws IOException {
    if (position < 0) throw new IOException("Negative seek offset");
    descriptor.seek(position);
  }

  public long length() throws IOException {
    return descriptor.size();
  }

  public void setLength(long length) throws IOException {
    descriptor.resize(length);
  }

  public void close() throws IOException {
    descriptor.close();
  }

  public int skipBytes(int count) throws IOException {
    if (count <= 0) return 0;
    long from = getFilePointer();
    long to = Math.min(from + count, length());
    seek(to);
    return (int) (to - from);
  }

  public final void readFully(byte[] bytes) throws IOException {
    input.readFully(bytes);
  }

  public final void readFully(byte[] bytes, int offset, int length) throws IOException {
    input.readFully(bytes, offset, length);
  }

  public final boolean readBoolean() throws IOException {
    return input.readBoolean();
  }

  public final byte readByte() throws IOException {
    return input.readByte();
  }

  public final int readUnsignedByte() throws IOException {
    return input.readUnsignedByte();
  }

  public final short readShort() throws IOException {
    return input.readShort();
  }

  public final int readUnsignedShort() throws IOException {
    return input.readUnsignedShort();
  }

  public final char readChar() throws IOException {
    return input.readChar();
  }

  public final int readInt() throws IOException {
    return input.readInt();
  }

  public final long readLong() throws IOException {
    return input.readLong();
  }

  public final float readFloat() throws IOException {
    return input.readFloat();
  }

  public final double readDouble() throws IOException {
    return input.readDouble();
  }

  public final String readUTF() throws IOException {
    return input.readUTF();
  }

  public final String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    int next;
    while ((next = read()) >= 0 && next != '\n' && next != '\r') line.append((char) next);
    if (next == '\r') {
      long after = getFilePointer();
      if (read() != '\n') seek(after);
    }
    return next < 0 && line.length() == 0 ? null : line.toString();
  }

  public final void writeBoolean(boolean value) throws IOException {
    output.writeBoolean(value);
  }

  public final void writeByte(int value) throws IOException {
    output.writeByte(value);
  }

  public final void writeShort(int value) throws IOException {
    output.writeShort(value);
  }

  public final void writeChar(int value) throws IOException {
    output.writeChar(value);
  }

  public final void writeInt(int value) throws IOException {
    output.writeInt(value);
  }

  public final void writeLong(long value) throws IOException {
    output.writeLong(value);
  }

  public final void writeFloat(float value) throws IOException {
    output.writeFloat(value);
  }

  public final void writeDouble(double value) throws IOException {
    output.writeDouble(value);
  }

  public final void writeBytes(String text) throws IOException {
    output.writeBytes(text);
  }

  public final void writeChars(String text) throws IOException {
    output.writeChars(text);
  }

  public final void writeUTF(String text) throws IOException {
    output.writeUTF(text);
  }
}
