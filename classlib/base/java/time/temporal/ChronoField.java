package java.time.temporal;

import evemaker.internal.time.TimeText;
import java.time.LocalDate;

/** The standard fields. */
public enum ChronoField implements TemporalField {
  NANO_OF_SECOND(0, 999999999),
  NANO_OF_DAY(0, 86399999999999L),
  MICRO_OF_SECOND(0, 999999),
  MICRO_OF_DAY(0, 86399999999L),
  MILLI_OF_SECOND(0, 999),
  MILLI_OF_DAY(0, 86399999),
  SECOND_OF_MINUTE(0, 59),
  SECOND_OF_DAY(0, 86399),
  MINUTE_OF_HOUR(0, 59),
  MINUTE_OF_DAY(0, 1439),
  HOUR_OF_AMPM(0, 11),
  CLOCK_HOUR_OF_AMPM(1, 12),
  HOUR_OF_DAY(0, 23),
  CLOCK_HOUR_OF_DAY(1, 24),
  AMPM_OF_DAY(0, 1),
  DAY_OF_WEEK(1, 7),
  ALIGNED_DAY_OF_WEEK_IN_MONTH(1, 7),
  ALIGNED_DAY_OF_WEEK_IN_YEAR(1, 7),
  DAY_OF_MONTH(1, 28, 31),
  DAY_OF_YEAR(1, 365, 366),
  EPOCH_DAY(-365243219162L, 365241780471L),
  ALIGNED_WEEK_OF_MONTH(1, 4, 5),
  ALIGNED_WEEK_OF_YEAR(1, 53),
  MONTH_OF_YEAR(1, 12),
  PROLEPTIC_MONTH(-11999999988L, 11999999999L),
  YEAR_OF_ERA(1, 999999999, 1000000000),
  YEAR(-999999999, 999999999),
  ERA(0, 1),
  INSTANT_SECONDS(Long.MIN_VALUE, Long.MAX_VALUE),
  OFFSET_SECONDS(-64800, 64800);

  private final ValueRange range;

  ChronoField(long least, long most) {
    this(least, most, most);
  }

  ChronoField(long least, long smallestMost, long most) {
    range = ValueRange.of(least, smallestMost, most);
  }

  public ValueRange range() {
    return range;
  }

  public ValueRange rangeRefinedBy(TemporalAccessor time) {
    if (range.isFixed() || !time.isSupported(EPOCH_DAY)) return range;
    LocalDate date = LocalDate.from(time);
    if (this == DAY_OF_YEAR) return ValueRange.of(1, date.lengthOfYear());
    if (this == YEAR_OF_ERA) return ValueRange.of(1, range.getMaximum() - date.get(ERA));
    return ValueRange.of(1, this == DAY_OF_MONTH ? date.lengthOfMonth() : (date.lengthOfMonth() + 6) / 7);
  }

  public boolean isSupportedBy(TemporalAccessor time) {
    return time.isSupported(this);
  }

  public long getFrom(TemporalAccessor time) {
    return time.getLong(this);
  }

  @SuppressWarnings("unchecked")
  public <R extends Temporal> R adjustInto(R time, long value) {
    return (R) time.with(this, value);
  }

  public boolean isTimeBased() {
    return compareTo(DAY_OF_WEEK) < 0;
  }

  public boolean isDateBased() {
    return !isTimeBased() && compareTo(ERA) <= 0;
  }

  public long checkValidValue(long value) {
    return range.checkValidValue(value, this);
  }

  public int checkValidIntValue(long value) {
    return Math.toIntExact(checkValidValue(value));
  }

  public String toString() {
    return TimeText.camelCase(name()).replace("Ampm", "AmPm");
  }
}
