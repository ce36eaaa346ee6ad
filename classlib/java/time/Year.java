package java.time;

import evemaker.internal.CivilDate;
import java.io.Serializable;
import java.time.temporal.ChronoField;

/** A year of the ISO calendar. */
public final class Year implements Comparable<Year>, Serializable {
  private final int value;

  private Year(int value) {
    this.value = value;
  }

  public static Year of(int value) {
    return new Year(ChronoField.YEAR.checkValidIntValue(value));
  }

  public static Year now() {
    return of(LocalDate.now().getYear());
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
