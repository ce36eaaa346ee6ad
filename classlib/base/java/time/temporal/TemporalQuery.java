package java.time.temporal;

/** A question about a date or time. */
@FunctionalInterface
public interface TemporalQuery<R> {
  R queryFrom(TemporalAccessor time);
}
