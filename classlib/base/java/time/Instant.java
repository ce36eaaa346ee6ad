package java.time;

import evemaker.internal.time.TimeText;
import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

/** A point on the time line. */
public final class Instant implements Temporal, TemporalAdjuster, Comparable<Instant>, Serializable {

  public static final Instant EPOCH = ofEpochSecond(0);
  public static final Instant MIN = ofEpochSecond(-31557014167219200L);
  public static final Instant MAX = ofEpochSecond(31556889864403199L, 999999999);
  private final Duration sinceEpoch;

  private Instant(Duration sinceEpoch) {
    this.sinceEpoch = sinceEpoch;
  }

  public static Instant now() {
    return ofEpochMilli(System.currentTimeMillis());
  }

  public static Instant now(Clock clock) {
    return clock.instant();
  }

  public static Instant ofEpochSecond(long seconds) {
    return ofEpochSecond(seconds, 0);
  }

  public static Instant ofEpochSecond(long seconds, long nanos) {
    return new Instant(Duration.ofSeconds(seconds, nanos));
  }

  public static Instant ofEpochMilli(long millis) {
    return new Instant(Duration.ofMillis(millis));
  }

  public static Instant from(TemporalAccessor time) {
    return ofEpochSecond(
      TimeText.required(time, ChronoField.INSTANT_SECONDS, "Instant"),
      time.get(ChronoField.NANO_OF_SECOND)
    );
  }

  public static Instant parse(CharSequence text) {
    return DateTimeFormatter.ISO_INSTANT.parse(text, Instant::from);
  }

  public long getEpochSecond() {
    return sinceEpoch.getSeconds();
  }

  public int getNano() {
    return sinceEpoch.getNano();
  }

  public long toEpochMilli() {
    return Math.addExact(Math.multiplyExact(getEpochSecond(), 1000), getNano() / 1000000);
  }

  private LocalDateTime utc() {
    return LocalDateTime.ofEpochSecond(getEpochSecond(), getNano(), ZoneOffset.UTC);
  }

  public boolean isSupported(TemporalField field) {
    return field == ChronoField.INSTANT_SECONDS || field.toString().endsWith("OfSecond");
  }

  public long getLong(TemporalField field) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return field == ChronoField.INSTANT_SECONDS ? getEpochSecond() : LocalTime.ofNanoOfDay(getNano()).getLong(field);
  }

  public Instant with(TemporalField field, long value) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return field == ChronoField.INSTANT_SECONDS
      ? ofEpochSecond(value, getNano())
      : utc().with(field, value).toInstant(ZoneOffset.UTC);
  }

  private static Duration lengthOf(TemporalUnit unit) {
    if (!unit.isTimeBased() && unit != ChronoUnit.DAYS) throw TimeText.unsupported(unit);
    return unit.getDuration();
  }

  public Instant plus(long amount, TemporalUnit unit) {
    return new Instant(sinceEpoch.plus(lengthOf(unit).multipliedBy(amount)));
  }

  public long until(Temporal end, TemporalUnit unit) {
    return from(end).sinceEpoch.minus(sinceEpoch).dividedBy(lengthOf(unit));
  }

  public Instant truncatedTo(TemporalUnit unit) {
    return utc().truncatedTo(unit).toInstant(ZoneOffset.UTC);
  }

  public Temporal adjustInto(Temporal time) {
    return time.with(ChronoField.INSTANT_SECONDS, getEpochSecond()).with(ChronoField.NANO_OF_SECOND, getNano());
  }

  public ZonedDateTime atZone(ZoneId zone) {
    return ZonedDateTime.ofInstant(this, zone);
  }

  public OffsetDateTime atOffset(ZoneOffset offset) {
    return OffsetDateTime.ofInstant(this, offset);
  }

  public int compareTo(Instant other) {
    return sinceEpoch.compareTo(other.sinceEpoch);
  }

  public int hashCode() {
    return sinceEpoch.hashCode();
  }

  public String toString() {
    LocalDateTime utc = utc();
    return utc.toLocalDate() + "T" + utc.toLocalTime().text(true) + "Z";
  }

  public boolean equals(Object other) {
    return other instanceof Instant && compareTo((Instant) other) == 0;
  }

  public boolean isBefore(Instant other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(Instant other) {
    return compareTo(other) > 0;
  }

  public Instant with(TemporalAdjuster adjuster) {
    return (Instant) adjuster.adjustInto(this);
  }

  public Instant plus(TemporalAmount amount) {
    return (Instant) amount.addTo(this);
  }

  public Instant minus(TemporalAmount amount) {
    return (Instant) amount.subtractFrom(this);
  }

  public Instant minus(long amount, TemporalUnit unit) {
    return plus(-amount, unit);
  }

  public Instant plusSeconds(long amount) {
    return plus(amount, ChronoUnit.SECONDS);
  }

  public Instant minusSeconds(long amount) {
    return minus(amount, ChronoUnit.SECONDS);
  }

  public Instant plusMillis(long amount) {
    return plus(amount, ChronoUnit.MILLIS);
  }

  public Instant minusMillis(long amount) {
    return minus(amount, ChronoUnit.MILLIS);
  }

  public Instant plusNanos(long amount) {
    return plus(amount, ChronoUnit.NANOS);
  }

  public Instant minusNanos(long amount) {
    return minus(amount, ChronoUnit.NANOS);
  }
}
