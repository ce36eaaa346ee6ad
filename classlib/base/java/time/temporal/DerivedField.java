package java.time.temporal;

import evemaker.internal.time.TimeText;
import java.time.LocalDate;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** A field that follows from the date, and that is set by moving in steps of equal size. */
final class DerivedField implements TemporalField {

  private final String name;
  private final ValueRange range;
  private final ToIntFunction<LocalDate> read;
  private final BiFunction<LocalDate, Long, LocalDate> move;
  private final Function<LocalDate, ValueRange> refine;

  DerivedField(
    String name,
    ValueRange range,
    ToIntFunction<LocalDate> read,
    BiFunction<LocalDate, Long, LocalDate> move,
    Function<LocalDate, ValueRange> refine
  ) {
    this.name = name;
    this.range = range;
    this.read = read;
    this.move = move;
    this.refine = refine;
  }

  DerivedField(
    String name,
    ValueRange range,
    ToIntFunction<LocalDate> read,
    BiFunction<LocalDate, Long, LocalDate> move
  ) {
    this(name, range, read, move, date -> range);
  }

  public boolean isDateBased() {
    return true;
  }

  public boolean isTimeBased() {
    return false;
  }

  public ValueRange range() {
    return range;
  }

  public ValueRange rangeRefinedBy(TemporalAccessor time) {
    return refine.apply(dateOf(time));
  }

  public boolean isSupportedBy(TemporalAccessor time) {
    return time.isSupported(ChronoField.EPOCH_DAY);
  }

  public long getFrom(TemporalAccessor time) {
    return read.applyAsInt(dateOf(time));
  }

  @SuppressWarnings("unchecked")
  public <R extends Temporal> R adjustInto(R time, long value) {
    return (R) time.with(move.apply(dateOf(time), range.checkValidValue(value, this) - getFrom(time)));
  }

  private LocalDate dateOf(TemporalAccessor time) {
    if (!isSupportedBy(time)) throw TimeText.unsupported(this);
    return LocalDate.from(time);
  }

  public String toString() {
    return name;
  }
}
