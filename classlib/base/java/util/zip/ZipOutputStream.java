package java.util.zip;

import evemaker.internal.Bounds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** Writes a zip archive. */
public class ZipOutputStream extends DeflaterOutputStream {

  public static final int STORED = ZipEntry.STORED;
  public static final int DEFLATED = ZipEntry.DEFLATED;

  private final Charset charset;
  private final Set<String> names = new HashSet<>();
  private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
  private final CRC32 crc = new CRC32();
  private ZipEntry entry;
  private long written;
  private long entrySize;
  private int method = DEFLATED;
  private byte[] comment = new byte[0];
  private boolean finished;
  private boolean closed;

  public ZipOutputStream(OutputStream out) {
    this(out, StandardCharsets.UTF_8);
  }

  public ZipOutputStream(OutputStream out, Charset charset) {
    super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true), 8192);
    this.charset = Objects.requireNonNull(charset, "charset is null");
  }

  public void setComment(String text) {
    byte[] bytes = text == null ? new byte[0] : text.getBytes(charset);
    if (bytes.length > 0xffff) throw new IllegalArgumentException("ZIP file comment too long.");
    comment = bytes;
  }

  public void setMethod(int method) {
    if (method != STORED && method != DEFLATED) throw new IllegalArgumentException("invalid compression method");
    this.method = method;
  }

  public void setLevel(int level) {
    def.setLevel(level);
  }

  private void emit(ByteBuffer record) throws IOException {
    out.write(record.array());
    written += record.capacity();
  }

  private static int narrow(long value) {
    return (int) Math.min(value, ZipFormat.OVERFLOW);
  }

  public void putNextEntry(ZipEntry next) throws IOException {
    closeEntry();
    if (next.dosTime == -1) next.setTime(System.currentTimeMillis());
    if (next.method == -1) next.method = method;
    next.flags = charset.equals(StandardCharsets.UTF_8) ? ZipFormat.UTF8_NAMES : 0;
    if (next.method == STORED) settleStored(next);
    else if (next.method != DEFLATED) throw new ZipException("unsupported compression method");
    else if (next.size == -1 || next.compressedSize == -1 || next.crc == -1 || !next.compressedSizeSet) {
      next.flags |= ZipFormat.HAS_DESCRIPTOR;
    }
    if (!names.add(next.name)) throw new ZipException("duplicate entry: " + next.name);
    next.headerOffset = written;
    entry = next;
    entrySize = 0;
    crc.reset();
    emit(header(false));
  }

  private static void settleStored(ZipEntry next) throws ZipException {
    if (next.size == -1) next.size = next.compressedSize;
    if (next.compressedSize == -1) next.compressedSize = next.size;
    if (next.size != next.compressedSize) throw new ZipException("STORED entry where compressed != uncompressed size");
    if (next.size == -1 || next.crc == -1) {
      throw new ZipException("STORED entry missing size, compressed size, or crc-32");
    }
  }

  /** The values that are too large for their places in a header. A local one has both sizes or neither. */
  private ByteBuffer wideValues(boolean central) {
    ByteBuffer wide = ZipFormat.record(24);
    if (central) {
      for (long value : new long[] { entry.size, entry.compressedSize, entry.headerOffset }) {
        if (value >= ZipFormat.OVERFLOW) wide.putLong(value);
      }
    } else if ((entry.flags & ZipFormat.HAS_DESCRIPTOR) == 0 && isLarge()) {
      wide.putLong(entry.size).putLong(entry.compressedSize);
    }
    return wide.flip();
  }

  private boolean isLarge() {
    return Math.max(entry.size, entry.compressedSize) >= ZipFormat.OVERFLOW;
  }

  private byte[] extraFields(ByteBuffer wide, boolean central) {
    byte[] own = entry.extra == null ? new byte[0] : entry.extra;
    ByteBuffer fields = ZipFormat.record(own.length + 64);
    if (wide.hasRemaining()) fields
      .putChar((char) ZipFormat.ZIP64_FIELD)
      .putChar((char) wide.remaining())
      .put(wide);
    ZipTimes.write(entry, fields, central);
    ByteBuffer given = ZipFormat.record(own.length).put(own);
    for (int at = 0, size; at < own.length; at += size) {
      int left = own.length - at;
      int id = left < 4 ? -1 : given.getChar(at);
      size = left < 4 ? left : Math.min(4 + given.getChar(at + 2), left);
      if (id != ZipFormat.ZIP64_FIELD && id != ZipFormat.TIMESTAMP_FIELD) fields.put(own, at, size);
    }
    return Arrays.copyOf(fields.array(), fields.position());
  }

  private ByteBuffer header(boolean central) {
    byte[] name = entry.name.getBytes(charset);
    ByteBuffer wide = wideValues(central);
    boolean isWide = wide.hasRemaining();
    byte[] extra = extraFields(wide, central);
    byte[] note = central && entry.comment != null ? entry.comment.getBytes(charset) : new byte[0];
    if (note.length > 0xffff) note = Arrays.copyOf(note, 0xffff);
    char version = (char) (isWide ? 45 : entry.method == DEFLATED ? 20 : 10);
    ByteBuffer header = ZipFormat.record(
      (central ? ZipFormat.CENTRAL_HEADER_SIZE : ZipFormat.LOCAL_HEADER_SIZE) + name.length + extra.length + note.length
    );
    if (central) header.putInt(ZipFormat.CENTRAL_HEADER).putChar(version);
    else header.putInt(ZipFormat.LOCAL_HEADER);
    header
      .putChar(version)
      .putChar((char) entry.flags)
      .putChar((char) entry.method)
      .putInt((int) entry.dosTime);
    if (!central && (entry.flags & ZipFormat.HAS_DESCRIPTOR) != 0) header.put(new byte[12]);
    else if (!central && isWide) header.putInt((int) entry.crc).putLong(-1);
    else header
      .putInt((int) entry.crc)
      .putInt(narrow(entry.compressedSize))
      .putInt(narrow(entry.size));
    header.putChar((char) name.length).putChar((char) extra.length);
    // The eight zero bytes are the disk number and the file's attributes.
    if (central) {
      header
        .putChar((char) note.length)
        .putLong(0)
        .putInt(narrow(entry.headerOffset));
    }
    return header.put(name).put(extra).put(note);
  }

  private ByteBuffer descriptor() {
    ByteBuffer record = ZipFormat.record(isLarge() ? 24 : 16)
      .putInt(ZipFormat.DESCRIPTOR)
      .putInt((int) entry.crc);
    if (isLarge()) return record.putLong(entry.compressedSize).putLong(entry.size);
    return record.putInt((int) entry.compressedSize).putInt((int) entry.size);
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (closed) throw new IOException("Stream closed");
    Bounds.check(bytes.length, offset, length);
    if (length == 0) return;
    if (entry == null) throw new ZipException("no current ZIP entry");
    entrySize += length;
    if (entry.method == DEFLATED) super.write(bytes, offset, length);
    else if (entrySize > entry.size) throw new ZipException("attempt to write past end of STORED entry");
    else out.write(bytes, offset, length);
    crc.update(bytes, offset, length);
  }

  static void checkSizes(ZipEntry entry, long size, long compressedSize) throws ZipException {
    if (entry.size != size) {
      throw new ZipException("invalid entry size (expected " + entry.size + " but got " + size + " bytes)");
    }
    if (entry.compressedSize != compressedSize) {
      throw new ZipException(
        "invalid entry compressed size (expected " + entry.compressedSize + " but got " + compressedSize + " bytes)"
      );
    }
  }

  public void closeEntry() throws IOException {
    if (closed) throw new IOException("Stream closed");
    if (entry == null) return;
    long compressedSize = entrySize;
    if (entry.method == DEFLATED) {
      super.finish();
      compressedSize = def.getBytesWritten();
      def.reset();
    }
    written += compressedSize;
    if ((entry.flags & ZipFormat.HAS_DESCRIPTOR) != 0) {
      entry.size = entrySize;
      entry.compressedSize = compressedSize;
      entry.crc = crc.getValue();
      emit(descriptor());
    }
    checkSizes(entry, entrySize, compressedSize);
    if (entry.crc != crc.getValue()) {
      throw new ZipException(
        "invalid entry crc-32 (expected 0x" +
          Long.toHexString(entry.crc) +
          " but got 0x" +
          Long.toHexString(crc.getValue()) +
          ")"
      );
    }
    directory.write(header(true).array());
    entry = null;
  }

  public void finish() throws IOException {
    closeEntry();
    if (finished) return;
    finished = true;
    long start = written;
    emit(ByteBuffer.wrap(directory.toByteArray()));
    int count = names.size();
    if (count >= 0xffff || start >= ZipFormat.OVERFLOW) {
      long end = written;
      emit(
        ZipFormat.record(ZipFormat.END_64_SIZE)
          .putInt(ZipFormat.END_64)
          .putLong(ZipFormat.END_64_SIZE - 12)
          .putChar((char) 45)
          .putChar((char) 45)
          .putLong(0)
          .putLong(count)
          .putLong(count)
          .putLong(directory.size())
          .putLong(start)
      );
      emit(ZipFormat.record(ZipFormat.LOCATOR_64_SIZE).putInt(ZipFormat.LOCATOR_64).putInt(0).putLong(end).putInt(1));
    }
    char shortCount = (char) Math.min(count, 0xffff);
    emit(
      ZipFormat.record(ZipFormat.END_SIZE + comment.length)
        .putInt(ZipFormat.END)
        .putInt(0)
        .putChar(shortCount)
        .putChar(shortCount)
        .putInt(directory.size())
        .putInt(narrow(start))
        .putChar((char) comment.length)
        .put(comment)
    );
  }

  public void close() throws IOException {
    super.close();
    closed = true;
  }
}
