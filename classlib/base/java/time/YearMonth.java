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

/** A month of a particular year. */
public final class YearMonth implements Temporal, TemporalAdjuster, Comparable<YearMonth>, Serializable {

  private final LocalDate first;

  private YearMonth(LocalDate first) {
    this.first = first;
  }

  public static YearMonth of(int year, int month) {
    return new YearMonth(LocalDate.of(year, month, 1));
  }

  public static YearMonth of(int year, Month month) {
    return of(year, month.getValue());
  }

  public static YearMonth from(TemporalAccessor time) {
    return of(time.get(ChronoField.YEAR), time.get(ChronoField.MONTH_OF_YEAR));
  }

  public static YearMonth parse(CharSequence text) {
    return parse(text, DateTimeFormatter.ofPattern("uuuu-MM"));
  }

  public int getYear() {
    return first.getYear();
  }

  public int getMonthValue() {
    return first.getMonthValue();
  }

  public Month getMonth() {
    return first.getMonth();
  }

  public boolean isLeapYear() {
    return first.isLeapYear();
  }

  public int lengthOfMonth() {
    return first.lengthOfMonth();
  }

  public int lengthOfYear() {
    return first.lengthOfYear();
  }

  public boolean isValidDay(int day) {
    return day >= 1 && day <= lengthOfMonth();
  }

  public Temporal adjustInto(Temporal time) {
    return time.with(ChronoField.PROLEPTIC_MONTH, getLong(ChronoField.PROLEPTIC_MONTH));
  }

  public LocalDate atDay(int day) {
    return first.withDayOfMonth(day);
  }

  public LocalDate atEndOfMonth() {
    return atDay(lengthOfMonth());
  }

  public boolean isSupported(TemporalField field) {
    if (!(field instanceof ChronoField)) return field.isSupportedBy(this);
    return field.isDateBased() && ((ChronoField) field).compareTo(ChronoField.MONTH_OF_YEAR) >= 0;
  }

  public long getLong(TemporalField field) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return first.getLong(field);
  }

  public YearMonth with(TemporalField field, long value) {
    return from(first.with(field, value));
  }

  public YearMonth plus(long amount, TemporalUnit unit) {
    return from(first.plus(amount, unit));
  }

  public long until(Temporal end, TemporalUnit unit) {
    return first.until(from(end).first, unit);
  }

  public int compareTo(YearMonth other) {
    return first.compareTo(other.first);
  }

  public int hashCode() {
    return getYear() ^ (getMonthValue() << 27);
  }

  public String toString() {
    return TimeText.year(getYear()) + "-" + CivilDate.padded(getMonthValue(), 2);
  }

  public boolean equals(Object other) {
    return other instanceof YearMonth && compareTo((YearMonth) other) == 0;
  }

  public boolean isBefore(YearMonth other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(YearMonth other) {
    return compareTo(other) > 0;
  }

  public YearMonth with(TemporalAdjuster adjuster) {
    return (YearMonth) adjuster.adjustInto(this);
  }

  public YearMonth plus(TemporalAmount amount) {
    return (YearMonth) amount.addTo(this);
  }

  public YearMonth minus(TemporalAmount amount) {
    return (YearMonth) amount.subtractFrom(this);
  }

  public YearMonth minus(long amount, TemporalUnit unit) {
    return plus(-amount, unit);
  }

  public static YearMonth now() {
    return now(ZoneId.systemDefault());
  }

  public static YearMonth now(ZoneId zone) {
    return now(Clock.system(zone));
  }

  public static YearMonth now(Clock clock) {
    return from(clock.instant().atZone(clock.getZone()));
  }

  public static YearMonth parse(CharSequence text, DateTimeFormatter format) {
    return format.parse(text, YearMonth::from);
  }

  public String format(DateTimeFormatter format) {
    return format.format(this);
  }

  public YearMonth plusYears(long amount) {
    return plus(amount, ChronoUnit.YEARS);
  }

  public YearMonth minusYears(long amount) {
    return minus(amount, ChronoUnit.YEARS);
  }

  public YearMonth plusMonths(long amount) {
    return plus(amount, ChronoUnit.MONTHS);
  }

  public YearMonth minusMonths(long amount) {
    return minus(amount, ChronoUnit.MONTHS);
  }

  public YearMonth withYear(int value) {
    return with(ChronoField.YEAR, value);
  }

  public YearMonth withMonth(int value) {
    return with(ChronoField.MONTH_OF_YEAR, value);
  }
}
