package java.time.temporal;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Calendar;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** A way to count weeks: the day that starts one, and how many days the first of a month or a year needs. */
public final class WeekFields implements Serializable {

  public static final WeekFields ISO = of(DayOfWeek.MONDAY, 4);
  public static final WeekFields SUNDAY_START = of(DayOfWeek.SUNDAY, 1);

  private final DayOfWeek firstDay;
  private final int minimalDays;

  private WeekFields(DayOfWeek firstDay, int minimalDays) {
    this.firstDay = firstDay;
    this.minimalDays = minimalDays;
  }

  public static WeekFields of(DayOfWeek firstDay, int minimalDays) {
    if (minimalDays < 1 || minimalDays > 7) throw new IllegalArgumentException("Minimal number of days is invalid");
    return new WeekFields(Objects.requireNonNull(firstDay), minimalDays);
  }

  public static WeekFields of(Locale locale) {
    Calendar calendar = Calendar.getInstance(locale);
    DayOfWeek firstDay = DayOfWeek.SUNDAY.plus(calendar.getFirstDayOfWeek() - Calendar.SUNDAY);
    return of(firstDay, calendar.getMinimalDaysInFirstWeek());
  }

  public DayOfWeek getFirstDayOfWeek() {
    return firstDay;
  }

  public int getMinimalDaysInFirstWeek() {
    return minimalDays;
  }

  public TemporalField dayOfWeek() {
    return new DerivedField(named("DayOfWeek"), ValueRange.of(1, 7), this::dayOf, LocalDate::plusDays);
  }

  public TemporalField weekOfMonth() {
    return weekWithin("WeekOfMonth", ValueRange.of(0, 1, 4, 6), ChronoField.DAY_OF_MONTH);
  }

  public TemporalField weekOfYear() {
    return weekWithin("WeekOfYear", ValueRange.of(0, 1, 52, 54), ChronoField.DAY_OF_YEAR);
  }

  public TemporalField weekOfWeekBasedYear() {
    return weekOfWeekBasedYear(named("WeekOfWeekBasedYear"));
  }

  public TemporalField weekBasedYear() {
    return weekBasedYear(named("WeekBasedYear"));
  }

  TemporalField weekOfWeekBasedYear(String name) {
    Function<LocalDate, ValueRange> refine = date -> ValueRange.of(1, weeksIn(decidingDay(date).getYear()));
    return new DerivedField(name, ValueRange.of(1, 52, 53), this::weekOf, LocalDate::plusWeeks, refine);
  }

  TemporalField weekBasedYear(String name) {
    return new DerivedField(
      name,
      ChronoField.YEAR.range(),
      date -> decidingDay(date).getYear(),
      (date, years) -> {
        int year = Math.toIntExact(decidingDay(date).getYear() + years);
        return startOf(year)
          .plusWeeks(Math.min(weekOf(date), weeksIn(year)) - 1)
          .plusDays(dayOf(date) - 1);
      }
    );
  }

  private TemporalField weekWithin(String name, ValueRange range, ChronoField day) {
    ToIntFunction<LocalDate> read = date -> Math.floorDiv(date.get(day) + daysToDecidingDay(date) + 6, 7);
    return new DerivedField(named(name), range, read, LocalDate::plusWeeks, date ->
      ValueRange.of(read.applyAsInt(date.with(day, 1)), read.applyAsInt(date.with(day, date.range(day).getMaximum())))
    );
  }

  private int dayOf(LocalDate date) {
    return Math.floorMod(date.getDayOfWeek().getValue() - firstDay.getValue(), 7) + 1;
  }

  private int daysToDecidingDay(LocalDate date) {
    return 8 - minimalDays - dayOf(date);
  }

  /** A week belongs to the year that holds this one of its days; by ISO's rules, its Thursday. */
  private LocalDate decidingDay(LocalDate date) {
    return date.plusDays(daysToDecidingDay(date));
  }

  private int weekOf(LocalDate date) {
    return (decidingDay(date).getDayOfYear() + 6) / 7;
  }

  private LocalDate startOf(int weekBasedYear) {
    LocalDate inFirstWeek = LocalDate.of(weekBasedYear, 1, minimalDays);
    return inFirstWeek.minusDays(dayOf(inFirstWeek) - 1);
  }

  private int weeksIn(int weekBasedYear) {
    return weekOf(startOf(weekBasedYear + 1).minusDays(1));
  }

  private String named(String field) {
    return field + "[" + this + "]";
  }

  public boolean equals(Object other) {
    return other instanceof WeekFields && hashCode() == other.hashCode();
  }

  public int hashCode() {
    return firstDay.ordinal() * 7 + minimalDays;
  }

  public String toString() {
    return "WeekFields[" + firstDay + "," + minimalDays + "]";
  }
}
