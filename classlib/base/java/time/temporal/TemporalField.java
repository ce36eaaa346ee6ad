package java.time.temporal;

/** A part of a date or time. */
public interface TemporalField {
  boolean isDateBased();
  boolean isTimeBased();
  ValueRange range();
  ValueRange rangeRefinedBy(TemporalAccessor time);
  boolean isSupportedBy(TemporalAccessor time);
  long getFrom(TemporalAccessor time);
  <R extends Temporal> R adjustInto(R time, long value);
}
