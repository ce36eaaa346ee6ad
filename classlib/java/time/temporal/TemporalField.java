package java.time.temporal;

/** A part of a date or time. */
public interface TemporalField {
  boolean isDateBased();
  boolean isTimeBased();
}
