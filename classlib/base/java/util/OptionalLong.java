package java.util;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** One long that may be absent. */
public final class OptionalLong {

  private static final OptionalLong EMPTY = new OptionalLong(0);
  private final long value;

  private OptionalLong(long value) {
    this.value = value;
  }

  public static OptionalLong empty() {
    return EMPTY;
  }

  public static OptionalLong of(long value) {
    return new OptionalLong(value);
  }

  public boolean isPresent() {
    return this != EMPTY;
  }

  public LongStream stream() {
    return isPresent() ? LongStream.of(value) : LongStream.empty();
  }

  public boolean equals(Object other) {
    return (
      other == this ||
      (other instanceof OptionalLong &&
        other != EMPTY &&
        isPresent() &&
        Long.compare(value, ((OptionalLong) other).value) == 0)
    );
  }

  public int hashCode() {
    return Long.hashCode(value);
  }

  public boolean isEmpty() {
    return !isPresent();
  }

  public long getAsLong() {
    return orElseThrow();
  }

  public long orElseThrow() {
    if (isEmpty()) throw new NoSuchElementException("No value present");
    return value;
  }

  public <X extends Throwable> long orElseThrow(Supplier<? extends X> exception) throws X {
    if (isEmpty()) throw exception.get();
    return value;
  }

  public long orElse(long fallback) {
    return isPresent() ? value : fallback;
  }

  public long orElseGet(LongSupplier fallback) {
    return isPresent() ? value : fallback.getAsLong();
  }

  public void ifPresent(LongConsumer action) {
    if (isPresent()) action.accept(value);
  }

  public void ifPresentOrElse(LongConsumer action, Runnable otherwise) {
    if (isPresent()) {
      action.accept(value);
    } else {
      otherwise.run();
    }
  }

  public String toString() {
    return isPresent() ? "OptionalLong[" + value + "]" : "OptionalLong.empty";
  }
}
