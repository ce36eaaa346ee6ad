package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** The common collectors. */
public final class Collectors {

  private Collectors() {}

  private static <A> BinaryOperator<A> into(BiConsumer<A, A> absorb) {
    return (a, b) -> {
      absorb.accept(a, b);
      return a;
    };
  }

  public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> factory) {
    return Collector.<T, C>of(factory, Collection::add, into(Collection::addAll));
  }

  public static <T> Collector<T, ?, List<T>> toList() {
    return toCollection(ArrayList::new);
  }

  public static <T> Collector<T, ?, Set<T>> toSet() {
    return toCollection(HashSet::new);
  }

  public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
    return collectingAndThen(Collectors.<T>toList(), List::copyOf);
  }

  public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
    return collectingAndThen(Collectors.<T>toSet(), Set::copyOf);
  }

  public static Collector<CharSequence, ?, String> joining() {
    return joining("");
  }

  public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
    return joining(delimiter, "", "");
  }

  public static Collector<CharSequence, ?, String> joining(
    CharSequence delimiter,
    CharSequence prefix,
    CharSequence suffix
  ) {
    return Collector.of(
      () -> new StringJoiner(delimiter, prefix, suffix),
      StringJoiner::add,
      StringJoiner::merge,
      StringJoiner::toString
    );
  }

  private static <T, A, R> Collector<T, A, R> feeding(Collector<?, A, R> downstream, BiConsumer<A, T> accumulator) {
    return Collector.of(downstream.supplier(), accumulator, downstream.combiner(), downstream.finisher());
  }

  public static <T, U, A, R> Collector<T, ?, R> mapping(
    Function<? super T, ? extends U> function,
    Collector<? super U, A, R> downstream
  ) {
    BiConsumer<A, ? super U> add = downstream.accumulator();
    return feeding(downstream, (A state, T element) -> add.accept(state, function.apply(element)));
  }

  public static <T, U, A, R> Collector<T, ?, R> flatMapping(
    Function<? super T, ? extends Stream<? extends U>> function,
    Collector<? super U, A, R> downstream
  ) {
    BiConsumer<A, ? super U> add = downstream.accumulator();
    return feeding(downstream, (A state, T element) -> {
      try (Stream<? extends U> parts = function.apply(element)) {
        if (parts != null) parts.forEach(part -> add.accept(state, part));
      }
    });
  }

  public static <T, A, R> Collector<T, ?, R> filtering(
    Predicate<? super T> test,
    Collector<? super T, A, R> downstream
  ) {
    BiConsumer<A, ? super T> add = downstream.accumulator();
    return feeding(downstream, (A state, T element) -> {
      if (test.test(element)) add.accept(state, element);
    });
  }

  public static <T, A, R, S> Collector<T, A, S> collectingAndThen(
    Collector<T, A, R> downstream,
    Function<R, S> finisher
  ) {
    return Collector.of(
      downstream.supplier(),
      downstream.accumulator(),
      downstream.combiner(),
      downstream.finisher().andThen(finisher)
    );
  }

  public static <T> Collector<T, ?, Long> counting() {
    return reducing(0L, element -> 1L, Long::sum);
  }

  public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
    return reducing(BinaryOperator.minBy(order));
  }

  public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
    return reducing(BinaryOperator.maxBy(order));
  }

  public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(ToIntFunction<? super T> function) {
    return Collector.<T, IntSummaryStatistics>of(
      IntSummaryStatistics::new,
      (statistics, element) -> statistics.accept(function.applyAsInt(element)),
      into(IntSummaryStatistics::combine)
    );
  }

  public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> function) {
    return collectingAndThen(Collectors.<T>summarizingInt(function), statistics -> (int) statistics.getSum());
  }

  public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> function) {
    return collectingAndThen(Collectors.<T>summarizingInt(function), IntSummaryStatistics::getAverage);
  }

  public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(ToLongFunction<? super T> function) {
    return Collector.<T, LongSummaryStatistics>of(
      LongSummaryStatistics::new,
      (statistics, element) -> statistics.accept(function.applyAsLong(element)),
      into(LongSummaryStatistics::combine)
    );
  }

  public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> function) {
    return collectingAndThen(Collectors.<T>summarizingLong(function), statistics -> statistics.getSum());
  }

  public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> function) {
    return collectingAndThen(Collectors.<T>summarizingLong(function), LongSummaryStatistics::getAverage);
  }

  public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<? super T> function) {
    return Collector.<T, DoubleSummaryStatistics>of(
      DoubleSummaryStatistics::new,
      (statistics, element) -> statistics.accept(function.applyAsDouble(element)),
      into(DoubleSummaryStatistics::combine)
    );
  }

  public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> function) {
    return collectingAndThen(Collectors.<T>summarizingDouble(function), statistics -> statistics.getSum());
  }

  public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> function) {
    return collectingAndThen(Collectors.<T>summarizingDouble(function), DoubleSummaryStatistics::getAverage);
  }

  public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
    return reducing(identity, Function.identity(), operator);
  }

  public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
    return collectingAndThen(
      Collectors.<T>reducing(null, (a, b) -> a == null ? b : b == null ? a : operator.apply(a, b)),
      Optional::ofNullable
    );
  }

  public static <T, U> Collector<T, ?, U> reducing(
    U identity,
    Function<? super T, ? extends U> function,
    BinaryOperator<U> operator
  ) {
    return Collector.<T, U[], U>of(
      () -> (U[]) new Object[] { identity },
      (cell, element) -> cell[0] = operator.apply(cell[0], function.apply(element)),
      into((a, b) -> a[0] = operator.apply(a[0], b[0])),
      cell -> cell[0]
    );
  }

  private static <K, V, M extends Map<K, V>> BinaryOperator<M> merging(BinaryOperator<V> merger) {
    return into((a, b) -> b.forEach((key, value) -> a.merge(key, value, merger)));
  }

  public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
    Function<? super T, ? extends K> classifier,
    Supplier<M> factory,
    Collector<? super T, A, D> downstream
  ) {
    Supplier<A> start = downstream.supplier();
    Function<K, A> newGroup = key -> start.get();
    BiConsumer<A, ? super T> add = downstream.accumulator();
    BiConsumer<Map<K, A>, T> accumulator = (groups, element) -> {
      K key = Objects.requireNonNull(classifier.apply(element), "element cannot be mapped to a null key");
      add.accept(groups.computeIfAbsent(key, newGroup), element);
    };
    Function<Map<K, A>, M> finisher = groups -> {
      groups.replaceAll((key, state) -> (A) downstream.finisher().apply(state));
      return (M) groups;
    };
    return Collector.of(() -> (Map<K, A>) factory.get(), accumulator, merging(downstream.combiner()), finisher);
  }

  public static <T, K, A, D, M extends ConcurrentMap<K, D>> Collector<T, ?, M> groupingByConcurrent(
    Function<? super T, ? extends K> classifier,
    Supplier<M> factory,
    Collector<? super T, A, D> downstream
  ) {
    return groupingBy(classifier, factory, downstream);
  }

  public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> classifier) {
    return groupingBy(classifier, toList());
  }

  public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
    Function<? super T, ? extends K> classifier,
    Collector<? super T, A, D> downstream
  ) {
    return groupingBy(classifier, HashMap::new, downstream);
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends U> value
  ) {
    return toUniqueKeys(key, value, HashMap::new);
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends U> value,
    BinaryOperator<U> merger
  ) {
    return toMap(key, value, merger, HashMap::new);
  }

  public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends U> value,
    BinaryOperator<U> merger,
    Supplier<M> factory
  ) {
    return Collector.<T, M>of(
      factory,
      (map, element) -> map.merge(key.apply(element), value.apply(element), merger),
      merging(merger)
    );
  }

  public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
    Function<? super T, ? extends K> classifier
  ) {
    return groupingByConcurrent(classifier, toList());
  }

  public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
    Function<? super T, ? extends K> classifier,
    Collector<? super T, A, D> downstream
  ) {
    return groupingBy(classifier, ConcurrentHashMap::new, downstream);
  }

  public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends U> value
  ) {
    return toUniqueKeys(key, value, ConcurrentHashMap::new);
  }

  public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends U> value,
    BinaryOperator<U> merger
  ) {
    return toMap(key, value, merger, ConcurrentHashMap::new);
  }

  public static <T, K, U, M extends ConcurrentMap<K, U>> Collector<T, ?, M> toConcurrentMap(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends U> value,
    BinaryOperator<U> merger,
    Supplier<M> factory
  ) {
    return Collector.<T, M>of(
      factory,
      (map, element) -> map.merge(key.apply(element), value.apply(element), merger),
      merging(merger)
    );
  }

  private static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toUniqueKeys(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends U> value,
    Supplier<M> factory
  ) {
    return Collector.<T, M>of(
      factory,
      (map, element) -> putNew(map, key.apply(element), value.apply(element)),
      into((a, b) -> b.forEach((k, v) -> putNew(a, k, v)))
    );
  }

  private static <K, V> void putNew(Map<K, V> map, K key, V value) {
    V old = map.putIfAbsent(key, Objects.requireNonNull(value));
    if (old != null) {
      throw new IllegalStateException(
        "Duplicate key " + key + " (attempted merging values " + old + " and " + value + ")"
      );
    }
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends U> value
  ) {
    return collectingAndThen(Collectors.<T, K, U>toMap(key, value), Map::copyOf);
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends U> value,
    BinaryOperator<U> merger
  ) {
    return collectingAndThen(Collectors.<T, K, U>toMap(key, value, merger), Map::copyOf);
  }

  public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> test) {
    return partitioningBy(test, toList());
  }

  public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
    Predicate<? super T> test,
    Collector<? super T, A, D> downstream
  ) {
    Supplier<Map<Boolean, D>> bothSides = () -> {
      Map<Boolean, D> sides = new HashMap<>();
      sides.put(false, (D) downstream.supplier().get());
      sides.put(true, (D) downstream.supplier().get());
      return sides;
    };
    return groupingBy(test::test, bothSides, downstream);
  }

  public static <T, X, Y, R> Collector<T, ?, R> teeing(
    Collector<? super T, ?, X> first,
    Collector<? super T, ?, Y> second,
    BiFunction<? super X, ? super Y, R> merger
  ) {
    Collector<T, Object, X> left = (Collector<T, Object, X>) first;
    Collector<T, Object, Y> right = (Collector<T, Object, Y>) second;
    return Collector.<T, Object[], R>of(
      () -> new Object[] { left.supplier().get(), right.supplier().get() },
      (pair, element) -> {
        left.accumulator().accept(pair[0], element);
        right.accumulator().accept(pair[1], element);
      },
      (a, b) -> new Object[] { left.combiner().apply(a[0], b[0]), right.combiner().apply(a[1], b[1]) },
      pair -> merger.apply(left.finisher().apply(pair[0]), right.finisher().apply(pair[1]))
    );
  }
}
