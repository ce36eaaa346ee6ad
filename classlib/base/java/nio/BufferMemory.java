package java.nio;

import java.io.IOException;

/** The bytes behind a buffer of any kind; public only so that channels can use them without a copy. */
public final class BufferMemory {

  private BufferMemory() {}

  /** What ties a buffer's bytes to a file. */
  public interface Mapping {
    void force(int offset, int length) throws IOException;
    void unmap();
  }

  public static byte[] bytes(ByteBuffer buffer) {
    return buffer.array;
  }

  public static int offset(ByteBuffer buffer) {
    return buffer.offset;
  }

  /** The mapping may be null. */
  public static MappedByteBuffer direct(byte[] bytes, boolean readOnly, Mapping mapping) {
    return new DirectByteBuffer(bytes, 0, bytes.length, readOnly, mapping, null);
  }
}
