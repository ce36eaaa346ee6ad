package java.util.zip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The constants and little-endian records of the zip format. */
final class ZipFormat {

  static final int LOCAL_HEADER = 0x04034b50;
  static final int DESCRIPTOR = 0x08074b50;
  static final int CENTRAL_HEADER = 0x02014b50;
  static final int END = 0x06054b50;
  static final int END_64 = 0x06064b50;
  static final int LOCATOR_64 = 0x07064b50;
  static final int LOCAL_HEADER_SIZE = 30;
  static final int CENTRAL_HEADER_SIZE = 46;
  static final int END_SIZE = 22;
  static final int END_64_SIZE = 56;
  static final int LOCATOR_64_SIZE = 20;
  static final int ENCRYPTED = 1;
  static final int HAS_DESCRIPTOR = 8;
  static final int UTF8_NAMES = 0x800;
  static final int ZIP64_FIELD = 1;
  static final int TIMESTAMP_FIELD = 0x5455;
  /** In a 32-bit field: the value is in the zip64 field. */
  static final long OVERFLOW = 0xffffffffL;

  private ZipFormat() {}

  static ByteBuffer record(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  static ByteBuffer read(InputStream in, int size) throws IOException {
    ByteBuffer record = record(size);
    if (in.readNBytes(record.array(), 0, size) < size) throw new EOFException();
    return record;
  }

  static long u4(ByteBuffer record, int at) {
    return record.getInt(at) & 0xffffffffL;
  }

  /** The data of an extra field; empty when it is absent. */
  static ByteBuffer field(byte[] extra, int id) {
    ByteBuffer fields = ByteBuffer.wrap(extra == null ? new byte[0] : extra).order(ByteOrder.LITTLE_ENDIAN);
    while (fields.remaining() >= 4) {
      int found = fields.getChar();
      int size = Math.min(fields.getChar(), fields.remaining());
      if (found == id) return fields.limit(fields.position() + size);
      fields.position(fields.position() + size);
    }
    return record(0);
  }

  static long widen(long value, ByteBuffer zip64) {
    return value == OVERFLOW && zip64.remaining() >= 8 ? zip64.getLong() : value;
  }

  static long discard(InputStream in, long count) throws IOException {
    byte[] bytes = new byte[4096];
    long done = 0;
    for (
      int read;
      done < count && (read = in.read(bytes, 0, (int) Math.min(count - done, bytes.length))) >= 0;

    ) done += read;
    return done;
  }
}
