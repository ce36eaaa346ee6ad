package java.time;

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

/** A date and time with a fixed difference from UTC. */
public final class OffsetDateTime implements Temporal, Comparable<OffsetDateTime>, Serializable {

  private final LocalDateTime local;
  private final ZoneOffset offset;

  private OffsetDateTime(LocalDateTime local, ZoneOffset offset) {
    this.local = local;
    this.offset = offset;
  }

  public static OffsetDateTime of(LocalDateTime local, ZoneOffset offset) {
    return new OffsetDateTime(local, offset);
  }

  public static OffsetDateTime ofInstant(Instant instant, ZoneId zone) {
    return instant.atZone(zone).toOffsetDateTime();
  }

  public static OffsetDateTime from(TemporalAccessor time) {
    return ZonedDateTime.from(time).toOffsetDateTime();
  }

  private OffsetDateTime at(LocalDateTime moved) {
    return of(moved, offset);
  }

  public ZoneOffset getOffset() {
    return offset;
  }

  public OffsetDateTime withOffsetSameInstant(ZoneOffset other) {
    return ofInstant(toInstant(), other);
  }

  public ZonedDateTime atZoneSameInstant(ZoneId zone) {
    return toInstant().atZone(zone);
  }

  public ZonedDateTime toZonedDateTime() {
    return local.atZone(offset);
  }

  public OffsetDateTime plus(long amount, TemporalUnit unit) {
    return at(local.plus(amount, unit));
  }

  public long until(Temporal end, TemporalUnit unit) {
    return toZonedDateTime().until(end, unit);
  }

  public int compareTo(OffsetDateTime other) {
    return toZonedDateTime().compareTo(other.toZonedDateTime());
  }

  public int hashCode() {
    return local.hashCode() ^ offset.hashCode();
  }

  public String toString() {
    return local + offset.getId();
  }

  public static OffsetDateTime of(LocalDate date, LocalTime time, ZoneOffset zone) {
    return of(date.atTime(time), zone);
  }

  public static OffsetDateTime of(
    int year,
    int month,
    int day,
    int hour,
    int minute,
    int second,
    int nano,
    ZoneOffset zone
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

  public OffsetDateTime with(TemporalField field, long value) {
    return field == ChronoField.INSTANT_SECONDS ? plusSeconds(value - toEpochSecond()) : at(local.with(field, value));
  }

  public OffsetDateTime truncatedTo(TemporalUnit unit) {
    return at(local.truncatedTo(unit));
  }

  public boolean isBefore(OffsetDateTime other) {
    return toInstant().compareTo(Instant.from(other)) < 0;
  }

  public boolean isAfter(OffsetDateTime other) {
    return toInstant().compareTo(Instant.from(other)) > 0;
  }

  public boolean isEqual(OffsetDateTime other) {
    return toInstant().compareTo(Instant.from(other)) == 0;
  }

  public boolean equals(Object other) {
    return other instanceof OffsetDateTime && compareTo((OffsetDateTime) other) == 0;
  }

  public OffsetDateTime with(TemporalAdjuster adjuster) {
    return (OffsetDateTime) adjuster.adjustInto(this);
  }

  public OffsetDateTime plus(TemporalAmount amount) {
    return (OffsetDateTime) amount.addTo(this);
  }

  public OffsetDateTime minus(TemporalAmount amount) {
    return (OffsetDateTime) amount.subtractFrom(this);
  }

  public OffsetDateTime minus(long amount, TemporalUnit unit) {
    return plus(-amount, unit);
  }

  public static OffsetDateTime now() {
    return now(ZoneId.systemDefault());
  }

  public static OffsetDateTime now(ZoneId zone) {
    return now(Clock.system(zone));
  }

  public static OffsetDateTime now(Clock clock) {
    return from(clock.instant().atZone(clock.getZone()));
  }

  public static OffsetDateTime parse(CharSequence text, DateTimeFormatter format) {
    return format.parse(text, OffsetDateTime::from);
  }

  public String format(DateTimeFormatter format) {
    return format.format(this);
  }

  public static OffsetDateTime parse(CharSequence text) {
    return parse(text, DateTimeFormatter.ISO_OFFSET_DATE_TIME);
  }

  public OffsetDateTime plusYears(long amount) {
    return plus(amount, ChronoUnit.YEARS);
  }

  public OffsetDateTime minusYears(long amount) {
    return minus(amount, ChronoUnit.YEARS);
  }

  public OffsetDateTime plusMonths(long amount) {
    return plus(amount, ChronoUnit.MONTHS);
  }

  public OffsetDateTime minusMonths(long amount) {
    return minus(amount, ChronoUnit.MONTHS);
  }

  public OffsetDateTime plusWeeks(long amount) {
    return plus(amount, ChronoUnit.WEEKS);
  }

  public OffsetDateTime minusWeeks(long amount) {
    return minus(amount, ChronoUnit.WEEKS);
  }

  public OffsetDateTime plusDays(long amount) {
    return plus(amount, ChronoUnit.DAYS);
  }

  public OffsetDateTime minusDays(long amount) {
    return minus(amount, ChronoUnit.DAYS);
  }

  public OffsetDateTime plusHours(long amount) {
    return plus(amount, ChronoUnit.HOURS);
  }

  public OffsetDateTime minusHours(long amount) {
    return minus(amount, ChronoUnit.HOURS);
  }

  public OffsetDateTime plusMinutes(long amount) {
    return plus(amount, ChronoUnit.MINUTES);
  }

  public OffsetDateTime minusMinutes(long amount) {
    return minus(amount, ChronoUnit.MINUTES);
  }

  public OffsetDateTime plusSeconds(long amount) {
    return plus(amount, ChronoUnit.SECONDS);
  }

  public OffsetDateTime minusSeconds(long amount) {
    return minus(amount, ChronoUnit.SECONDS);
  }

  public OffsetDateTime plusNanos(long amount) {
    return plus(amount, ChronoUnit.NANOS);
  }

  public OffsetDateTime minusNanos(long amount) {
    return minus(amount, ChronoUnit.NANOS);
  }

  public OffsetDateTime withYear(int value) {
    return with(ChronoField.YEAR, value);
  }

  public int getYear() {
    return get(ChronoField.YEAR);
  }

  public OffsetDateTime withMonth(int value) {
    return with(ChronoField.MONTH_OF_YEAR, value);
  }

  public int getMonthValue() {
    return get(ChronoField.MONTH_OF_YEAR);
  }

  public OffsetDateTime withDayOfMonth(int value) {
    return with(ChronoField.DAY_OF_MONTH, value);
  }

  public int getDayOfMonth() {
    return get(ChronoField.DAY_OF_MONTH);
  }

  public OffsetDateTime withDayOfYear(int value) {
    return with(ChronoField.DAY_OF_YEAR, value);
  }

  public int getDayOfYear() {
    return get(ChronoField.DAY_OF_YEAR);
  }

  public OffsetDateTime withHour(int value) {
    return with(ChronoField.HOUR_OF_DAY, value);
  }

  public int getHour() {
    return get(ChronoField.HOUR_OF_DAY);
  }

  public OffsetDateTime withMinute(int value) {
    return with(ChronoField.MINUTE_OF_HOUR, value);
  }

  public int getMinute() {
    return get(ChronoField.MINUTE_OF_HOUR);
  }

  public OffsetDateTime withSecond(int value) {
    return with(ChronoField.SECOND_OF_MINUTE, value);
  }

  public int getSecond() {
    return get(ChronoField.SECOND_OF_MINUTE);
  }

  public OffsetDateTime withNano(int value) {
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
