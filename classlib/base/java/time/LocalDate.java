package java.time;

import evemaker.internal.time.CivilDate;
import evemaker.internal.time.TimeText;
import java.io.Serializable;
import java.time.chrono.ChronoLocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A day of the ISO calendar. */
public final class LocalDate implements ChronoLocalDate, TemporalAdjuster, Serializable {

  public static final LocalDate MIN = of(-999999999, 1, 1);
  public static final LocalDate MAX = of(999999999, 12, 31);
  public static final LocalDate EPOCH = of(1970, 1, 1);
  private final int year;
  private final int month;
  private final int day;

  private LocalDate(int year, int month, int day) {
    this.year = year;
    this.month = month;
    this.day = day;
  }

  public static LocalDate of(int year, Month month, int day) {
    return of(year, month.getValue(), day);
  }

  public static LocalDate of(int year, int month, int day) {
    ChronoField.YEAR.checkValidValue(year);
    ChronoField.MONTH_OF_YEAR.checkValidValue(month);
    if (ChronoField.DAY_OF_MONTH.checkValidValue(day) <= CivilDate.monthLength(month, CivilDate.isLeap(year))) {
      return new LocalDate(year, month, day);
    }
    throw new DateTimeException(
      day == 29
        ? "Invalid date 'February 29' as '" + year + "' is not a leap year"
        : "Invalid date '" + Month.of(month) + " " + day + "'"
    );
  }

  public static LocalDate ofYearDay(int year, int day) {
    LocalDate first = of(year, 1, 1);
    if (ChronoField.DAY_OF_YEAR.checkValidValue(day) > first.lengthOfYear()) {
      throw new DateTimeException("Invalid date 'DayOfYear 366' as '" + year + "' is not a leap year");
    }
    return first.plusDays(day - 1);
  }

  public static LocalDate ofEpochDay(long day) {
    CivilDate date = CivilDate.of(ChronoField.EPOCH_DAY.checkValidValue(day), false);
    return new LocalDate(date.year, date.month, date.day);
  }

  public static LocalDate from(TemporalAccessor time) {
    return ofEpochDay(TimeText.required(time, ChronoField.EPOCH_DAY, "LocalDate"));
  }

  public static LocalDate ofInstant(Instant instant, ZoneId zone) {
    return instant.atZone(zone).toLocalDate();
  }

  public int getYear() {
    return year;
  }

  public int getMonthValue() {
    return month;
  }

  public Month getMonth() {
    return Month.of(month);
  }

  public int getDayOfMonth() {
    return day;
  }

  public int getDayOfYear() {
    return (int) (toEpochDay() - CivilDate.epochDay(year, 1, 0, false));
  }

  public DayOfWeek getDayOfWeek() {
    return DayOfWeek.THURSDAY.plus(toEpochDay());
  }

  public boolean isLeapYear() {
    return CivilDate.isLeap(year);
  }

  public int lengthOfMonth() {
    return CivilDate.monthLength(month, isLeapYear());
  }

  public int lengthOfYear() {
    return isLeapYear() ? 366 : 365;
  }

  public long toEpochDay() {
    return CivilDate.epochDay(year, month, day, false);
  }

  private long monthIndex() {
    return year * 12L + month - 1;
  }

  private LocalDate inMonth(long index) {
    LocalDate first = of(
      ChronoField.YEAR.checkValidIntValue(Math.floorDiv(index, 12)),
      Math.floorMod(index, 12) + 1,
      1
    );
    return new LocalDate(first.year, first.month, Math.min(day, first.lengthOfMonth()));
  }

  public boolean isSupported(TemporalField field) {
    return field.isDateBased();
  }

  public long getLong(TemporalField field) {
    if (!(field instanceof ChronoField)) return field.getFrom(this);
    switch ((ChronoField) field) {
      case ALIGNED_DAY_OF_WEEK_IN_MONTH:
        return ((day - 1) % 7) + 1;
      case ALIGNED_DAY_OF_WEEK_IN_YEAR:
        return ((getDayOfYear() - 1) % 7) + 1;
      case ALIGNED_WEEK_OF_MONTH:
        return (day + 6) / 7;
      case ALIGNED_WEEK_OF_YEAR:
        return (getDayOfYear() + 6) / 7;
      case DAY_OF_WEEK:
        return getDayOfWeek().getValue();
      case DAY_OF_MONTH:
        return day;
      case DAY_OF_YEAR:
        return getDayOfYear();
      case EPOCH_DAY:
        return toEpochDay();
      case MONTH_OF_YEAR:
        return month;
      case PROLEPTIC_MONTH:
        return monthIndex();
      case YEAR_OF_ERA:
        return year > 0 ? year : 1 - year;
      case YEAR:
        return year;
      case ERA:
        return year > 0 ? 1 : 0;
      default:
        throw TimeText.unsupported(field);
    }
  }

  public LocalDate with(TemporalField field, long value) {
    if (!(field instanceof ChronoField)) return field.adjustInto(this, value);
    long change = ((ChronoField) field).checkValidValue(value) - getLong(field);
    switch ((ChronoField) field) {
      case DAY_OF_MONTH:
        return of(year, month, (int) value);
      case DAY_OF_YEAR:
        return ofYearDay(year, (int) value);
      case ALIGNED_WEEK_OF_MONTH:
      case ALIGNED_WEEK_OF_YEAR:
        return plusWeeks(change);
      case ALIGNED_DAY_OF_WEEK_IN_MONTH:
      case ALIGNED_DAY_OF_WEEK_IN_YEAR:
      case DAY_OF_WEEK:
      case EPOCH_DAY:
        return plusDays(change);
      case MONTH_OF_YEAR:
      case PROLEPTIC_MONTH:
        return plusMonths(change);
      case ERA:
        return change == 0 ? this : withYear(1 - year);
      default:
        return plusYears(year > 0 || field == ChronoField.YEAR ? change : -change);
    }
  }

  private static boolean countsDays(TemporalUnit unit) {
    if (!unit.isDateBased()) throw TimeText.unsupported(unit);
    return unit == ChronoUnit.DAYS || unit == ChronoUnit.WEEKS;
  }

  private static long daysOrMonthsIn(TemporalUnit unit) {
    return (
      unit.getDuration().getSeconds() /
      (countsDays(unit) ? ChronoUnit.DAYS : ChronoUnit.MONTHS).getDuration().getSeconds()
    );
  }

  public LocalDate plus(long amount, TemporalUnit unit) {
    long steps = Math.multiplyExact(amount, daysOrMonthsIn(unit));
    return countsDays(unit)
      ? ofEpochDay(Math.addExact(toEpochDay(), steps))
      : inMonth(Math.addExact(monthIndex(), steps));
  }

  public long until(Temporal end, TemporalUnit unit) {
    LocalDate last = from(end);
    return (
      (countsDays(unit)
        ? last.toEpochDay() - toEpochDay()
        : ((last.monthIndex() - monthIndex()) * 32 + last.day - day) / 32) / daysOrMonthsIn(unit)
    );
  }

  public Period until(ChronoLocalDate end) {
    return Period.between(this, from(end));
  }

  public Stream<LocalDate> datesUntil(LocalDate end) {
    return LongStream.range(toEpochDay(), end.toEpochDay()).mapToObj(LocalDate::ofEpochDay);
  }

  public Temporal adjustInto(Temporal time) {
    return time.with(ChronoField.EPOCH_DAY, toEpochDay());
  }

  public LocalDateTime atTime(LocalTime time) {
    return LocalDateTime.of(this, time);
  }

  public LocalDateTime atTime(int hour, int minute) {
    return atTime(hour, minute, 0);
  }

  public LocalDateTime atTime(int hour, int minute, int second) {
    return atTime(hour, minute, second, 0);
  }

  public LocalDateTime atTime(int hour, int minute, int second, int nano) {
    return atTime(LocalTime.of(hour, minute, second, nano));
  }

  public LocalDateTime atStartOfDay() {
    return atTime(LocalTime.MIDNIGHT);
  }

  public ZonedDateTime atStartOfDay(ZoneId zone) {
    return atStartOfDay().atZone(zone);
  }

  public int compareTo(ChronoLocalDate other) {
    LocalDate that = (LocalDate) other;
    return year != that.year ? year - that.year : month != that.month ? month - that.month : day - that.day;
  }

  public boolean isEqual(ChronoLocalDate other) {
    return compareTo(other) == 0;
  }

  public int hashCode() {
    return (year & 0xfffff800) ^ ((year << 11) + (month << 6) + day);
  }

  public String toString() {
    return TimeText.year(year) + "-" + CivilDate.padded(month, 2) + "-" + CivilDate.padded(day, 2);
  }

  public boolean equals(Object other) {
    return other instanceof LocalDate && compareTo((LocalDate) other) == 0;
  }

  public boolean isBefore(ChronoLocalDate other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(ChronoLocalDate other) {
    return compareTo(other) > 0;
  }

  public LocalDate with(TemporalAdjuster adjuster) {
    return (LocalDate) adjuster.adjustInto(this);
  }

  public LocalDate plus(TemporalAmount amount) {
    return (LocalDate) amount.addTo(this);
  }

  public LocalDate minus(TemporalAmount amount) {
    return (LocalDate) amount.subtractFrom(this);
  }

  public LocalDate minus(long amount, TemporalUnit unit) {
    return plus(-amount, unit);
  }

  public static LocalDate now() {
    return now(ZoneId.systemDefault());
  }

  public static LocalDate now(ZoneId zone) {
    return now(Clock.system(zone));
  }

  public static LocalDate now(Clock clock) {
    return from(clock.instant().atZone(clock.getZone()));
  }

  public static LocalDate parse(CharSequence text, DateTimeFormatter format) {
    return format.parse(text, LocalDate::from);
  }

  public String format(DateTimeFormatter format) {
    return format.format(this);
  }

  public static LocalDate parse(CharSequence text) {
    return parse(text, DateTimeFormatter.ISO_LOCAL_DATE);
  }

  public LocalDate plusYears(long amount) {
    return plus(amount, ChronoUnit.YEARS);
  }

  public LocalDate minusYears(long amount) {
    return minus(amount, ChronoUnit.YEARS);
  }

  public LocalDate plusMonths(long amount) {
    return plus(amount, ChronoUnit.MONTHS);
  }

  public LocalDate minusMonths(long amount) {
    return minus(amount, ChronoUnit.MONTHS);
  }

  public LocalDate plusWeeks(long amount) {
    return plus(amount, ChronoUnit.WEEKS);
  }

  public LocalDate minusWeeks(long amount) {
    return minus(amount, ChronoUnit.WEEKS);
  }

  public LocalDate plusDays(long amount) {
    return plus(amount, ChronoUnit.DAYS);
  }

  public LocalDate minusDays(long amount) {
    return minus(amount, ChronoUnit.DAYS);
  }

  public LocalDate withYear(int value) {
    return with(ChronoField.YEAR, value);
  }

  public LocalDate withMonth(int value) {
    return with(ChronoField.MONTH_OF_YEAR, value);
  }

  public LocalDate withDayOfMonth(int value) {
    return with(ChronoField.DAY_OF_MONTH, value);
  }

  public LocalDate withDayOfYear(int value) {
    return with(ChronoField.DAY_OF_YEAR, value);
  }

  public Stream<LocalDate> datesUntil(LocalDate end, Period step) {
    if (step.isZero()) throw new IllegalArgumentException("step is zero");
    return IntStream.iterate(0, count -> count + 1)
      .mapToObj(count -> plus(step.multipliedBy(count)))
      .takeWhile(date -> step.isNegative() ? date.isAfter(end) : date.isBefore(end));
  }
}
