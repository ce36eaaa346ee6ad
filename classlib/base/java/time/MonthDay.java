package java.time;

import evemaker.internal.time.CivilDate;
import evemaker.internal.time.TimeText;
import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;

/** A day that comes back each year, such as a birthday. */
public final class MonthDay implements TemporalAccessor, TemporalAdjuster, Comparable<MonthDay>, Serializable {

  private final Month month;
  private final int day;

  private MonthDay(Month month, int day) {
    this.month = month;
    this.day = day;
  }

  public static MonthDay of(int month, int day) {
    return of(Month.of(month), day);
  }

  public static MonthDay of(Month month, int day) {
    if (ChronoField.DAY_OF_MONTH.checkValidValue(day) <= month.maxLength()) return new MonthDay(month, day);
    String complaint = "Illegal value for DayOfMonth field, value " + day + " is not valid for month " + month;
    throw new DateTimeException(complaint);
  }

  public static MonthDay from(TemporalAccessor time) {
    return of(time.get(ChronoField.MONTH_OF_YEAR), time.get(ChronoField.DAY_OF_MONTH));
  }

  public static MonthDay now() {
    return from(LocalDate.now());
  }

  public static MonthDay now(ZoneId zone) {
    return from(LocalDate.now(zone));
  }

  public static MonthDay now(Clock clock) {
    return from(LocalDate.now(clock));
  }

  public static MonthDay parse(CharSequence text) {
    return parse(text, DateTimeFormatter.ofPattern("--MM-dd"));
  }

  public static MonthDay parse(CharSequence text, DateTimeFormatter format) {
    return format.parse(text, MonthDay::from);
  }

  public Month getMonth() {
    return month;
  }

  public int getMonthValue() {
    return month.getValue();
  }

  public int getDayOfMonth() {
    return day;
  }

  public MonthDay with(Month other) {
    return of(other, Math.min(day, other.maxLength()));
  }

  public MonthDay withMonth(int other) {
    return with(Month.of(other));
  }

  public MonthDay withDayOfMonth(int other) {
    return of(month, other);
  }

  public boolean isValidYear(int year) {
    return day <= month.length(Year.isLeap(year));
  }

  public LocalDate atYear(int year) {
    return LocalDate.of(year, month, isValidYear(year) ? day : day - 1);
  }

  public boolean isSupported(TemporalField field) {
    return field == ChronoField.MONTH_OF_YEAR || field == ChronoField.DAY_OF_MONTH;
  }

  public long getLong(TemporalField field) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return field == ChronoField.DAY_OF_MONTH ? day : getMonthValue();
  }

  public Temporal adjustInto(Temporal time) {
    return time.with(atYear(time.get(ChronoField.YEAR)));
  }

  public String format(DateTimeFormatter format) {
    return format.format(this);
  }

  public int compareTo(MonthDay other) {
    return month != other.month ? month.compareTo(other.month) : day - other.day;
  }

  public boolean isBefore(MonthDay other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(MonthDay other) {
    return compareTo(other) > 0;
  }

  public boolean equals(Object other) {
    return other instanceof MonthDay && compareTo((MonthDay) other) == 0;
  }

  public int hashCode() {
    return (getMonthValue() << 6) + day;
  }

  public String toString() {
    return "--" + CivilDate.padded(getMonthValue(), 2) + "-" + CivilDate.padded(day, 2);
  }
}
