package java.time.chrono;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.Temporal;

/** The type that comparisons of a date and time in a zone accept. */
public interface ChronoZonedDateTime extends Temporal, Comparable<ChronoZonedDateTime> {
  ZoneId getZone();
  Instant toInstant();
}
