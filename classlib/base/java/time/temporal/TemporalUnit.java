package java.time.temporal;

import java.time.Duration;

/** A unit that dates and times move by. */
public interface TemporalUnit {
  Duration getDuration();
  boolean isDateBased();
  boolean isTimeBased();
  long between(Temporal start, Temporal end);
}
