package java.time;

import evemaker.internal.time.TimeText;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An exact length of time. */
public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {

  public static final Duration ZERO = new Duration(0, 0);
  static final int BILLION = 1000000000;
  private final long seconds;
  private final int nanos;

  private Duration(long seconds, int nanos) {
    this.seconds = seconds;
    this.nanos = nanos;
  }

  public static Duration ofSeconds(long seconds, long nanos) {
    return new Duration(Math.addExact(seconds, Math.floorDiv(nanos, BILLION)), Math.floorMod(nanos, BILLION));
  }

  public static Duration ofSeconds(long seconds) {
    return new Duration(seconds, 0);
  }

  public static Duration ofMillis(long millis) {
    return ofSeconds(millis / 1000, (millis % 1000) * 1000000);
  }

  public static Duration ofNanos(long nanos) {
    return ofSeconds(0, nanos);
  }

  public static Duration ofDays(long amount) {
    return ofSeconds(Math.multiplyExact(amount, 86400));
  }

  public long toDays() {
    return seconds / 86400;
  }

  public static Duration ofHours(long amount) {
    return ofSeconds(Math.multiplyExact(amount, 3600));
  }

  public long toHours() {
    return seconds / 3600;
  }

  public static Duration ofMinutes(long amount) {
    return ofSeconds(Math.multiplyExact(amount, 60));
  }

  public long toMinutes() {
    return seconds / 60;
  }

  public Duration plusDays(long amount) {
    return plus(ofDays(amount));
  }

  public Duration minusDays(long amount) {
    return minus(ofDays(amount));
  }

  public Duration plusHours(long amount) {
    return plus(ofHours(amount));
  }

  public Duration minusHours(long amount) {
    return minus(ofHours(amount));
  }

  public Duration plusMinutes(long amount) {
    return plus(ofMinutes(amount));
  }

  public Duration minusMinutes(long amount) {
    return minus(ofMinutes(amount));
  }

  public Duration plusSeconds(long amount) {
    return plus(ofSeconds(amount));
  }

  public Duration minusSeconds(long amount) {
    return minus(ofSeconds(amount));
  }

  public Duration plusMillis(long amount) {
    return plus(ofMillis(amount));
  }

  public Duration minusMillis(long amount) {
    return minus(ofMillis(amount));
  }

  public Duration plusNanos(long amount) {
    return plus(ofNanos(amount));
  }

  public Duration minusNanos(long amount) {
    return minus(ofNanos(amount));
  }

  public static Duration of(long amount, TemporalUnit unit) {
    if (!unit.isTimeBased() && unit != ChronoUnit.DAYS) {
      throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
    }
    return unit.getDuration().multipliedBy(amount);
  }

  public static Duration between(Temporal start, Temporal end) {
    long whole = start.until(end, ChronoUnit.SECONDS);
    return ofSeconds(whole, start.plus(whole, ChronoUnit.SECONDS).until(end, ChronoUnit.NANOS));
  }

  public static Duration parse(CharSequence text) {
    Matcher parts = Pattern.compile(
      "(?i)([-+]?)P(?=.)(?:([-+]?\\d+)D)?(?:T(?=.)(?:([-+]?\\d+)H)?(?:([-+]?\\d+)M)?(?:([-+]" +
        "?\\d+(?:[.,]\\d{0,9})?)S)?)?"
    ).matcher(text);
    if (!parts.matches()) throw new DateTimeParseException("Text cannot be parsed to a Duration", text, 0);
    BigDecimal seconds = new BigDecimal(Objects.toString(parts.group(5), "0").replace(',', '.'));
    Duration total = ofExactNanos(seconds.movePointRight(9).toBigInteger())
      .plusDays(number(parts, 2))
      .plusHours(number(parts, 3))
      .plusMinutes(number(parts, 4));
    return parts.group(1).equals("-") ? total.negated() : total;
  }

  static long number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
  }

  private BigInteger exactNanos() {
    return BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(BILLION)).add(BigInteger.valueOf(nanos));
  }

  private static Duration ofExactNanos(BigInteger total) {
    BigInteger[] parts = total.divideAndRemainder(BigInteger.valueOf(BILLION));
    return ofSeconds(parts[0].longValueExact(), parts[1].longValue());
  }

  public long getSeconds() {
    return seconds;
  }

  public int getNano() {
    return nanos;
  }

  public long get(TemporalUnit unit) {
    if (unit != ChronoUnit.SECONDS && unit != ChronoUnit.NANOS) throw TimeText.unsupported(unit);
    return unit == ChronoUnit.SECONDS ? seconds : nanos;
  }

  public boolean isZero() {
    return seconds == 0 && nanos == 0;
  }

  public boolean isNegative() {
    return seconds < 0;
  }

  public Duration withSeconds(long seconds) {
    return new Duration(seconds, nanos);
  }

  public Duration withNanos(int nanos) {
    return new Duration(seconds, ChronoField.NANO_OF_SECOND.checkValidIntValue(nanos));
  }

  public Duration plus(Duration other) {
    return ofSeconds(Math.addExact(seconds, other.seconds), nanos + other.nanos);
  }

  public Duration minus(Duration other) {
    return ofSeconds(Math.subtractExact(seconds, other.seconds), nanos - other.nanos);
  }

  public Duration plus(long amount, TemporalUnit unit) {
    return plus(of(amount, unit));
  }

  public Duration minus(long amount, TemporalUnit unit) {
    return minus(of(amount, unit));
  }

  public Duration multipliedBy(long factor) {
    return ofExactNanos(exactNanos().multiply(BigInteger.valueOf(factor)));
  }

  public Duration dividedBy(long divisor) {
    if (divisor == 0) throw new ArithmeticException("Cannot divide by zero");
    return ofExactNanos(exactNanos().divide(BigInteger.valueOf(divisor)));
  }

  public long dividedBy(Duration divisor) {
    return exactNanos().divide(divisor.exactNanos()).longValueExact();
  }

  public Duration negated() {
    return ZERO.minus(this);
  }

  public Duration abs() {
    return isNegative() ? negated() : this;
  }

  public Duration truncatedTo(TemporalUnit unit) {
    return of(dividedBy(unit.getDuration()), unit);
  }

  public Temporal addTo(Temporal time) {
    return time.plus(seconds, ChronoUnit.SECONDS).plus(nanos, ChronoUnit.NANOS);
  }

  public Temporal subtractFrom(Temporal time) {
    return negated().addTo(time);
  }

  public long toSeconds() {
    return seconds;
  }

  public long toMillis() {
    return seconds < 0 ? -negated().toMillis() : Math.addExact(Math.multiplyExact(seconds, 1000), nanos / 1000000);
  }

  public long toNanos() {
    return Math.addExact(Math.multiplyExact(seconds, BILLION), nanos);
  }

  public long toDaysPart() {
    return toDays();
  }

  public int toHoursPart() {
    return (int) (toHours() % 24);
  }

  public int toMinutesPart() {
    return (int) (toMinutes() % 60);
  }

  public int toSecondsPart() {
    return (int) (seconds % 60);
  }

  public int toMillisPart() {
    return nanos / 1000000;
  }

  public int toNanosPart() {
    return nanos;
  }

  public int compareTo(Duration other) {
    return seconds != other.seconds ? Long.compare(seconds, other.seconds) : nanos - other.nanos;
  }

  public int hashCode() {
    return Long.hashCode(seconds) + 51 * nanos;
  }

  public String toString() {
    Duration size = abs();
    String sign = isNegative() ? "-" : "";
    String text =
      (size.toHours() == 0 ? "" : sign + size.toHours() + "H") +
      (size.toMinutesPart() == 0 ? "" : sign + size.toMinutesPart() + "M");
    boolean hasSeconds = text.isEmpty() || size.toSecondsPart() != 0 || size.nanos != 0;
    return "PT" + text + (hasSeconds ? sign + size.toSecondsPart() + TimeText.fraction(size.nanos, 1) + "S" : "");
  }

  public boolean equals(Object other) {
    return other instanceof Duration && compareTo((Duration) other) == 0;
  }

  public static Duration from(TemporalAmount amount) {
    Duration sum = ZERO;
    for (TemporalUnit unit : amount.getUnits()) sum = sum.plus(amount.get(unit), unit);
    return sum;
  }

  public List<TemporalUnit> getUnits() {
    return List.of(ChronoUnit.SECONDS, ChronoUnit.NANOS);
  }
}
