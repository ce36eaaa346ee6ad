package java.util;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One int that may be absent. */
public final class OptionalInt {

  private static final OptionalInt EMPTY = new OptionalInt(0);
  private final int value;

  private OptionalInt(int value) {
    this.value = value;
  }

  public static OptionalInt empty() {
    return EMPTY;
  }

  public static OptionalInt of(int value) {
    return new OptionalInt(value);
  }

  public boolean isPresent() {
    return this != EMPTY;
  }

  public IntStream stream() {
    return isPresent() ? IntStream.of(value) : IntStream.empty();
  }

  public boolean equals(Object other) {
    return (
      other == this ||
      (other instanceof OptionalInt &&
        other != EMPTY &&
        isPresent() &&
        Integer.compare(value, ((OptionalInt) other).value) == 0)
    );
  }

  public int hashCode() {
    return Integer.hashCode(value);
  }

  public boolean isEmpty() {
    return !isPresent();
  }

  public int getAsInt() {
    return orElseThrow();
  }

  public int orElseThrow() {
    if (isEmpty()) throw new NoSuchElementException("No value present");
    return value;
  }

  public <X extends Throwable> int orElseThrow(Supplier<? extends X> exception) throws X {
    if (isEmpty()) throw exception.get();
    return value;
  }

  public int orElse(int fallback) {
    return isPresent() ? value : fallback;
  }

  public int orElseGet(IntSupplier fallback) {
    return isPresent() ? value : fallback.getAsInt();
  }

  public void ifPresent(IntConsumer action) {
    if (isPresent()) action.accept(value);
  }

  public void ifPresentOrElse(IntConsumer action, Runnable otherwise) {
    if (isPresent()) {
      action.accept(value);
    } else {
      otherwise.run();
    }
  }

  public String toString() {
    return isPresent() ? "OptionalInt[" + value + "]" : "OptionalInt.empty";
  }
}
