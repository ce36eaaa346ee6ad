package java.time.temporal;

import evemaker.internal.time.TimeText;

/** Something that has date or time fields. */
public interface TemporalAccessor {
  boolean isSupported(TemporalField field);
  long getLong(TemporalField field);

  default int get(TemporalField field) {
    return Math.toIntExact(getLong(field));
  }

  default <R> R query(TemporalQuery<R> query) {
    return query.queryFrom(this);
  }

  default ValueRange range(TemporalField field) {
    if (!isSupported(field)) throw TimeText.unsupported(field);
    return field.rangeRefinedBy(this);
  }
}
