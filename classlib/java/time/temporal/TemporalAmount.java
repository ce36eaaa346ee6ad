package java.time.temporal;

/** An amount of time. */
public interface TemporalAmount {
  long get(TemporalUnit unit);
  Temporal addTo(Temporal time);
  Temporal subtractFrom(Temporal time);
}
