package java.io;

import java.util.Objects;

/** Writes graphs of objects in Java's serialization protocol. */
public class ObjectOutputStream extends OutputStream implements ObjectOutput, ObjectStreamConstants {

  private final BlockWriter blocks;
  private final DataOutputStream data;
  /** Null if a subclass does all the writing. */
  private final ObjectWriting writing;

  public ObjectOutputStream(OutputStream out) throws IOException {
    blocks = new BlockWriter(Objects.requireNonNull(out));
    data = new DataOutputStream(blocks);
    writing = new ObjectWriting(this, blocks, data);
    writeStreamHeader();
    blocks.setBlocking(true);
    blocks.drain();
  }

  protected ObjectOutputStream() throws IOException {
    blocks = null;
    data = null;
    writing = null;
  }

  public void useProtocolVersion(int version) throws IOException {
    if (writing.hasWritten()) throw new IllegalStateException("stream non-empty");
    if (version != PROTOCOL_VERSION_1 && version != PROTOCOL_VERSION_2) {
      throw new IllegalArgumentException("unknown version: " + version);
    }
    writing.isFirstProtocol = version == PROTOCOL_VERSION_1;
  }

  protected void writeStreamHeader() throws IOException {
    data.writeShort(STREAM_MAGIC);
    data.writeShort(STREAM_VERSION);
  }

  protected void writeClassDescriptor(ObjectStreamClass description) throws IOException {
    writing.writeDescriptor(description);
  }

  protected void annotateClass(Class<?> type) throws IOException {}

  protected void annotateProxyClass(Class<?> type) throws IOException {}

  protected void writeObjectOverride(Object object) throws IOException {}

  protected boolean enableReplaceObject(boolean enable) {
    if (writing == null) return false;
    boolean before = writing.replacing;
    writing.replacing = enable;
    return before;
  }

  protected Object replaceObject(Object object) throws IOException {
    return object;
  }

  protected void drain() throws IOException {
    blocks.drain();
  }

  public void flush() throws IOException {
    blocks.flush();
  }

  public void close() throws IOException {
    flush();
    blocks.close();
  }

  public void reset() throws IOException {
    writing.reset();
  }

  public final void writeObject(Object object) throws IOException {
    if (writing == null) writeObjectOverride(object);
    else writing.writeTop(object, true);
  }

  public void writeUnshared(Object object) throws IOException {
    writing.writeTop(object, false);
  }

  public void defaultWriteObject() throws IOException {
    writing.defaultWriteObject();
  }

  public PutField putFields() throws IOException {
    return writing.putFields();
  }

  public void writeFields() throws IOException {
    writing.writeFields();
  }

  public void write(int value) throws IOException {
    data.write(value);
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    data.write(bytes, offset, length);
  }

  public void writeBoolean(boolean value) throws IOException {
    data.writeBoolean(value);
  }

  public void writeByte(int value) throws IOException {
    data.writeByte(value);
  }

  public void writeShort(int value) throws IOException {
    data.writeShort(value);
  }

  public void writeChar(int value) throws IOException {
    data.writeChar(value);
  }

  public void writeInt(int value) throws IOException {
    data.writeInt(value);
  }

  public void writeLong(long value) throws IOException {
    data.writeLong(value);
  }

  public void writeFloat(float value) throws IOException {
    data.writeFloat(value);
  }

  public void writeDouble(double value) throws IOException {
    data.writeDouble(value);
  }

  public void writeBytes(String text) throws IOException {
    data.writeBytes(text);
  }

  public void writeChars(String text) throws IOException {
    data.writeChars(text);
  }

  public void writeUTF(String text) throws IOException {
    data.writeUTF(text);
  }

  /** The values to write for one class's fields. */
  public abstract static class PutField {

    @Deprecated
    public abstract void write(ObjectOutput out) throws IOException;

    public abstract void put(String name, boolean value);

    public abstract void put(String name, byte value);

    public abstract void put(String name, char value);

    public abstract void put(String name, short value);

    public abstract void put(String name, int value);

    public abstract void put(String name, long value);

    public abstract void put(String name, float value);

    public abstract void put(String name, double value);

    public abstract void put(String name, Object value);
  }
}
