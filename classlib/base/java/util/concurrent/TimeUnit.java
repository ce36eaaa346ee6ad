package java.util.concurrent;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;

/** The units of time, and conversions between them that saturate. */
public enum TimeUnit {
  NANOSECONDS(1),
  MICROSECONDS(1000),
  MILLISECONDS(1000000),
  SECONDS(1000000000),
  MINUTES(60000000000L),
  HOURS(3600000000000L),
  DAYS(86400000000000L);

  private final long nanos;

  TimeUnit(long nanos) {
    this.nanos = nanos;
  }

  public long convert(long duration, TimeUnit from) {
    if (from.nanos <= nanos) return duration / (nanos / from.nanos);
    long factor = from.nanos / nanos;
    long limit = Long.MAX_VALUE / factor;
    return duration > limit ? Long.MAX_VALUE : duration < -limit ? Long.MIN_VALUE : duration * factor;
  }

  public long toNanos(long duration) {
    return NANOSECONDS.convert(duration, this);
  }

  public long toMicros(long duration) {
    return MICROSECONDS.convert(duration, this);
  }

  public long toMillis(long duration) {
    return MILLISECONDS.convert(duration, this);
  }

  public long toSeconds(long duration) {
    return SECONDS.convert(duration, this);
  }

  public long toMinutes(long duration) {
    return MINUTES.convert(duration, this);
  }

  public long toHours(long duration) {
    return HOURS.convert(duration, this);
  }

  public long toDays(long duration) {
    return DAYS.convert(duration, this);
  }

  private long wholeMillis(long duration) {
    return (toNanos(duration) - 1) / 1000000 + 1;
  }

  public void sleep(long duration) throws InterruptedException {
    if (duration > 0) Thread.sleep(wholeMillis(duration));
  }

  public void timedWait(Object monitor, long duration) throws InterruptedException {
    if (duration > 0) monitor.wait(wholeMillis(duration));
  }

  public void timedJoin(Thread thread, long duration) throws InterruptedException {
    if (duration > 0) thread.join(wholeMillis(duration));
  }

  public long convert(Duration duration) {
    return compareTo(SECONDS) < 0 ? convert(duration.toNanos(), NANOSECONDS) : convert(duration.getSeconds(), SECONDS);
  }

  public static TimeUnit of(ChronoUnit unit) {
    for (TimeUnit each : values()) if (each.toChronoUnit() == Objects.requireNonNull(unit)) return each;
    throw new IllegalArgumentException("No TimeUnit equivalent for " + unit);
  }

  public ChronoUnit toChronoUnit() {
    return this == DAYS ? ChronoUnit.DAYS : ChronoUnit.values()[ordinal()];
  }
}
