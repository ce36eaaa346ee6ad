package java.util.zip;

import evemaker.internal.Bounds;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the entries of a zip archive in order. */
public class ZipInputStream extends InflaterInputStream {

  private static final int BUFFER_SIZE = 8192;
  private final Charset charset;
  private final CRC32 crc = new CRC32();
  private ZipEntry entry;
  private long storedLeft;

  public ZipInputStream(InputStream in) {
    this(in, StandardCharsets.UTF_8);
  }

  public ZipInputStream(InputStream in, Charset charset) {
    super(
      new PushbackInputStream(Objects.requireNonNull(in, "in is null"), BUFFER_SIZE),
      new Inflater(true),
      BUFFER_SIZE
    );
    this.charset = Objects.requireNonNull(charset, "charset is null");
  }

  protected ZipEntry createZipEntry(String name) {
    return new ZipEntry(name);
  }

  public ZipEntry getNextEntry() throws IOException {
    closeEntry();
    ByteBuffer header;
    try {
      header = ZipFormat.read(in, ZipFormat.LOCAL_HEADER_SIZE);
    } catch (EOFException e) {
      return null;
    }
    if (header.getInt(0) != ZipFormat.LOCAL_HEADER) return null;
    ZipEntry next = createZipEntry(
      new String(
        ZipFormat.read(in, header.getChar(26)).array(),
        (header.getChar(6) & ZipFormat.UTF8_NAMES) != 0 ? StandardCharsets.UTF_8 : charset
      )
    );
    next.readShared(header, 6, ZipFormat.read(in, header.getChar(28)).array());
    if ((next.flags & ZipFormat.ENCRYPTED) != 0) throw new ZipException("encrypted ZIP entry not supported");
    if ((next.flags & ZipFormat.HAS_DESCRIPTOR) != 0) {
      if (next.method != ZipEntry.DEFLATED) throw new ZipException("only DEFLATED entries can have EXT descriptor");
      next.crc = -1;
      next.size = -1;
      next.compressedSize = -1;
    }
    crc.reset();
    storedLeft = next.size;
    entry = next;
    return next;
  }

  public void closeEntry() throws IOException {
    requireOpen();
    if (entry != null) ZipFormat.discard(this, Long.MAX_VALUE);
  }

  public int available() throws IOException {
    requireOpen();
    return entry == null ? 0 : 1;
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    requireOpen();
    Bounds.check(bytes.length, offset, length);
    if (length == 0) return 0;
    if (entry == null) return -1;
    if (entry.method != ZipEntry.STORED && entry.method != ZipEntry.DEFLATED) {
      throw new ZipException("invalid compression method");
    }
    int count = entry.method == ZipEntry.STORED ? readStored(bytes, offset, length) : super.read(bytes, offset, length);
    if (count < 0) finishEntry();
    else crc.update(bytes, offset, count);
    return count;
  }

  private int readStored(byte[] bytes, int offset, int length) throws IOException {
    if (storedLeft == 0) return -1;
    int count = in.read(bytes, offset, (int) Math.min(length, storedLeft));
    if (count < 0) throw new ZipException("unexpected EOF");
    storedLeft -= count;
    return count;
  }

  private void finishEntry() throws IOException {
    ZipEntry done = entry;
    entry = null;
    if (done.method == ZipEntry.DEFLATED) {
      long size = inf.getBytesWritten();
      long compressedSize = inf.getBytesRead();
      releaseInput();
      if ((done.flags & ZipFormat.HAS_DESCRIPTOR) != 0) {
        readDescriptor(done, Math.max(size, compressedSize) >= ZipFormat.OVERFLOW);
      }
      ZipOutputStream.checkSizes(done, size, compressedSize);
    }
    if (done.crc != crc.getValue()) {
      throw new ZipException(
        "invalid entry CRC (expected 0x" +
          Long.toHexString(done.crc) +
          " but got 0x" +
          Long.toHexString(crc.getValue()) +
          ")"
      );
    }
  }

  private long readU4() throws IOException {
    return ZipFormat.u4(ZipFormat.read(in, 4), 0);
  }

  private void readDescriptor(ZipEntry done, boolean large) throws IOException {
    boolean wide = large || ZipFormat.field(done.extra, ZipFormat.ZIP64_FIELD).hasRemaining();
    long first = readU4();
    done.crc = first == ZipFormat.DESCRIPTOR ? readU4() : first;
    done.compressedSize = wide ? ZipFormat.read(in, 8).getLong() : readU4();
    done.size = wide ? ZipFormat.read(in, 8).getLong() : readU4();
  }
}
