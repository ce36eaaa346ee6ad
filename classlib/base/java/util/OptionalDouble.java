package java.util;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** One double that may be absent. */
public final class OptionalDouble {

  private static final OptionalDouble EMPTY = new OptionalDouble(0);
  private final double value;

  private OptionalDouble(double value) {
    this.value = value;
  }

  public static OptionalDouble empty() {
    return EMPTY;
  }

  public static OptionalDouble of(double value) {
    return new OptionalDouble(value);
  }

  public boolean isPresent() {
    return this != EMPTY;
  }

  public DoubleStream stream() {
    return isPresent() ? DoubleStream.of(value) : DoubleStream.empty();
  }

  public boolean equals(Object other) {
    return (
      other == this ||
      (other instanceof OptionalDouble &&
        other != EMPTY &&
        isPresent() &&
        Double.compare(value, ((OptionalDouble) other).value) == 0)
    );
  }

  public int hashCode() {
    return Double.hashCode(value);
  }

  public boolean isEmpty() {
    return !isPresent();
  }

  public double getAsDouble() {
    return orElseThrow();
  }

  public double orElseThrow() {
    if (isEmpty()) throw new NoSuchElementException("No value present");
    return value;
  }

  public <X extends Throwable> double orElseThrow(Supplier<? extends X> exception) throws X {
    if (isEmpty()) throw exception.get();
    return value;
  }

  public double orElse(double fallback) {
    return isPresent() ? value : fallback;
  }

  public double orElseGet(DoubleSupplier fallback) {
    return isPresent() ? value : fallback.getAsDouble();
  }

  public void ifPresent(DoubleConsumer action) {
    if (isPresent()) action.accept(value);
  }

  public void ifPresentOrElse(DoubleConsumer action, Runnable otherwise) {
    if (isPresent()) {
      action.accept(value);
    } else {
      otherwise.run();
    }
  }

  public String toString() {
    return isPresent() ? "OptionalDouble[" + value + "]" : "OptionalDouble.empty";
  }
}
