package java.time.temporal;

import java.time.LocalDate;

/** Quarters, and ISO's weeks. */
public final class IsoFields {

  public static final TemporalField WEEK_OF_WEEK_BASED_YEAR = WeekFields.ISO.weekOfWeekBasedYear("WeekOfWeekBasedYear");
  public static final TemporalField WEEK_BASED_YEAR = WeekFields.ISO.weekBasedYear("WeekBasedYear");
  public static final TemporalField QUARTER_OF_YEAR = new DerivedField(
    "QuarterOfYear",
    ValueRange.of(1, 4),
    date -> (date.getMonthValue() + 2) / 3,
    (date, quarters) -> date.plusMonths(3 * quarters)
  );
  public static final TemporalField DAY_OF_QUARTER = new DerivedField(
    "DayOfQuarter",
    ValueRange.of(1, 90, 92),
    date -> date.getDayOfYear() - quarterStart(date).getDayOfYear() + 1,
    LocalDate::plusDays,
    date -> ValueRange.of(1, quarterStart(date).until(quarterStart(date).plusMonths(3), ChronoUnit.DAYS))
  );

  private IsoFields() {}

  private static LocalDate quarterStart(LocalDate date) {
    return LocalDate.of(date.getYear(), date.getMonth().firstMonthOfQuarter(), 1);
  }
}
