package eve.io;

import eve.sys.Handle;
import eve.util.ByteArray;
import eve.util.Utils;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads at any position from data that was compressed in blocks. The file has the signature; the size of a block, the
 * offset of the table and the data's length, as longs; the blocks in zlib's format; and the table, which is the first
 * block's offset as a long and each block's size as an int.
 */
public class CompressedRandomStream extends RandomStream {

  public static final byte[] signature = {
    (byte) 0xee,
    0x33,
    (byte) 0xee,
    0x22,
    0x11,
    (byte) 0xff,
    (byte) 0xee,
    (byte) 0xdd,
  };

  private static final int HEADER = 32;
  private static final int LEAST_BLOCK = 1024;

  protected RandomStream inputStream;

  private final int blockSize;
  private final long length;
  /** Of each block, and of the end of the last. */
  private final long[] offsets;
  private final Map<Integer, ByteArray> cache = new LinkedHashMap<>(16, 0.75f, true);
  private long cacheSize;
  private long position;

  public CompressedRandomStream(RandomAccessFile file) throws IOException {
    this(FileRandomStream.toRandomStream(file, READ_ONLY));
  }

  public CompressedRandomStream(RandomStream source) throws IOException {
    super(READ_ONLY);
    inputStream = source;
    byte[] header = readAt(0, HEADER);
    if (!Arrays.equals(signature, Arrays.copyOf(header, signature.length))) throw new CorruptedDataException(
      "The data is not a compressed random stream"
    );
    long size = Utils.readLong(header, 8);
    length = Utils.readLong(header, 24);
    long blocks = size <= 0 || size > Integer.MAX_VALUE || length < 0 ? -1 : length / size + Long.signum(length % size);
    if (blocks < 0 || blocks > Integer.MAX_VALUE / 8) throw damaged("header");
    blockSize = (int) size;
    cacheSize = 10 * size;
    byte[] table = blocks == 0 ? new byte[8] : readAt(Utils.readLong(header, 16), 8 + 4 * blocks);
    offsets = new long[(int) blocks + 1];
    offsets[0] = Utils.readLong(table, 0);
    for (int i = 0; i < blocks; i++) offsets[i + 1] = offsets[i] + Utils.readInt(table, 8 + 4 * i, 4);
  }

  private static IOException damaged(String part) {
    return new CorruptedDataException("The compressed random stream has a damaged " + part);
  }

  private byte[] readAt(long offset, long count) throws IOException {
    if (offset < 0 || count < 0 || count > inputStream.getLength() - offset) throw new CorruptedDataException(
      "The compressed random stream is cut off"
    );
    byte[] bytes = new byte[(int) count];
    inputStream.setPosition(offset);
    new java.io.DataInputStream(inputStream).readFully(bytes);
    return bytes;
  }

  private ByteArray block(int index) throws IOException {
    ByteArray block = cache.get(index);
    if (block != null) return block;
    byte[] compressed = readAt(offsets[index], offsets[index + 1] - offsets[index]);
    Io.inflate(compressed, 0, compressed.length, (block = new ByteArray()));
    if (block.length != Math.min(blockSize, length - (long) index * blockSize)) throw damaged("block");
    while (!cache.isEmpty() && (cache.size() + 1L) * blockSize > cacheSize)
      cache.remove(cache.keySet().iterator().next());
    cache.put(index, block);
    return block;
  }

  public int read(byte[] bytes, int start, int count) throws IOException {
    int done = 0;
    while (done < count && position < length) {
      ByteArray block = block((int) (position / blockSize));
      int at = (int) (position % blockSize);
      int part = Math.min(count - done, block.length - at);
      System.arraycopy(block.data, at, bytes, start + done, part);
      done += part;
      position += part;
    }
    return done == 0 && count > 0 ? -1 : done;
  }

  public int read() throws IOException {
    return position >= length ? -1 : block((int) (position / blockSize)).data[(int) (position++ % blockSize)] & 0xff;
  }

  public long getLength() throws IOException {
    return length;
  }

  public long getPosition() throws IOException {
    return position;
  }

  public void setPosition(long position) throws IOException {
    if (position < 0) throw new IOException("The position cannot be " + position);
    this.position = position;
  }

  /** In bytes of data. */
  public long getCacheSize() {
    return cacheSize;
  }

  public void setCacheSize(long bytes) {
    cacheSize = bytes;
  }

  public void close() throws IOException {
    cache.clear();
    inputStream.close();
  }

  /** Reads the first bytes of the stream. */
  public static boolean isCompressedRandomStream(InputStream in) throws IOException {
    for (byte expected : signature) if (in.read() != (expected & 0xff)) return false;
    return true;
  }

  public static boolean isCompressedRandomStream(RandomAccessFile file) throws IOException {
    file.seek(0);
    return isCompressedRandomStream(FileRandomStream.toRandomStream(file, READ_ONLY));
  }

  public static boolean isCompressedRandomStream(File file) throws IOException {
    try (InputStream in = file.toReadableStream()) {
      return isCompressedRandomStream(in);
    }
  }

  public static boolean compressStream(Handle handle, InputStream in, RandomStream out, int blockSize)
    throws IOException {
    return compressStream(handle, in, out, blockSize, 0, -1);
  }

  /** Level 0 is the usual one. The expected length only serves to show progress. False if the handle was stopped. */
  public static boolean compressStream(
    Handle handle,
    InputStream in,
    RandomStream out,
    int blockSize,
    int level,
    long expectedLength
  ) throws IOException {
    byte[] block = new byte[Math.max(blockSize, LEAST_BLOCK)];
    Deflater deflater = level == 0 ? new Deflater() : new Deflater(level);
    ByteArray table = new ByteArray();
    long length = 0;
    out.setPosition(0);
    out.write(new byte[HEADER]);
    for (int count; (count = fill(in, block)) > 0; length += count) {
      if (handle != null && handle.shouldStop) return false;
      if (handle != null && expectedLength > 0) handle.setProgress((float) length / expectedLength);
      ByteArray compressed = new ByteArray();
      Io.deflate(deflater, block, 0, count, compressed);
      out.write(compressed.data, 0, compressed.length);
      if (length == 0) table.appendLong(HEADER);
      table.appendInt(compressed.length);
    }
    ByteArray header = new ByteArray(signature.clone());
    header.appendLong(block.length);
    header.appendLong(length == 0 ? 0 : out.getPosition());
    header.appendLong(length);
    out.write(table.data, 0, table.length);
    out.setPosition(0);
    out.write(header.data, 0, header.length);
    return true;
  }

  private static int fill(InputStream in, byte[] block) throws IOException {
    int filled = 0;
    for (int count; filled < block.length && (count = in.read(block, filled, block.length - filled)) >= 0; ) filled +=
      count;
    return filled;
  }
}
