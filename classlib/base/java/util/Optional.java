package java.util;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A value that may be absent. */
public final class Optional<T> {

  private static final Optional<?> EMPTY = new Optional<>(null);
  private final T value;

  private Optional(T value) {
    this.value = value;
  }

  public static <T> Optional<T> empty() {
    return (Optional<T>) EMPTY;
  }

  public static <T> Optional<T> of(T value) {
    return new Optional<>(Objects.requireNonNull(value));
  }

  public static <T> Optional<T> ofNullable(T value) {
    return value == null ? empty() : new Optional<>(value);
  }

  public boolean isPresent() {
    return value != null;
  }

  public Optional<T> filter(Predicate<? super T> test) {
    return value != null && test.test(value) ? this : empty();
  }

  public <U> Optional<U> map(Function<? super T, ? extends U> function) {
    return value == null ? empty() : ofNullable(function.apply(value));
  }

  public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> function) {
    return value == null ? empty() : (Optional<U>) Objects.requireNonNull(function.apply(value));
  }

  public Optional<T> or(Supplier<? extends Optional<? extends T>> fallback) {
    return value != null ? this : (Optional<T>) Objects.requireNonNull(fallback.get());
  }

  public Stream<T> stream() {
    return Stream.ofNullable(value);
  }

  public boolean equals(Object other) {
    return other instanceof Optional && Objects.equals(value, ((Optional<?>) other).value);
  }

  public int hashCode() {
    return Objects.hashCode(value);
  }

  public boolean isEmpty() {
    return !isPresent();
  }

  public T get() {
    return orElseThrow();
  }

  public T orElseThrow() {
    if (isEmpty()) throw new NoSuchElementException("No value present");
    return value;
  }

  public <X extends Throwable> T orElseThrow(Supplier<? extends X> exception) throws X {
    if (isEmpty()) throw exception.get();
    return value;
  }

  public T orElse(T fallback) {
    return isPresent() ? value : fallback;
  }

  public T orElseGet(Supplier<? extends T> fallback) {
    return isPresent() ? value : fallback.get();
  }

  public void ifPresent(Consumer<? super T> action) {
    if (isPresent()) action.accept(value);
  }

  public void ifPresentOrElse(Consumer<? super T> action, Runnable otherwise) {
    if (isPresent()) {
      action.accept(value);
    } else {
      otherwise.run();
    }
  }

  public String toString() {
    return isPresent() ? "Optional[" + value + "]" : "Optional.empty";
  }
}
