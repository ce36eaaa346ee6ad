package java.time;

import evemaker.internal.time.TimeText;
import java.io.Serializable;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number of years, months and days. */
public final class Period implements TemporalAmount, Serializable {

  public static final Period ZERO = new Period(0, 0, 0);
  private final int years;
  private final int months;
  private final int days;

  private Period(long years, long months, long days) {
    this.years = Math.toIntExact(years);
    this.months = Math.toIntExact(months);
    this.days = Math.toIntExact(days);
  }

  public static Period of(int years, int months, int days) {
    return new Period(years, months, days);
  }

  public static Period ofWeeks(int weeks) {
    return new Period(0, 0, 7L * weeks);
  }

  public static Period ofYears(int years) {
    return ZERO.withYears(years);
  }

  public int getYears() {
    return years;
  }

  public Period withYears(int years) {
    return new Period(years, months, days);
  }

  public Period plusYears(long amount) {
    return withYears(Math.toIntExact(years + amount));
  }

  public Period minusYears(long amount) {
    return plusYears(-amount);
  }

  public static Period ofMonths(int months) {
    return ZERO.withMonths(months);
  }

  public int getMonths() {
    return months;
  }

  public Period withMonths(int months) {
    return new Period(years, months, days);
  }

  public Period plusMonths(long amount) {
    return withMonths(Math.toIntExact(months + amount));
  }

  public Period minusMonths(long amount) {
    return plusMonths(-amount);
  }

  public static Period ofDays(int days) {
    return ZERO.withDays(days);
  }

  public int getDays() {
    return days;
  }

  public Period withDays(int days) {
    return new Period(years, months, days);
  }

  public Period plusDays(long amount) {
    return withDays(Math.toIntExact(days + amount));
  }

  public Period minusDays(long amount) {
    return plusDays(-amount);
  }

  public static Period between(LocalDate start, LocalDate end) {
    long months = start.until(end, ChronoUnit.MONTHS);
    long days = end.isAfter(start)
      ? start.plusMonths(months).until(end, ChronoUnit.DAYS)
      : end.getDayOfMonth() - start.getDayOfMonth();
    return new Period(months / 12, months % 12, days > 0 && end.isBefore(start) ? days - end.lengthOfMonth() : days);
  }

  public static Period parse(CharSequence text) {
    Matcher parts = Pattern.compile(
      "(?i)([-+]?)P(?=.)(?:([-+]?\\d+)Y)?(?:([-+]?\\d+)M)?(?:([-+]?\\d+)W)?(?:([-+]?\\d+)D)?"
    ).matcher(text);
    if (!parts.matches()) throw new DateTimeParseException("Text cannot be parsed to a Period", text, 0);
    Period period = new Period(
      Duration.number(parts, 2),
      Duration.number(parts, 3),
      Duration.number(parts, 4) * 7 + Duration.number(parts, 5)
    );
    return parts.group(1).equals("-") ? period.negated() : period;
  }

  public long get(TemporalUnit unit) {
    if (unit != ChronoUnit.YEARS && unit != ChronoUnit.MONTHS && unit != ChronoUnit.DAYS) {
      throw TimeText.unsupported(unit);
    }
    return unit == ChronoUnit.YEARS ? years : unit == ChronoUnit.MONTHS ? months : days;
  }

  public boolean isZero() {
    return equals(ZERO);
  }

  public boolean isNegative() {
    return years < 0 || months < 0 || days < 0;
  }

  public Period plus(TemporalAmount other) {
    return plusYears(other.get(ChronoUnit.YEARS))
      .plusMonths(other.get(ChronoUnit.MONTHS))
      .plusDays(other.get(ChronoUnit.DAYS));
  }

  public Period minus(TemporalAmount other) {
    return negated().plus(other).negated();
  }

  public Period multipliedBy(int factor) {
    return new Period((long) years * factor, (long) months * factor, (long) days * factor);
  }

  public Period negated() {
    return multipliedBy(-1);
  }

  public long toTotalMonths() {
    return years * 12L + months;
  }

  public Period normalized() {
    return new Period(toTotalMonths() / 12, toTotalMonths() % 12, days);
  }

  public Temporal addTo(Temporal time) {
    Temporal moved = toTotalMonths() == 0 ? time : time.plus(toTotalMonths(), ChronoUnit.MONTHS);
    return days == 0 ? moved : moved.plus(days, ChronoUnit.DAYS);
  }

  public Temporal subtractFrom(Temporal time) {
    return negated().addTo(time);
  }

  public boolean equals(Object other) {
    return other instanceof Period && toString().equals(other.toString());
  }

  public int hashCode() {
    return years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16);
  }

  public String toString() {
    String text = (years == 0 ? "" : years + "Y") + (months == 0 ? "" : months + "M");
    return "P" + text + (days != 0 || text.isEmpty() ? days + "D" : "");
  }

  public List<TemporalUnit> getUnits() {
    return List.of(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS);
  }
}
