package java.time;

import java.io.Serializable;
import java.time.chrono.ChronoLocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.util.Objects;

/** A date and a time of day, in no particular zone. */
public final class LocalDateTime implements ChronoLocalDateTime, TemporalAdjuster, Serializable {

  public static final LocalDateTime MIN = of(LocalDate.MIN, LocalTime.MIN);
  public static final LocalDateTime MAX = of(LocalDate.MAX, LocalTime.MAX);
  private final LocalDate date;
  private final LocalTime time;

  private LocalDateTime(LocalDate date, LocalTime time) {
    this.date = Objects.requireNonNull(date, "date");
    this.time = Objects.requireNonNull(time, "time");
  }

  public static LocalDateTime of(LocalDate date, LocalTime time) {
    return new LocalDateTime(date, time);
  }

  public static LocalDateTime of(int year, int month, int day, int hour, int minute) {
    return LocalDate.of(year, month, day).atTime(hour, minute);
  }

  public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second);
  }

  public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second, int nano) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
  }

  public static LocalDateTime of(int year, Month month, int day, int hour, int minute) {
    return LocalDate.of(year, month, day).atTime(hour, minute);
  }

  public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second);
  }

  public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second, int nano) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
  }

  public static LocalDateTime ofEpochSecond(long second, int nano, ZoneOffset offset) {
    long local = second + offset.getTotalSeconds();
    return of(
      LocalDate.ofEpochDay(Math.floorDiv(local, 86400)),
      LocalTime.ofSecondOfDay(Math.floorMod(local, 86400)).withNano(nano)
    );
  }

  public static LocalDateTime ofInstant(Instant instant, ZoneId zone) {
    return instant.atZone(zone).toLocalDateTime();
  }

  public static LocalDateTime from(TemporalAccessor time) {
    return of(LocalDate.from(time), LocalTime.from(time));
  }

  public LocalDate toLocalDate() {
    return date;
  }

  public LocalTime toLocalTime() {
    return time;
  }

  public boolean isSupported(TemporalField field) {
    return field.isDateBased() || field.isTimeBased();
  }

  public long getLong(TemporalField field) {
    return field.isTimeBased() ? time.getLong(field) : date.getLong(field);
  }

  public LocalDateTime with(TemporalField field, long value) {
    return field.isTimeBased() ? of(date, time.with(field, value)) : of(date.with(field, value), time);
  }

  public LocalDateTime plus(long amount, TemporalUnit unit) {
    return unit.isTimeBased()
      ? ofInstant(toInstant(ZoneOffset.UTC).plus(amount, unit), ZoneOffset.UTC)
      : of(date.plus(amount, unit), time);
  }

  public long until(Temporal end, TemporalUnit unit) {
    LocalDateTime last = from(end);
    if (unit.isTimeBased()) return toInstant(ZoneOffset.UTC).until(last.toInstant(ZoneOffset.UTC), unit);
    int direction = Integer.signum(last.date.compareTo(date));
    return date.until(last.time.compareTo(time) * direction < 0 ? last.date.minusDays(direction) : last.date, unit);
  }

  public LocalDateTime truncatedTo(TemporalUnit unit) {
    return of(date, time.truncatedTo(unit));
  }

  public Temporal adjustInto(Temporal target) {
    return target.with(date).with(time);
  }

  public long toEpochSecond(ZoneOffset offset) {
    return date.toEpochDay() * 86400 + time.toSecondOfDay() - offset.getTotalSeconds();
  }

  public Instant toInstant(ZoneOffset offset) {
    return Instant.ofEpochSecond(toEpochSecond(offset), getNano());
  }

  public ZonedDateTime atZone(ZoneId zone) {
    return ZonedDateTime.of(this, zone);
  }

  public OffsetDateTime atOffset(ZoneOffset offset) {
    return OffsetDateTime.of(this, offset);
  }

  public int compareTo(ChronoLocalDateTime other) {
    LocalDateTime that = (LocalDateTime) other;
    return date.equals(that.date) ? time.compareTo(that.time) : date.compareTo(that.date);
  }

  public boolean isEqual(ChronoLocalDateTime other) {
    return compareTo(other) == 0;
  }

  public int hashCode() {
    return date.hashCode() ^ time.hashCode();
  }

  public String toString() {
    return date + "T" + time;
  }

  public boolean equals(Object other) {
    return other instanceof LocalDateTime && compareTo((LocalDateTime) other) == 0;
  }

  public boolean isBefore(ChronoLocalDateTime other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(ChronoLocalDateTime other) {
    return compareTo(other) > 0;
  }

  public LocalDateTime with(TemporalAdjuster adjuster) {
    return (LocalDateTime) adjuster.adjustInto(this);
  }

  public LocalDateTime plus(TemporalAmount amount) {
    return (LocalDateTime) amount.addTo(this);
  }

  public LocalDateTime minus(TemporalAmount amount) {
    return (LocalDateTime) amount.subtractFrom(this);
  }

  public LocalDateTime minus(long amount, TemporalUnit unit) {
    return plus(-amount, unit);
  }

  public static LocalDateTime now() {
    return now(ZoneId.systemDefault());
  }

  public static LocalDateTime now(ZoneId zone) {
    return now(Clock.system(zone));
  }

  public static LocalDateTime now(Clock clock) {
    return from(clock.instant().atZone(clock.getZone()));
  }

  public static LocalDateTime parse(CharSequence text, DateTimeFormatter format) {
    return format.parse(text, LocalDateTime::from);
  }

  public String format(DateTimeFormatter format) {
    return format.format(this);
  }

  public static LocalDateTime parse(CharSequence text) {
    return parse(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }

  public LocalDateTime plusYears(long amount) {
    return plus(amount, ChronoUnit.YEARS);
  }

  public LocalDateTime minusYears(long amount) {
    return minus(amount, ChronoUnit.YEARS);
  }

  public LocalDateTime plusMonths(long amount) {
    return plus(amount, ChronoUnit.MONTHS);
  }

  public LocalDateTime minusMonths(long amount) {
    return minus(amount, ChronoUnit.MONTHS);
  }

  public LocalDateTime plusWeeks(long amount) {
    return plus(amount, ChronoUnit.WEEKS);
  }

  public LocalDateTime minusWeeks(long amount) {
    return minus(amount, ChronoUnit.WEEKS);
  }

  public LocalDateTime plusDays(long amount) {
    return plus(amount, ChronoUnit.DAYS);
  }

  public LocalDateTime minusDays(long amount) {
    return minus(amount, ChronoUnit.DAYS);
  }

  public LocalDateTime plusHours(long amount) {
    return plus(amount, ChronoUnit.HOURS);
  }

  public LocalDateTime minusHours(long amount) {
    return minus(amount, ChronoUnit.HOURS);
  }

  public LocalDateTime plusMinutes(long amount) {
    return plus(amount, ChronoUnit.MINUTES);
  }

  public LocalDateTime minusMinutes(long amount) {
    return minus(amount, ChronoUnit.MINUTES);
  }

  public LocalDateTime plusSeconds(long amount) {
    return plus(amount, ChronoUnit.SECONDS);
  }

  public LocalDateTime minusSeconds(long amount) {
    return minus(amount, ChronoUnit.SECONDS);
  }

  public LocalDateTime plusNanos(long amount) {
    return plus(amount, ChronoUnit.NANOS);
  }

  public LocalDateTime minusNanos(long amount) {
    return minus(amount, ChronoUnit.NANOS);
  }

  public LocalDateTime withYear(int value) {
    return with(ChronoField.YEAR, value);
  }

  public int getYear() {
    return get(ChronoField.YEAR);
  }

  public LocalDateTime withMonth(int value) {
    return with(ChronoField.MONTH_OF_YEAR, value);
  }

  public int getMonthValue() {
    return get(ChronoField.MONTH_OF_YEAR);
  }

  public LocalDateTime withDayOfMonth(int value) {
    return with(ChronoField.DAY_OF_MONTH, value);
  }

  public int getDayOfMonth() {
    return get(ChronoField.DAY_OF_MONTH);
  }

  public LocalDateTime withDayOfYear(int value) {
    return with(ChronoField.DAY_OF_YEAR, value);
  }

  public int getDayOfYear() {
    return get(ChronoField.DAY_OF_YEAR);
  }

  public LocalDateTime withHour(int value) {
    return with(ChronoField.HOUR_OF_DAY, value);
  }

  public int getHour() {
    return get(ChronoField.HOUR_OF_DAY);
  }

  public LocalDateTime withMinute(int value) {
    return with(ChronoField.MINUTE_OF_HOUR, value);
  }

  public int getMinute() {
    return get(ChronoField.MINUTE_OF_HOUR);
  }

  public LocalDateTime withSecond(int value) {
    return with(ChronoField.SECOND_OF_MINUTE, value);
  }

  public int getSecond() {
    return get(ChronoField.SECOND_OF_MINUTE);
  }

  public LocalDateTime withNano(int value) {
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
