package java.time.temporal;

/** A change to a date or time. */
@FunctionalInterface
public interface TemporalAdjuster {
  Temporal adjustInto(Temporal time);
}
