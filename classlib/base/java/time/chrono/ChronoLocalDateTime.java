package java.time.chrono;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.Temporal;

/** The type that comparisons of a date and time accept. */
public interface ChronoLocalDateTime extends Temporal, Comparable<ChronoLocalDateTime> {
  LocalTime toLocalTime();
  ChronoZonedDateTime atZone(ZoneId zone);
}
