package java.time;

import evemaker.internal.time.TimeText;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;

/** The days of the week. */
public enum DayOfWeek implements TemporalAccessor, TemporalAdjuster {
  MONDAY,
  TUESDAY,
  WEDNESDAY,
  THURSDAY,
  FRIDAY,
  SATURDAY,
  SUNDAY;

  public static DayOfWeek of(int value) {
    if (value < 1 || value > 7) {
      throw new DateTimeException("Invalid value for " + ChronoField.DAY_OF_WEEK + ": " + value);
    }
    return values()[value - 1];
  }

  public static DayOfWeek from(TemporalAccessor time) {
    return of(time.get(ChronoField.DAY_OF_WEEK));
  }

  public int getValue() {
    return ordinal() + 1;
  }

  public DayOfWeek plus(long amount) {
    return values()[Math.floorMod((amount % 7) + ordinal(), 7)];
  }

  public DayOfWeek minus(long amount) {
    return plus(-(amount % 7));
  }

  public String getDisplayName(TextStyle style, Locale locale) {
    return TimeText.name("weekday", getValue() % 7, style, locale);
  }

  public boolean isSupported(TemporalField field) {
    return field == ChronoField.DAY_OF_WEEK;
  }

  public long getLong(TemporalField field) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return getValue();
  }

  public Temporal adjustInto(Temporal time) {
    return time.with(ChronoField.DAY_OF_WEEK, getValue());
  }
}
