package java.util.zip;

import java.nio.ByteBuffer;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Objects;

/** What an archive records about one file. */
public class ZipEntry implements Cloneable {

  public static final int STORED = 0;
  public static final int DEFLATED = 8;
  private static final int FIRST_DOS_TIME = (1 << 21) | (1 << 16);

  final String name;
  int method = -1;
  int flags;
  long crc = -1;
  long size = -1;
  long compressedSize = -1;
  boolean compressedSizeSet;
  long headerOffset;
  /** The local date and time in MS-DOS's bit fields, or -1. */
  long dosTime = -1;
  FileTime modified;
  byte[] extra;
  String comment;
  private long exactTime = -1;
  FileTime accessed;
  FileTime created;

  public ZipEntry(String name) {
    if (Objects.requireNonNull(name, "name").length() > 0xffff) {
      throw new IllegalArgumentException("entry name too long");
    }
    this.name = name;
  }

  public ZipEntry(ZipEntry other) {
    this(other.name);
    copy(other);
  }

  final void copy(ZipEntry other) {
    method = other.method;
    flags = other.flags;
    crc = other.crc;
    size = other.size;
    compressedSize = other.compressedSize;
    compressedSizeSet = other.compressedSizeSet;
    dosTime = other.dosTime;
    exactTime = other.exactTime;
    modified = other.modified;
    accessed = other.accessed;
    created = other.created;
    extra = other.extra;
    comment = other.comment;
  }

  /** Reads the fields that both kinds of header have, from the flags on; returns the rest of the zip64 field. */
  final ByteBuffer readShared(ByteBuffer header, int at, byte[] extra) {
    flags = header.getChar(at);
    method = header.getChar(at + 2);
    dosTime = ZipFormat.u4(header, at + 4);
    crc = ZipFormat.u4(header, at + 8);
    if (extra.length > 0) setExtra(extra);
    ByteBuffer zip64 = ZipFormat.field(extra, ZipFormat.ZIP64_FIELD);
    size = ZipFormat.widen(ZipFormat.u4(header, at + 16), zip64);
    compressedSize = ZipFormat.widen(ZipFormat.u4(header, at + 12), zip64);
    return zip64;
  }

  public String getName() {
    return name;
  }

  public boolean isDirectory() {
    return name.endsWith("/");
  }

  public void setTime(long time) {
    Calendar local = new GregorianCalendar();
    local.setTimeInMillis(time);
    int year = local.get(Calendar.YEAR) - 1980;
    boolean fits = year >= 0 && year < 120;
    exactTime = time;
    modified = fits ? null : FileTime.fromMillis(time);
    int date = (year << 9) | ((local.get(Calendar.MONTH) + 1) << 5) | local.get(Calendar.DAY_OF_MONTH);
    int clock =
      (local.get(Calendar.HOUR_OF_DAY) << 11) | (local.get(Calendar.MINUTE) << 5) | (local.get(Calendar.SECOND) / 2);
    dosTime = fits ? ((long) date << 16) | clock : FIRST_DOS_TIME;
  }

  public long getTime() {
    if (modified != null) return modified.toMillis();
    if (exactTime != -1 || dosTime == -1) return exactTime;
    int bits = (int) dosTime;
    return new GregorianCalendar(
      1980 + (bits >>> 25),
      ((bits >> 21) & 15) - 1,
      (bits >> 16) & 31,
      (bits >> 11) & 31,
      (bits >> 5) & 63,
      (bits & 31) * 2
    ).getTimeInMillis();
  }

  public void setTimeLocal(LocalDateTime time) {
    int year = time.getYear() - 1980;
    int date = ((year & 0x7f) << 9) | (time.getMonthValue() << 5) | time.getDayOfMonth();
    dosTime =
      year < 0
        ? FIRST_DOS_TIME
        : ((long) date << 16) | (time.getHour() << 11) | (time.getMinute() << 5) | (time.getSecond() / 2);
    Instant instant = time.atZone(ZoneId.systemDefault()).toInstant();
    exactTime = instant.toEpochMilli();
    modified = year < 0 || year > 0x7f ? FileTime.from(instant) : null;
  }

  public LocalDateTime getTimeLocal() {
    if (modified != null || exactTime != -1) return LocalDateTime.ofInstant(
      getLastModifiedTime().toInstant(),
      ZoneId.systemDefault()
    );
    int bits = (int) dosTime;
    return LocalDateTime.of(
      1980 + (bits >>> 25),
      (bits >> 21) & 15,
      (bits >> 16) & 31,
      (bits >> 11) & 31,
      (bits >> 5) & 63,
      (bits & 31) * 2
    );
  }

  public ZipEntry setLastModifiedTime(FileTime time) {
    setTime(time.toMillis());
    modified = time;
    return this;
  }

  public FileTime getLastModifiedTime() {
    return modified != null || dosTime == -1 ? modified : FileTime.fromMillis(getTime());
  }

  public ZipEntry setLastAccessTime(FileTime time) {
    accessed = Objects.requireNonNull(time);
    return this;
  }

  public FileTime getLastAccessTime() {
    return accessed;
  }

  public ZipEntry setCreationTime(FileTime time) {
    created = Objects.requireNonNull(time);
    return this;
  }

  public FileTime getCreationTime() {
    return created;
  }

  public void setSize(long size) {
    if (size < 0) throw new IllegalArgumentException("invalid entry size");
    this.size = size;
  }

  public long getSize() {
    return size;
  }

  public void setCompressedSize(long size) {
    compressedSize = size;
    compressedSizeSet = true;
  }

  public long getCompressedSize() {
    return compressedSize;
  }

  public void setCrc(long crc) {
    if (crc >>> 32 != 0) throw new IllegalArgumentException("invalid entry crc-32");
    this.crc = crc;
  }

  public long getCrc() {
    return crc;
  }

  public void setMethod(int method) {
    if (method != STORED && method != DEFLATED) throw new IllegalArgumentException("invalid compression method");
    this.method = method;
  }

  public int getMethod() {
    return method;
  }

  public void setExtra(byte[] extra) {
    if (extra != null && extra.length > 0xffff) throw new IllegalArgumentException("invalid extra field length");
    this.extra = extra;
    if (extra != null) ZipTimes.read(this);
  }

  public byte[] getExtra() {
    return extra;
  }

  public void setComment(String comment) {
    this.comment = comment;
  }

  public String getComment() {
    return comment;
  }

  public String toString() {
    return getName();
  }

  public int hashCode() {
    return name.hashCode();
  }

  public Object clone() {
    try {
      ZipEntry copy = (ZipEntry) super.clone();
      if (extra != null) copy.extra = extra.clone();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
