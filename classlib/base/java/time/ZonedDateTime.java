package java.time;

import evemaker.internal.Zoned;
import java.io.Serializable;
import java.time.chrono.ChronoZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

/** A date and time in a zone. */
public final class ZonedDateTime implements ChronoZonedDateTime, Zoned, Serializable {

  private final LocalDateTime local;
  private final ZoneOffset offset;
  private final ZoneId zone;

  private ZonedDateTime(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
    this.local = local;
    this.offset = offset;
    this.zone = zone;
  }

  public static ZonedDateTime ofInstant(Instant instant, ZoneId zone) {
    ZoneOffset offset = zone.getRules().getOffset(instant);
    return new ZonedDateTime(
      LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), offset),
      offset,
      zone
    );
  }

  public static ZonedDateTime of(LocalDateTime local, ZoneId zone) {
    return ofInstant(local.toInstant(zone.getRules().getOffset(local)), zone);
  }

  public static ZonedDateTime from(TemporalAccessor time) {
    ZoneId zone = ZoneId.from(time);
    return ofInstant(Instant.from(time), zone);
  }

  private ZonedDateTime at(LocalDateTime moved) {
    return zone.getRules().isValidOffset(moved, offset) ? new ZonedDateTime(moved, offset, zone) : of(moved, zone);
  }

  public ZoneOffset getOffset() {
    return offset;
  }

  public ZoneId getZone() {
    return zone;
  }

  public ZonedDateTime withZoneSameInstant(ZoneId other) {
    return ofInstant(toInstant(), other);
  }

  public ZonedDateTime withZoneSameLocal(ZoneId other) {
    return of(local, other);
  }

  public OffsetDateTime toOffsetDateTime() {
    return local.atOffset(offset);
  }

  public ZonedDateTime plus(long amount, TemporalUnit unit) {
    return unit.isTimeBased() ? ofInstant(toInstant().plus(amount, unit), zone) : at(local.plus(amount, unit));
  }

  public long until(Temporal end, TemporalUnit unit) {
    return unit.isTimeBased() ? toInstant().until(end, unit) : local.until(Instant.from(end).atZone(zone), unit);
  }

  public int compareTo(ChronoZonedDateTime other) {
    ZonedDateTime that = (ZonedDateTime) other;
    return !isEqual(that)
      ? toInstant().compareTo(that.toInstant())
      : !local.equals(that.local)
        ? local.compareTo(that.local)
        : zone.getId().compareTo(that.zone.getId());
  }

  public int hashCode() {
    return local.hashCode() ^ offset.hashCode() ^ Integer.rotateLeft(zone.hashCode(), 3);
  }

  public String toString() {
    return local + offset.getId() + (zone instanceof ZoneOffset ? "" : "[" + zone + "]");
  }

  public static ZonedDateTime of(LocalDate date, LocalTime time, ZoneId zone) {
    return of(date.atTime(time), zone);
  }

  public static ZonedDateTime of(
    int year,
    int month,
    int day,
    int hour,
    int minute,
    int second,
    int nano,
    ZoneId zone
  ) {
    return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), zone);
  }

  public LocalDateTime toLocalDateTime() {
    return local;
  }

  public LocalDate toLocalDate() {
    return local.toLocalDate();
  }

  public LocalTime toLocalTime() {
    return local.toLocalTime();
  }

  public Instant toInstant() {
    return local.toInstant(offset);
  }

  public long toEpochSecond() {
    return local.toEpochSecond(offset);
  }

  public boolean isSupported(TemporalField field) {
    return field instanceof ChronoField || field.isSupportedBy(this);
  }

  public long getLong(TemporalField field) {
    return field == ChronoField.INSTANT_SECONDS
      ? toEpochSecond()
      : field == ChronoField.OFFSET_SECONDS
        ? offset.getTotalSeconds()
        : local.getLong(field);
  }

  public ZonedDateTime with(TemporalField field, long value) {
    return field == ChronoField.INSTANT_SECONDS ? plusSeconds(value - toEpochSecond()) : at(local.with(field, value));
  }

  public ZonedDateTime truncatedTo(TemporalUnit unit) {
    return at(local.truncatedTo(unit));
  }

  public boolean isBefore(ChronoZonedDateTime other) {
    return toInstant().compareTo(Instant.from(other)) < 0;
  }

  public boolean isAfter(ChronoZonedDateTime other) {
    return toInstant().compareTo(Instant.from(other)) > 0;
  }

  public boolean isEqual(ChronoZonedDateTime other) {
    return toInstant().compareTo(Instant.from(other)) == 0;
  }

  public boolean equals(Object other) {
    return other instanceof ZonedDateTime && compareTo((ZonedDateTime) other) == 0;
  }

  public ZonedDateTime with(TemporalAdjuster adjuster) {
    return (ZonedDateTime) adjuster.adjustInto(this);
  }

  public ZonedDateTime plus(TemporalAmount amount) {
    return (ZonedDateTime) amount.addTo(this);
  }

  public ZonedDateTime minus(TemporalAmount amount) {
    return (ZonedDateTime) amount.subtractFrom(this);
  }

  public ZonedDateTime minus(long amount, TemporalUnit unit) {
    return plus(-amount, unit);
  }

  public static ZonedDateTime now() {
    return now(ZoneId.systemDefault());
  }

  public static ZonedDateTime now(ZoneId zone) {
    return now(Clock.system(zone));
  }

  public static ZonedDateTime now(Clock clock) {
    return from(clock.instant().atZone(clock.getZone()));
  }

  public static ZonedDateTime parse(CharSequence text, DateTimeFormatter format) {
    return format.parse(text, ZonedDateTime::from);
  }

  public String format(DateTimeFormatter format) {
    return format.format(this);
  }

  public static ZonedDateTime parse(CharSequence text) {
    return parse(text, DateTimeFormatter.ISO_ZONED_DATE_TIME);
  }

  public ZonedDateTime plusYears(long amount) {
    return plus(amount, ChronoUnit.YEARS);
  }

  public ZonedDateTime minusYears(long amount) {
    return minus(amount, ChronoUnit.YEARS);
  }

  public ZonedDateTime plusMonths(long amount) {
    return plus(amount, ChronoUnit.MONTHS);
  }

  public ZonedDateTime minusMonths(long amount) {
    return minus(amount, ChronoUnit.MONTHS);
  }

  public ZonedDateTime plusWeeks(long amount) {
    return plus(amount, ChronoUnit.WEEKS);
  }

  public ZonedDateTime minusWeeks(long amount) {
    return minus(amount, ChronoUnit.WEEKS);
  }

  public ZonedDateTime plusDays(long amount) {
    return plus(amount, ChronoUnit.DAYS);
  }

  public ZonedDateTime minusDays(long amount) {
    return minus(amount, ChronoUnit.DAYS);
  }

  public ZonedDateTime plusHours(long amount) {
    return plus(amount, ChronoUnit.HOURS);
  }

  public ZonedDateTime minusHours(long amount) {
    return minus(amount, ChronoUnit.HOURS);
  }

  public ZonedDateTime plusMinutes(long amount) {
    return plus(amount, ChronoUnit.MINUTES);
  }

  public ZonedDateTime minusMinutes(long amount) {
    return minus(amount, ChronoUnit.MINUTES);
  }

  public ZonedDateTime plusSeconds(long amount) {
    return plus(amount, ChronoUnit.SECONDS);
  }

  public ZonedDateTime minusSeconds(long amount) {
    return minus(amount, ChronoUnit.SECONDS);
  }

  public ZonedDateTime plusNanos(long amount) {
    return plus(amount, ChronoUnit.NANOS);
  }

  public ZonedDateTime minusNanos(long amount) {
    return minus(amount, ChronoUnit.NANOS);
  }

  public ZonedDateTime withYear(int value) {
    return with(ChronoField.YEAR, value);
  }

  public int getYear() {
    return get(ChronoField.YEAR);
  }

  public ZonedDateTime withMonth(int value) {
    return with(ChronoField.MONTH_OF_YEAR, value);
  }

  public int getMonthValue() {
    return get(ChronoField.MONTH_OF_YEAR);
  }

  public ZonedDateTime withDayOfMonth(int value) {
    return with(ChronoField.DAY_OF_MONTH, value);
  }

  public int getDayOfMonth() {
    return get(ChronoField.DAY_OF_MONTH);
  }

  public ZonedDateTime withDayOfYear(int value) {
    return with(ChronoField.DAY_OF_YEAR, value);
  }

  public int getDayOfYear() {
    return get(ChronoField.DAY_OF_YEAR);
  }

  public ZonedDateTime withHour(int value) {
    return with(ChronoField.HOUR_OF_DAY, value);
  }

  public int getHour() {
    return get(ChronoField.HOUR_OF_DAY);
  }

  public ZonedDateTime withMinute(int value) {
    return with(ChronoField.MINUTE_OF_HOUR, value);
  }

  public int getMinute() {
    return get(ChronoField.MINUTE_OF_HOUR);
  }

  public ZonedDateTime withSecond(int value) {
    return with(ChronoField.SECOND_OF_MINUTE, value);
  }

  public int getSecond() {
    return get(ChronoField.SECOND_OF_MINUTE);
  }

  public ZonedDateTime withNano(int value) {
    return with(ChronoField.NANO_OF_SECOND, value);
  }

  public int getNano() {
    return get(ChronoField.NANO_OF_SECOND);
  }

  public Month getMonth() {
    return Month.from(this);
  }

  public DayOfWeek getDayOfWeek() {
    return DayOfWeek.from(this);
  }
}
