package java.io;

/** The blocks of primitive data between the objects of a stream, read as one stream that ends at the next object. */
final class ObjectBlocks extends InputStream implements ObjectStreamConstants {

  private static final int NONE = -2;
  private final DataInputStream wire;
  private int nextTag = NONE;
  private int left;
  /** Set while reading a class whose writer wrote nothing after its fields. */
  boolean absent;
  /** Set where primitive data comes without blocks: in a class's description, and in the first protocol. */
  boolean raw;
  ObjectReading reading;

  ObjectBlocks(DataInputStream wire) {
    this.wire = wire;
  }

  int peekTag() throws IOException {
    if (nextTag == NONE) nextTag = wire.read();
    return nextTag;
  }

  int takeTag() throws IOException {
    int tag = peekTag();
    nextTag = NONE;
    if (tag < 0) throw new EOFException();
    return tag;
  }

  /** The bytes left in the current block, after moving on to the next block if there is one. */
  int remaining() throws IOException {
    while (
      left == 0 && !absent && (peekTag() == TC_BLOCKDATA || peekTag() == TC_BLOCKDATALONG || peekTag() == TC_RESET)
    ) {
      int tag = takeTag();
      if (tag == TC_RESET) reading.reset();
      else left = tag == TC_BLOCKDATA ? wire.readUnsignedByte() : wire.readInt();
    }
    if (left < 0) throw new StreamCorruptedException("illegal block data header length: " + left);
    return left;
  }

  public int read() throws IOException {
    if (raw) return wire.read();
    if (remaining() == 0) return -1;
    left--;
    return wire.readUnsignedByte();
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (raw) return wire.read(bytes, offset, length);
    if (length == 0) return 0;
    if (remaining() == 0) return -1;
    int count = Math.min(length, left);
    wire.readFully(bytes, offset, count);
    left -= count;
    return count;
  }

  public int available() throws IOException {
    return left > 0 || wire.available() > 0 ? remaining() : 0;
  }
}
