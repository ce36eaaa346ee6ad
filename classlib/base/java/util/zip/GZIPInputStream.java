package java.util.zip;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Reads the gzip format of RFC 1952, joined members included. */
public class GZIPInputStream extends InflaterInputStream {

  public static final int GZIP_MAGIC = 0x8b1f;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  protected CRC32 crc = new CRC32();
  protected boolean eos;

  public GZIPInputStream(InputStream in) throws IOException {
    this(in, 512);
  }

  public GZIPInputStream(InputStream in, int size) throws IOException {
    super(new PushbackInputStream(Objects.requireNonNull(in), Math.max(size, 1)), new Inflater(true), size);
    readHeader();
  }

  private void readHeader() throws IOException {
    crc.reset();
    DataInputStream header = new DataInputStream(new CheckedInputStream(in, crc));
    if (Character.reverseBytes(header.readChar()) != GZIP_MAGIC) throw new ZipException("Not in GZIP format");
    if (header.readByte() != Deflater.DEFLATED) throw new ZipException("Unsupported compression method");
    int flags = header.readByte();
    header.readFully(new byte[6]);
    if ((flags & HAS_EXTRA) != 0) header.readFully(new byte[Character.reverseBytes(header.readChar())]);
    for (int strings = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); strings > 0; ) {
      if (header.readByte() == 0) strings--;
    }
    if ((flags & HAS_HEADER_CRC) != 0 && (char) crc.getValue() != Character.reverseBytes(header.readChar())) {
      throw new ZipException("Corrupt GZIP header");
    }
    crc.reset();
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    requireOpen();
    while (!eos) {
      int count = super.read(bytes, offset, length);
      if (count >= 0) {
        crc.update(bytes, offset, count);
        return count;
      }
      eos = !nextMember();
    }
    return -1;
  }

  private boolean nextMember() throws IOException {
    int size = inf.getTotalOut();
    releaseInput();
    ByteBuffer trailer = ZipFormat.read(in, 8);
    if (trailer.getInt() != (int) crc.getValue() || trailer.getInt() != size) {
      throw new ZipException("Corrupt GZIP trailer");
    }
    if (in.available() == 0) return false;
    try {
      readHeader();
      return true;
    } catch (IOException trailingBytes) {
      return false;
    }
  }
}
