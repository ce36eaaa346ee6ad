package java.time.temporal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.function.UnaryOperator;

/** The common changes to a date. */
public final class TemporalAdjusters {

  private TemporalAdjusters() {}

  public static TemporalAdjuster ofDateAdjuster(UnaryOperator<LocalDate> change) {
    return time -> time.with(change.apply(LocalDate.from(time)));
  }

  public static TemporalAdjuster firstDayOfMonth() {
    return ofDateAdjuster(date -> date.withDayOfMonth(1));
  }

  public static TemporalAdjuster lastDayOfMonth() {
    return ofDateAdjuster(date -> date.withDayOfMonth(date.lengthOfMonth()));
  }

  public static TemporalAdjuster firstDayOfNextMonth() {
    return ofDateAdjuster(date -> date.withDayOfMonth(1).plusMonths(1));
  }

  public static TemporalAdjuster firstDayOfYear() {
    return ofDateAdjuster(date -> date.withDayOfYear(1));
  }

  public static TemporalAdjuster lastDayOfYear() {
    return ofDateAdjuster(date -> date.withDayOfYear(date.lengthOfYear()));
  }

  public static TemporalAdjuster firstDayOfNextYear() {
    return ofDateAdjuster(date -> date.withDayOfYear(1).plusYears(1));
  }

  private static LocalDate onOrAfter(LocalDate date, DayOfWeek day) {
    return date.plusDays(Math.floorMod(day.getValue() - date.getDayOfWeek().getValue(), 7));
  }

  public static TemporalAdjuster next(DayOfWeek day) {
    return ofDateAdjuster(date -> onOrAfter(date.plusDays(1), day));
  }

  public static TemporalAdjuster nextOrSame(DayOfWeek day) {
    return ofDateAdjuster(date -> onOrAfter(date.plusDays(0), day));
  }

  public static TemporalAdjuster previous(DayOfWeek day) {
    return ofDateAdjuster(date -> onOrAfter(date.plusDays(-7), day));
  }

  public static TemporalAdjuster previousOrSame(DayOfWeek day) {
    return ofDateAdjuster(date -> onOrAfter(date.plusDays(-6), day));
  }

  public static TemporalAdjuster firstInMonth(DayOfWeek day) {
    return dayOfWeekInMonth(1, day);
  }

  public static TemporalAdjuster lastInMonth(DayOfWeek day) {
    return dayOfWeekInMonth(-1, day);
  }

  public static TemporalAdjuster dayOfWeekInMonth(int ordinal, DayOfWeek day) {
    return ofDateAdjuster(date ->
      onOrAfter(date.withDayOfMonth(1).plusMonths(ordinal < 0 ? 1 : 0), day).plusWeeks(
        ordinal < 0 ? ordinal : ordinal - 1
      )
    );
  }
}
