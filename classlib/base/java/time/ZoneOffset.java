package java.time;

import evemaker.internal.time.TimeText;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.zone.ZoneRules;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fixed difference from UTC. */
public final class ZoneOffset extends ZoneId implements Comparable<ZoneOffset> {

  public static final ZoneOffset UTC = new ZoneOffset(0);
  public static final ZoneOffset MIN = ofHours(-18);
  public static final ZoneOffset MAX = ofHours(18);
  private final int seconds;

  private ZoneOffset(int seconds) {
    super(seconds == 0 ? "Z" : (seconds < 0 ? "-" : "+") + LocalTime.ofSecondOfDay(Math.abs(seconds)), null);
    this.seconds = seconds;
  }

  public static ZoneOffset ofTotalSeconds(int seconds) {
    if (Math.abs(seconds) > 64800) throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
    return seconds == 0 ? UTC : new ZoneOffset(seconds);
  }

  public static ZoneOffset ofHours(int hours) {
    return ofHoursMinutes(hours, 0);
  }

  public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
    return ofHoursMinutesSeconds(hours, minutes, 0);
  }

  public static ZoneOffset ofHoursMinutesSeconds(int hours, int minutes, int seconds) {
    return ofTotalSeconds(hours * 3600 + minutes * 60 + seconds);
  }

  public static ZoneOffset from(TemporalAccessor time) {
    return ofTotalSeconds((int) TimeText.required(time, ChronoField.OFFSET_SECONDS, "ZoneOffset"));
  }

  public static ZoneOffset of(String id) {
    Matcher parts = Pattern.compile("Z|[+-](\\d\\d?)(?::?([0-5]\\d)(?::?([0-5]\\d))?)?").matcher(id);
    if (!parts.matches()) throw new DateTimeException("Invalid ID for ZoneOffset, invalid format: " + id);
    int size = (int) (Duration.number(parts, 1) * 3600 + Duration.number(parts, 2) * 60 + Duration.number(parts, 3));
    return ofTotalSeconds(id.startsWith("-") ? -size : size);
  }

  public int getTotalSeconds() {
    return seconds;
  }

  public ZoneRules getRules() {
    return ZoneRules.of(this);
  }

  public int compareTo(ZoneOffset other) {
    return other.seconds - seconds;
  }

  public int hashCode() {
    return seconds;
  }
}
