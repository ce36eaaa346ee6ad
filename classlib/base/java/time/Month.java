package java.time;

import evemaker.internal.time.CivilDate;
import evemaker.internal.time.TimeText;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;

/** The months of the year. */
public enum Month implements TemporalAccessor, TemporalAdjuster {
  JANUARY,
  FEBRUARY,
  MARCH,
  APRIL,
  MAY,
  JUNE,
  JULY,
  AUGUST,
  SEPTEMBER,
  OCTOBER,
  NOVEMBER,
  DECEMBER;

  public static Month of(int value) {
    if (value < 1 || value > 12) {
      throw new DateTimeException("Invalid value for " + ChronoField.MONTH_OF_YEAR + ": " + value);
    }
    return values()[value - 1];
  }

  public static Month from(TemporalAccessor time) {
    return of(time.get(ChronoField.MONTH_OF_YEAR));
  }

  public int getValue() {
    return ordinal() + 1;
  }

  public Month plus(long amount) {
    return values()[Math.floorMod((amount % 12) + ordinal(), 12)];
  }

  public Month minus(long amount) {
    return plus(-(amount % 12));
  }

  public String getDisplayName(TextStyle style, Locale locale) {
    return TimeText.name("month", ordinal(), style, locale);
  }

  public boolean isSupported(TemporalField field) {
    return field == ChronoField.MONTH_OF_YEAR;
  }

  public long getLong(TemporalField field) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return getValue();
  }

  public Temporal adjustInto(Temporal time) {
    return time.with(ChronoField.MONTH_OF_YEAR, getValue());
  }

  public int length(boolean leap) {
    return CivilDate.monthLength(getValue(), leap);
  }

  public int minLength() {
    return length(false);
  }

  public int maxLength() {
    return length(true);
  }

  public Month firstMonthOfQuarter() {
    return values()[(ordinal() / 3) * 3];
  }

  public int firstDayOfYear(boolean leap) {
    return LocalDate.of(leap ? 2000 : 2001, this, 1).getDayOfYear();
  }
}
