package java.io;

/** Writes big-endian primitive values to a stream. */
public class DataOutputStream extends FilterOutputStream implements DataOutput {

  protected int written;
  private final byte[] scratch = new byte[8];

  public DataOutputStream(OutputStream out) {
    super(out);
  }

  private void count(int more) {
    written = written + more < 0 ? Integer.MAX_VALUE : written + more;
  }

  private void send(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    count(length);
  }

  public void write(int value) throws IOException {
    writeByte(value);
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    send(bytes, offset, length);
  }

  public final void writeBoolean(boolean value) throws IOException {
    writeByte(value ? 1 : 0);
  }

  public final void writeByte(int value) throws IOException {
    out.write(value);
    count(1);
  }

  private void stage(int at, int value) {
    scratch[at] = (byte) (value >> 24);
    scratch[at + 1] = (byte) (value >> 16);
    scratch[at + 2] = (byte) (value >> 8);
    scratch[at + 3] = (byte) value;
  }

  public final void writeShort(int value) throws IOException {
    stage(0, value << 16);
    send(scratch, 0, 2);
  }

  public final void writeChar(int value) throws IOException {
    writeShort(value);
  }

  public final void writeInt(int value) throws IOException {
    stage(0, value);
    send(scratch, 0, 4);
  }

  public final void writeLong(long value) throws IOException {
    stage(0, (int) (value >> 32));
    stage(4, (int) value);
    send(scratch, 0, 8);
  }

  public final void writeFloat(float value) throws IOException {
    writeInt(Float.floatToIntBits(value));
  }

  public final void writeDouble(double value) throws IOException {
    writeLong(Double.doubleToLongBits(value));
  }

  public final void writeBytes(String text) throws IOException {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) text.charAt(i);
    send(bytes, 0, bytes.length);
  }

  public final void writeChars(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) writeChar(text.charAt(i));
  }

  public final void writeUTF(String text) throws IOException {
    byte[] bytes = ModifiedUtf8.encode(text);
    if (bytes.length > 0xffff) {
      String ends = text.substring(0, 8) + "..." + text.substring(text.length() - 8);
      throw new UTFDataFormatException("encoded string (" + ends + ") too long: " + bytes.length + " bytes");
    }
    writeShort(bytes.length);
    send(bytes, 0, bytes.length);
  }

  public final int size() {
    return written;
  }
}
