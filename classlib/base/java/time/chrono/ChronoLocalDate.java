package java.time.chrono;

import java.time.LocalTime;
import java.time.temporal.Temporal;

/** The type that comparisons of a date accept. */
public interface ChronoLocalDate extends Temporal, Comparable<ChronoLocalDate> {
  long toEpochDay();
  ChronoLocalDateTime atTime(LocalTime time);
}
