package java.util.stream;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** A lazy sequence of long values. */
public interface LongStream extends BaseStream<Long, LongStream> {
  LongStream filter(LongPredicate test);
  LongStream map(LongUnaryOperator function);
  <U> Stream<U> mapToObj(LongFunction<? extends U> function);
  LongStream flatMap(LongFunction<? extends LongStream> function);
  LongStream distinct();
  LongStream sorted();
  LongStream peek(LongConsumer action);
  LongStream limit(long count);
  LongStream skip(long count);

  default LongStream takeWhile(LongPredicate test) {
    return new LongPipeline(Pipeline.of(this).takeWhile(test::test));
  }

  default LongStream dropWhile(LongPredicate test) {
    return new LongPipeline(Pipeline.of(this).dropWhile(test::test));
  }

  void forEach(LongConsumer action);
  void forEachOrdered(LongConsumer action);
  long[] toArray();
  long reduce(long identity, LongBinaryOperator operator);
  OptionalLong reduce(LongBinaryOperator operator);
  <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner);
  long sum();
  OptionalLong min();
  OptionalLong max();
  long count();
  OptionalDouble average();
  LongSummaryStatistics summaryStatistics();
  boolean anyMatch(LongPredicate test);
  boolean allMatch(LongPredicate test);
  boolean noneMatch(LongPredicate test);
  OptionalLong findFirst();
  OptionalLong findAny();
  Stream<Long> boxed();
  LongStream sequential();
  LongStream parallel();
  PrimitiveIterator.OfLong iterator();
  Spliterator.OfLong spliterator();

  static LongStream empty() {
    return of(new long[0]);
  }

  static LongStream of(long value) {
    return of(new long[] { value });
  }

  static LongStream of(long... values) {
    return Arrays.stream(values);
  }

  static LongStream iterate(long seed, LongUnaryOperator next) {
    return iterate(seed, value -> true, next);
  }

  static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator next) {
    return new LongPipeline(new Pipeline<>(Sources.<Long>iterate(seed, hasNext::test, next::applyAsLong), null));
  }

  static LongStream generate(LongSupplier supplier) {
    return new LongPipeline(new Pipeline<>(supplier::getAsLong, null));
  }

  static LongStream concat(LongStream a, LongStream b) {
    return new LongPipeline(Pipeline.concat(a, b));
  }

  static Builder builder() {
    Stream.Builder<Long> boxes = Stream.builder();
    return new Builder() {
      public void accept(long value) {
        boxes.accept(value);
      }

      public LongStream build() {
        return new LongPipeline(Pipeline.of(boxes.build()));
      }
    };
  }

  /** Collects values for a stream. */
  interface Builder extends LongConsumer {
    void accept(long value);

    default Builder add(long value) {
      accept(value);
      return this;
    }

    LongStream build();
  }

  IntStream mapToInt(LongToIntFunction function);

  DoubleStream mapToDouble(LongToDoubleFunction function);

  DoubleStream asDoubleStream();

  static LongStream range(long from, long to) {
    return from >= to ? empty() : rangeClosed(from, to - 1);
  }

  static LongStream rangeClosed(long first, long last) {
    return new LongPipeline(new Pipeline<>(Sources.longRange(first, last), () -> first > last ? 0 : last - first + 1));
  }

  /** Gives any number of results for one value. */
  @FunctionalInterface
  interface LongMapMultiConsumer {
    void accept(long value, LongConsumer results);
  }

  default LongStream mapMulti(LongMapMultiConsumer function) {
    return boxed().mapMultiToLong(function::accept);
  }
}
