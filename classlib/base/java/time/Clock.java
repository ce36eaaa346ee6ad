package java.time;

import java.util.function.Supplier;

/** A source of the current instant, and a zone to read it in. */
public abstract class Clock {

  protected Clock() {}

  public abstract ZoneId getZone();

  public abstract Clock withZone(ZoneId zone);

  public abstract Instant instant();

  public long millis() {
    return instant().toEpochMilli();
  }

  public static Clock systemUTC() {
    return system(ZoneOffset.UTC);
  }

  public static Clock systemDefaultZone() {
    return system(ZoneId.systemDefault());
  }

  public static Clock system(ZoneId zone) {
    return of(Instant::now, zone);
  }

  public static Clock fixed(Instant instant, ZoneId zone) {
    return of(() -> instant, zone);
  }

  public static Clock offset(Clock base, Duration shift) {
    return of(() -> base.instant().plus(shift), base.getZone());
  }

  private static Clock of(Supplier<Instant> source, ZoneId zone) {
    return new Clock() {
      public ZoneId getZone() {
        return zone;
      }

      public Clock withZone(ZoneId other) {
        return of(source, other);
      }

      public Instant instant() {
        return source.get();
      }
    };
  }
}
