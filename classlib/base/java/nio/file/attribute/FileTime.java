package java.nio.file.attribute;

import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** A time stamp. It does without java.time, which is large, unless it is asked for an Instant. */
public final class FileTime implements Comparable<FileTime> {

  private static final int NANOS_PER_SECOND = 1_000_000_000;
  private static final long FIRST_INSTANT = -31557014167219200L;
  private static final long LAST_INSTANT = 31556889864403199L;

  private final long seconds;
  private final int nanos;

  private FileTime(long seconds, int nanos) {
    this.seconds = seconds;
    this.nanos = nanos;
  }

  private static FileTime of(long value, long perSecond) {
    return new FileTime(
      Math.floorDiv(value, perSecond),
      (int) (Math.floorMod(value, perSecond) * (NANOS_PER_SECOND / perSecond))
    );
  }

  public static FileTime fromMillis(long millis) {
    return of(millis, 1000);
  }

  public static FileTime from(long value, TimeUnit unit) {
    long perSecond = unit.convert(1, TimeUnit.SECONDS);
    return perSecond > 1 ? of(value, perSecond) : new FileTime(unit.toSeconds(value), 0);
  }

  public static FileTime from(Instant instant) {
    return new FileTime(instant.getEpochSecond(), instant.getNano());
  }

  public Instant toInstant() {
    if (seconds < FIRST_INSTANT) return Instant.MIN;
    return seconds > LAST_INSTANT ? Instant.MAX : Instant.ofEpochSecond(seconds, nanos);
  }

  public long toMillis() {
    return to(TimeUnit.MILLISECONDS);
  }

  public long to(TimeUnit unit) {
    // Both parts get the same sign, so that they are rounded and overflow the same way.
    int borrow = seconds < 0 && nanos > 0 ? 1 : 0;
    long whole = unit.convert(seconds + borrow, TimeUnit.SECONDS);
    long sum = whole + unit.convert(nanos - borrow * NANOS_PER_SECOND, TimeUnit.NANOSECONDS);
    return whole != 0 && (whole ^ sum) < 0 ? (whole < 0 ? Long.MIN_VALUE : Long.MAX_VALUE) : sum;
  }

  public int compareTo(FileTime other) {
    return seconds == other.seconds ? Integer.compare(nanos, other.nanos) : Long.compare(seconds, other.seconds);
  }

  public boolean equals(Object other) {
    return other instanceof FileTime && compareTo((FileTime) other) == 0;
  }

  public int hashCode() {
    return Long.hashCode(seconds) + 51 * nanos;
  }

  public String toString() {
    // Years that start in March end with their leap day, and repeat every 146,097 days.
    long days = Math.floorDiv(seconds, 86400L) + 719468;
    int inCycle = (int) Math.floorMod(days, 146097L);
    int years = (inCycle - inCycle / 1460 + inCycle / 36524 - inCycle / 146096) / 365;
    int inYear = inCycle - (365 * years + years / 4 - years / 100);
    int months = (5 * inYear + 2) / 153;
    long year = Math.floorDiv(days, 146097L) * 400 + years + months / 10;
    int clock = (int) Math.floorMod(seconds, 86400L);
    StringBuilder text = new StringBuilder();
    add(text, year > 0 ? "" : "-", year > 0 ? year : 1 - year, 4);
    add(text, "-", ((months + 2) % 12) + 1, 2);
    add(text, "-", inYear - (153 * months + 2) / 5 + 1, 2);
    add(text, "T", clock / 3600, 2);
    add(text, ":", (clock / 60) % 60, 2);
    add(text, ":", clock % 60, 2);
    int digits = 9;
    int fraction = nanos;
    for (; fraction > 0 && fraction % 10 == 0; digits--) fraction /= 10;
    if (fraction > 0) add(text, ".", fraction, digits);
    return text.append('Z').toString();
  }

  private static void add(StringBuilder text, String lead, long value, int width) {
    String digits = Long.toString(value);
    text
      .append(lead)
      .append("0".repeat(Math.max(width - digits.length(), 0)))
      .append(digits);
  }
}
