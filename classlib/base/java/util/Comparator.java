package java.util;

import java.io.Serializable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** An order on objects. */
@FunctionalInterface
public interface Comparator<T> {
  int compare(T a, T b);
  boolean equals(Object other);

  default Comparator<T> reversed() {
    return Collections.reverseOrder(this);
  }

  default Comparator<T> thenComparing(Comparator<? super T> next) {
    Objects.requireNonNull(next);
    return (Comparator<T> & Serializable) (a, b) -> {
      int order = compare(a, b);
      return order != 0 ? order : next.compare(a, b);
    };
  }

  default <U> Comparator<T> thenComparing(Function<? super T, ? extends U> key, Comparator<? super U> order) {
    return thenComparing(comparing(key, order));
  }

  default <U extends Comparable<? super U>> Comparator<T> thenComparing(Function<? super T, ? extends U> key) {
    return thenComparing(comparing(key));
  }

  static <T extends Comparable<? super T>> Comparator<T> naturalOrder() {
    return (Comparator<T>) (Comparator<?>) NaturalOrder.ASCENDING;
  }

  static <T extends Comparable<? super T>> Comparator<T> reverseOrder() {
    return (Comparator<T>) (Comparator<?>) NaturalOrder.DESCENDING;
  }

  static <T> Comparator<T> nullsFirst(Comparator<? super T> order) {
    return (Comparator<T> & Serializable) (a, b) ->
      a == null ? (b == null ? 0 : -1) : b == null ? 1 : order == null ? 0 : order.compare(a, b);
  }

  static <T> Comparator<T> nullsLast(Comparator<? super T> order) {
    return (Comparator<T> & Serializable) (a, b) ->
      a == null ? (b == null ? 0 : 1) : b == null ? -1 : order == null ? 0 : order.compare(a, b);
  }

  static <T, U> Comparator<T> comparing(Function<? super T, ? extends U> key, Comparator<? super U> order) {
    Objects.requireNonNull(key);
    Objects.requireNonNull(order);
    return (Comparator<T> & Serializable) (a, b) -> order.compare(key.apply(a), key.apply(b));
  }

  static <T, U extends Comparable<? super U>> Comparator<T> comparing(Function<? super T, ? extends U> key) {
    Objects.requireNonNull(key);
    return (Comparator<T> & Serializable) (a, b) -> key.apply(a).compareTo(key.apply(b));
  }

  static <T> Comparator<T> comparingInt(ToIntFunction<? super T> key) {
    Objects.requireNonNull(key);
    return (Comparator<T> & Serializable) (a, b) -> Integer.compare(key.applyAsInt(a), key.applyAsInt(b));
  }

  default Comparator<T> thenComparingInt(ToIntFunction<? super T> key) {
    return thenComparing(comparingInt(key));
  }

  static <T> Comparator<T> comparingLong(ToLongFunction<? super T> key) {
    Objects.requireNonNull(key);
    return (Comparator<T> & Serializable) (a, b) -> Long.compare(key.applyAsLong(a), key.applyAsLong(b));
  }

  default Comparator<T> thenComparingLong(ToLongFunction<? super T> key) {
    return thenComparing(comparingLong(key));
  }

  static <T> Comparator<T> comparingDouble(ToDoubleFunction<? super T> key) {
    Objects.requireNonNull(key);
    return (Comparator<T> & Serializable) (a, b) -> Double.compare(key.applyAsDouble(a), key.applyAsDouble(b));
  }

  default Comparator<T> thenComparingDouble(ToDoubleFunction<? super T> key) {
    return thenComparing(comparingDouble(key));
  }
}
