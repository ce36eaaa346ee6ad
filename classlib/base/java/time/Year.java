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
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

/** A year of the ISO calendar. */
public final class Year implements Temporal, TemporalAdjuster, Comparable<Year>, Serializable {

  private final int value;

  private Year(int value) {
    this.value = value;
  }

  public static Year of(int value) {
    return new Year(ChronoField.YEAR.checkValidIntValue(value));
  }

  public static Year now() {
    return from(LocalDate.now());
  }

  public static Year now(ZoneId zone) {
    return from(LocalDate.now(zone));
  }

  public static Year now(Clock clock) {
    return from(LocalDate.now(clock));
  }

  public static Year from(TemporalAccessor time) {
    return of((int) TimeText.required(time, ChronoField.YEAR, "Year"));
  }

  public static Year parse(CharSequence text) {
    return parse(text, DateTimeFormatter.ofPattern("u"));
  }

  public static Year parse(CharSequence text, DateTimeFormatter format) {
    return format.parse(text, Year::from);
  }

  public static boolean isLeap(long year) {
    return CivilDate.isLeap(year);
  }

  public boolean isLeap() {
    return isLeap(value);
  }

  public int getValue() {
    return value;
  }

  public int length() {
    return isLeap() ? 366 : 365;
  }

  public LocalDate atDay(int day) {
    return LocalDate.ofYearDay(value, day);
  }

  public YearMonth atMonth(int month) {
    return YearMonth.of(value, month);
  }

  public YearMonth atMonth(Month month) {
    return YearMonth.of(value, month);
  }

  public LocalDate atMonthDay(MonthDay day) {
    return day.atYear(value);
  }

  public boolean isValidMonthDay(MonthDay day) {
    return day != null && day.isValidYear(value);
  }

  public boolean isSupported(TemporalField field) {
    return field == ChronoField.YEAR || field == ChronoField.YEAR_OF_ERA || field == ChronoField.ERA;
  }

  public long getLong(TemporalField field) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return atDay(1).getLong(field);
  }

  public Year with(TemporalField field, long newValue) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return from(atDay(1).with(field, newValue));
  }

  public Year plus(long amount, TemporalUnit unit) {
    return from(atDay(1).plus(amount, wholeYears(unit)));
  }

  public Year minus(long amount, TemporalUnit unit) {
    return plus(-amount, unit);
  }

  public Year plusYears(long amount) {
    return plus(amount, ChronoUnit.YEARS);
  }

  public Year minusYears(long amount) {
    return plusYears(-amount);
  }

  public long until(Temporal end, TemporalUnit unit) {
    return atDay(1).until(from(end).atDay(1), wholeYears(unit));
  }

  private static TemporalUnit wholeYears(TemporalUnit unit) {
    if (unit.getDuration().compareTo(ChronoUnit.YEARS.getDuration()) < 0) throw TimeText.unsupported(unit);
    return unit;
  }

  public Temporal adjustInto(Temporal time) {
    return time.with(ChronoField.YEAR, value);
  }

  public String format(DateTimeFormatter format) {
    return format.format(this);
  }

  public int compareTo(Year other) {
    return value - other.value;
  }

  public int hashCode() {
    return value;
  }

  public String toString() {
    return Integer.toString(value);
  }

  public boolean equals(Object other) {
    return other instanceof Year && compareTo((Year) other) == 0;
  }

  public boolean isBefore(Year other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(Year other) {
    return compareTo(other) > 0;
  }
}
