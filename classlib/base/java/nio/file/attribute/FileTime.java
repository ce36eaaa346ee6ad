package java.nio.file.attribute;

import java.text.SimpleDateFormat;
import java.time.Instant;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;

/** A time stamp, to the millisecond. */
public final class FileTime implements Comparable<FileTime> {

  private final long millis;

  private FileTime(long millis) {
    this.millis = millis;
  }

  public static FileTime fromMillis(long millis) {
    return new FileTime(millis);
  }

  public static FileTime from(long value, TimeUnit unit) {
    return new FileTime(unit.toMillis(value));
  }

  public long toMillis() {
    return millis;
  }

  public long to(TimeUnit unit) {
    return unit.convert(millis, TimeUnit.MILLISECONDS);
  }

  public int compareTo(FileTime other) {
    return Long.compare(millis, other.millis);
  }

  public boolean equals(Object other) {
    return other instanceof FileTime && millis == ((FileTime) other).millis;
  }

  public int hashCode() {
    return Long.hashCode(millis);
  }

  public String toString() {
    SimpleDateFormat format = new SimpleDateFormat("yyyy-MM-dd'T'HH:mm:ss.SSS", Locale.US);
    format.setTimeZone(TimeZone.getTimeZone("UTC"));
    return format.format(new Date(millis)).replaceFirst("\\.?0{0,3}$", "") + "Z";
  }

  public static FileTime from(Instant instant) {
    return new FileTime(instant.toEpochMilli());
  }

  public Instant toInstant() {
    return Instant.ofEpochMilli(millis);
  }
}
