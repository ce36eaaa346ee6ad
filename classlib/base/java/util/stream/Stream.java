package java.util.stream;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** A lazy sequence of objects. */
public interface Stream<T> extends BaseStream<T, Stream<T>> {
  Stream<T> filter(Predicate<? super T> test);
  <R> Stream<R> map(Function<? super T, ? extends R> function);
  <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> function);
  IntStream mapToInt(ToIntFunction<? super T> function);
  IntStream flatMapToInt(Function<? super T, ? extends IntStream> function);
  LongStream mapToLong(ToLongFunction<? super T> function);
  LongStream flatMapToLong(Function<? super T, ? extends LongStream> function);
  DoubleStream mapToDouble(ToDoubleFunction<? super T> function);
  DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> function);

  default <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> function) {
    return flatMap(element -> {
      Builder<R> results = builder();
      function.accept(element, results);
      return results.build();
    });
  }

  Stream<T> distinct();
  Stream<T> sorted();
  Stream<T> sorted(Comparator<? super T> order);
  Stream<T> peek(Consumer<? super T> action);
  Stream<T> limit(long count);
  Stream<T> skip(long count);

  default Stream<T> takeWhile(Predicate<? super T> test) {
    return Pipeline.of(this).takeWhile(test);
  }

  default Stream<T> dropWhile(Predicate<? super T> test) {
    return Pipeline.of(this).dropWhile(test);
  }

  void forEach(Consumer<? super T> action);
  void forEachOrdered(Consumer<? super T> action);
  Object[] toArray();
  <A> A[] toArray(IntFunction<A[]> generator);
  T reduce(T identity, BinaryOperator<T> operator);
  Optional<T> reduce(BinaryOperator<T> operator);
  <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner);
  <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner);
  <R, A> R collect(Collector<? super T, A, R> collector);

  default List<T> toList() {
    return Collections.unmodifiableList(Arrays.asList((T[]) toArray()));
  }

  Optional<T> min(Comparator<? super T> order);
  Optional<T> max(Comparator<? super T> order);
  long count();
  boolean anyMatch(Predicate<? super T> test);
  boolean allMatch(Predicate<? super T> test);
  boolean noneMatch(Predicate<? super T> test);
  Optional<T> findFirst();
  Optional<T> findAny();

  static <T> Stream<T> empty() {
    return Collections.<T>emptyList().stream();
  }

  static <T> Stream<T> of(T element) {
    return Collections.singletonList(element).stream();
  }

  static <T> Stream<T> ofNullable(T element) {
    return element == null ? empty() : of(element);
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  static <T> Stream<T> of(T... elements) {
    return Arrays.stream(elements);
  }

  static <T> Stream<T> iterate(T seed, UnaryOperator<T> next) {
    return iterate(seed, element -> true, next);
  }

  static <T> Stream<T> iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next) {
    return new Pipeline<>(Sources.iterate(seed, hasNext, next), null);
  }

  static <T> Stream<T> generate(Supplier<? extends T> supplier) {
    return new Pipeline<>(supplier::get, null);
  }

  static <T> Stream<T> concat(Stream<? extends T> a, Stream<? extends T> b) {
    return Pipeline.concat(a, b);
  }

  static <T> Builder<T> builder() {
    return new StreamBuilder<>();
  }

  /** Collects elements for a stream. */
  interface Builder<T> extends Consumer<T> {
    void accept(T element);

    default Builder<T> add(T element) {
      accept(element);
      return this;
    }

    Stream<T> build();
  }

  default IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> function) {
    return flatMapToInt(element -> {
      IntStream.Builder results = IntStream.builder();
      function.accept(element, results);
      return results.build();
    });
  }

  default LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> function) {
    return flatMapToLong(element -> {
      LongStream.Builder results = LongStream.builder();
      function.accept(element, results);
      return results.build();
    });
  }

  default DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> function) {
    return flatMapToDouble(element -> {
      DoubleStream.Builder results = DoubleStream.builder();
      function.accept(element, results);
      return results.build();
    });
  }
}
