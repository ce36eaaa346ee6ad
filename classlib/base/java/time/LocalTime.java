package java.time;

import evemaker.internal.time.CivilDate;
import evemaker.internal.time.TimeText;
import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

/** A time of day. */
public final class LocalTime implements Temporal, TemporalAdjuster, Comparable<LocalTime>, Serializable {

  static final long DAY = 86400000000000L;
  public static final LocalTime MIN = new LocalTime(0);
  public static final LocalTime MAX = new LocalTime(DAY - 1);
  public static final LocalTime MIDNIGHT = MIN;
  public static final LocalTime NOON = new LocalTime(DAY / 2);
  /** For each time field in ChronoField's order, the nanoseconds in its unit and the number of its values. */
  private static final long[] UNITS = {
    1,
    1,
    1000,
    1000,
    1000000,
    1000000,
    DAY / 86400,
    DAY / 86400,
    DAY / 1440,
    DAY / 1440,
    DAY / 24,
    DAY / 24,
    DAY / 24,
    DAY / 24,
    DAY / 2,
  };
  private static final long[] COUNTS = {
    1000000000,
    DAY,
    1000000,
    DAY,
    1000,
    DAY,
    60,
    DAY,
    60,
    DAY,
    12,
    12,
    24,
    24,
    2,
  };
  private final long nanos;

  private LocalTime(long nanos) {
    this.nanos = nanos;
  }

  public static LocalTime of(int hour, int minute) {
    return of(hour, minute, 0);
  }

  public static LocalTime of(int hour, int minute, int second) {
    return of(hour, minute, second, 0);
  }

  public static LocalTime of(int hour, int minute, int second, int nano) {
    return MIN.withHour(hour).withMinute(minute).withSecond(second).withNano(nano);
  }

  public static LocalTime ofSecondOfDay(long second) {
    return MIN.with(ChronoField.SECOND_OF_DAY, second);
  }

  public static LocalTime ofNanoOfDay(long nano) {
    return MIN.with(ChronoField.NANO_OF_DAY, nano);
  }

  public static LocalTime from(TemporalAccessor time) {
    return new LocalTime(TimeText.required(time, ChronoField.NANO_OF_DAY, "LocalTime"));
  }

  public static LocalTime ofInstant(Instant instant, ZoneId zone) {
    return instant.atZone(zone).toLocalTime();
  }

  public boolean isSupported(TemporalField field) {
    return field.isTimeBased();
  }

  private int indexOf(TemporalField field) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return ((ChronoField) field).ordinal();
  }

  public long getLong(TemporalField field) {
    int index = indexOf(field);
    long value = (nanos / UNITS[index]) % COUNTS[index];
    return value == 0 && (field == ChronoField.CLOCK_HOUR_OF_AMPM || field == ChronoField.CLOCK_HOUR_OF_DAY)
      ? COUNTS[index]
      : value;
  }

  public LocalTime with(TemporalField field, long value) {
    int index = indexOf(field);
    long change =
      (((ChronoField) field).checkValidValue(value) % COUNTS[index]) - ((nanos / UNITS[index]) % COUNTS[index]);
    return new LocalTime(nanos + change * UNITS[index]);
  }

  static long nanosIn(TemporalUnit unit) {
    if (!unit.isTimeBased()) throw TimeText.unsupported(unit);
    return unit.getDuration().toNanos();
  }

  public LocalTime plus(long amount, TemporalUnit unit) {
    long size = nanosIn(unit);
    return new LocalTime(Math.floorMod(nanos + (amount % (DAY / size)) * size, DAY));
  }

  public long until(Temporal end, TemporalUnit unit) {
    return (from(end).nanos - nanos) / nanosIn(unit);
  }

  public LocalTime truncatedTo(TemporalUnit unit) {
    return unit == ChronoUnit.DAYS ? MIN : new LocalTime(nanos - (nanos % nanosIn(unit)));
  }

  public Temporal adjustInto(Temporal time) {
    return time.with(ChronoField.NANO_OF_DAY, nanos);
  }

  public LocalDateTime atDate(LocalDate date) {
    return date.atTime(this);
  }

  public int toSecondOfDay() {
    return (int) (nanos / Duration.BILLION);
  }

  public long toNanoOfDay() {
    return nanos;
  }

  public int compareTo(LocalTime other) {
    return Long.compare(nanos, other.nanos);
  }

  public int hashCode() {
    return Long.hashCode(nanos);
  }

  public String toString() {
    return text(getSecond() != 0 || getNano() != 0);
  }

  String text(boolean withSeconds) {
    return (
      CivilDate.padded(getHour(), 2) +
      ":" +
      CivilDate.padded(getMinute(), 2) +
      (withSeconds ? ":" + CivilDate.padded(getSecond(), 2) + TimeText.fraction(getNano(), 3) : "")
    );
  }

  public boolean equals(Object other) {
    return other instanceof LocalTime && compareTo((LocalTime) other) == 0;
  }

  public boolean isBefore(LocalTime other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(LocalTime other) {
    return compareTo(other) > 0;
  }

  public LocalTime with(TemporalAdjuster adjuster) {
    return (LocalTime) adjuster.adjustInto(this);
  }

  public LocalTime plus(TemporalAmount amount) {
    return (LocalTime) amount.addTo(this);
  }

  public LocalTime minus(TemporalAmount amount) {
    return (LocalTime) amount.subtractFrom(this);
  }

  public LocalTime minus(long amount, TemporalUnit unit) {
    return plus(-amount, unit);
  }

  public static LocalTime now() {
    return now(ZoneId.systemDefault());
  }

  public static LocalTime now(ZoneId zone) {
    return now(Clock.system(zone));
  }

  public static LocalTime now(Clock clock) {
    return from(clock.instant().atZone(clock.getZone()));
  }

  public static LocalTime parse(CharSequence text, DateTimeFormatter format) {
    return format.parse(text, LocalTime::from);
  }

  public String format(DateTimeFormatter format) {
    return format.format(this);
  }

  public static LocalTime parse(CharSequence text) {
    return parse(text, DateTimeFormatter.ISO_LOCAL_TIME);
  }

  public LocalTime plusHours(long amount) {
    return plus(amount, ChronoUnit.HOURS);
  }

  public LocalTime minusHours(long amount) {
    return minus(amount, ChronoUnit.HOURS);
  }

  public LocalTime plusMinutes(long amount) {
    return plus(amount, ChronoUnit.MINUTES);
  }

  public LocalTime minusMinutes(long amount) {
    return minus(amount, ChronoUnit.MINUTES);
  }

  public LocalTime plusSeconds(long amount) {
    return plus(amount, ChronoUnit.SECONDS);
  }

  public LocalTime minusSeconds(long amount) {
    return minus(amount, ChronoUnit.SECONDS);
  }

  public LocalTime plusNanos(long amount) {
    return plus(amount, ChronoUnit.NANOS);
  }

  public LocalTime minusNanos(long amount) {
    return minus(amount, ChronoUnit.NANOS);
  }

  public LocalTime withHour(int value) {
    return with(ChronoField.HOUR_OF_DAY, value);
  }

  public int getHour() {
    return get(ChronoField.HOUR_OF_DAY);
  }

  public LocalTime withMinute(int value) {
    return with(ChronoField.MINUTE_OF_HOUR, value);
  }

  public int getMinute() {
    return get(ChronoField.MINUTE_OF_HOUR);
  }

  public LocalTime withSecond(int value) {
    return with(ChronoField.SECOND_OF_MINUTE, value);
  }

  public int getSecond() {
    return get(ChronoField.SECOND_OF_MINUTE);
  }

  public LocalTime withNano(int value) {
    return with(ChronoField.NANO_OF_SECOND, value);
  }

  public int getNano() {
    return get(ChronoField.NANO_OF_SECOND);
  }
}
