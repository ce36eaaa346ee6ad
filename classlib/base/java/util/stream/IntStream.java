package java.util.stream;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A lazy sequence of int values. */
public interface IntStream extends BaseStream<Integer, IntStream> {
  IntStream filter(IntPredicate test);
  IntStream map(IntUnaryOperator function);
  <U> Stream<U> mapToObj(IntFunction<? extends U> function);
  IntStream flatMap(IntFunction<? extends IntStream> function);
  IntStream distinct();
  IntStream sorted();
  IntStream peek(IntConsumer action);
  IntStream limit(long count);
  IntStream skip(long count);

  default IntStream takeWhile(IntPredicate test) {
    return new IntPipeline(Pipeline.of(this).takeWhile(test::test));
  }

  default IntStream dropWhile(IntPredicate test) {
    return new IntPipeline(Pipeline.of(this).dropWhile(test::test));
  }

  void forEach(IntConsumer action);
  void forEachOrdered(IntConsumer action);
  int[] toArray();
  int reduce(int identity, IntBinaryOperator operator);
  OptionalInt reduce(IntBinaryOperator operator);
  <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner);
  int sum();
  OptionalInt min();
  OptionalInt max();
  long count();
  OptionalDouble average();
  IntSummaryStatistics summaryStatistics();
  boolean anyMatch(IntPredicate test);
  boolean allMatch(IntPredicate test);
  boolean noneMatch(IntPredicate test);
  OptionalInt findFirst();
  OptionalInt findAny();
  Stream<Integer> boxed();
  IntStream sequential();
  IntStream parallel();
  PrimitiveIterator.OfInt iterator();
  Spliterator.OfInt spliterator();

  static IntStream empty() {
    return of(new int[0]);
  }

  static IntStream of(int value) {
    return of(new int[] { value });
  }

  static IntStream of(int... values) {
    return Arrays.stream(values);
  }

  static IntStream iterate(int seed, IntUnaryOperator next) {
    return iterate(seed, value -> true, next);
  }

  static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator next) {
    return new IntPipeline(new Pipeline<>(Sources.<Integer>iterate(seed, hasNext::test, next::applyAsInt), null));
  }

  static IntStream generate(IntSupplier supplier) {
    return new IntPipeline(new Pipeline<>(supplier::getAsInt, null));
  }

  static IntStream concat(IntStream a, IntStream b) {
    return new IntPipeline(Pipeline.concat(a, b));
  }

  static Builder builder() {
    Stream.Builder<Integer> boxes = Stream.builder();
    return new Builder() {
      public void accept(int value) {
        boxes.accept(value);
      }

      public IntStream build() {
        return new IntPipeline(Pipeline.of(boxes.build()));
      }
    };
  }

  /** Collects values for a stream. */
  interface Builder extends IntConsumer {
    void accept(int value);

    default Builder add(int value) {
      accept(value);
      return this;
    }

    IntStream build();
  }

  LongStream mapToLong(IntToLongFunction function);

  DoubleStream mapToDouble(IntToDoubleFunction function);

  LongStream asLongStream();

  DoubleStream asDoubleStream();

  static IntStream range(int from, int to) {
    return from >= to ? empty() : rangeClosed(from, to - 1);
  }

  static IntStream rangeClosed(int first, int last) {
    return new IntPipeline(
      new Pipeline<>(Sources.intRange(first, last), () -> first > last ? 0 : (long) last - first + 1)
    );
  }

  /** Gives any number of results for one value. */
  @FunctionalInterface
  interface IntMapMultiConsumer {
    void accept(int value, IntConsumer results);
  }

  default IntStream mapMulti(IntMapMultiConsumer function) {
    return boxed().mapMultiToInt(function::accept);
  }
}
