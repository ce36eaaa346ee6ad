package java.util.zip;

import java.nio.ByteBuffer;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.TimeUnit;

/** The extra fields that hold an entry's times: Info-ZIP's, in seconds, and NTFS's for those that do not fit in it. */
final class ZipTimes {

  static final int NTFS_FIELD = 0xa;
  private static final long NTFS_EPOCH_MICROS = -11644473600000000L;
  private static final long NTFS_NONE = Long.MIN_VALUE;

  private ZipTimes() {}

  static void read(ZipEntry entry) {
    FileTime[] times = { entry.modified, entry.accessed, entry.created };
    ByteBuffer ntfs = ZipFormat.field(entry.extra, NTFS_FIELD);
    // Four reserved bytes, and then tag 1 with a length of 24.
    if (ntfs.remaining() >= 32 && ntfs.getInt(ntfs.position() + 4) == 0x180001) {
      for (int i = 0; i < times.length; i++) {
        long ticks = ntfs.getLong(ntfs.position() + 8 + 8 * i);
        if (ticks != NTFS_NONE) times[i] = FileTime.from(ticks / 10 + NTFS_EPOCH_MICROS, TimeUnit.MICROSECONDS);
      }
    }
    ByteBuffer stamp = ZipFormat.field(entry.extra, ZipFormat.TIMESTAMP_FIELD);
    int present = stamp.hasRemaining() ? stamp.get() : 0;
    for (int i = 0; i < times.length; i++) {
      if ((present & (1 << i)) != 0 && stamp.remaining() >= 4) times[i] = FileTime.fromMillis(stamp.getInt() * 1000L);
    }
    entry.modified = times[0];
    entry.accessed = times[1];
    entry.created = times[2];
  }

  /** In the central directory Info-ZIP's field holds only the time of modification. */
  static void write(ZipEntry entry, ByteBuffer fields, boolean central) {
    FileTime[] times = { entry.modified, entry.accessed, entry.created };
    int present = 0;
    boolean fits = true;
    for (int i = 0; i < times.length; i++) {
      if (times[i] == null) continue;
      present |= 1 << i;
      fits &= times[i].toMillis() / 1000 <= Integer.MAX_VALUE;
    }
    if (present == 0) return;
    if (!fits) {
      fields
        .putChar((char) NTFS_FIELD)
        .putChar((char) 32)
        .putInt(0)
        .putInt(0x180001);
      for (FileTime time : times)
        fields.putLong(time == null ? NTFS_NONE : (time.to(TimeUnit.MICROSECONDS) - NTFS_EPOCH_MICROS) * 10);
      return;
    }
    int written = central ? present & 1 : present;
    fields
      .putChar((char) ZipFormat.TIMESTAMP_FIELD)
      .putChar((char) (1 + 4 * Integer.bitCount(written)))
      .put((byte) present);
    for (int i = 0; i < times.length; i++) if ((written & (1 << i)) != 0) fields.putInt(
      (int) (times[i].toMillis() / 1000)
    );
  }
}
