package java.util.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** A lazy sequence of double values. */
public interface DoubleStream extends BaseStream<Double, DoubleStream> {
  DoubleStream filter(DoublePredicate test);
  DoubleStream map(DoubleUnaryOperator function);
  <U> Stream<U> mapToObj(DoubleFunction<? extends U> function);
  DoubleStream flatMap(DoubleFunction<? extends DoubleStream> function);
  DoubleStream distinct();
  DoubleStream sorted();
  DoubleStream peek(DoubleConsumer action);
  DoubleStream limit(long count);
  DoubleStream skip(long count);

  default DoubleStream takeWhile(DoublePredicate test) {
    return new DoublePipeline(Pipeline.of(this).takeWhile(test::test));
  }

  default DoubleStream dropWhile(DoublePredicate test) {
    return new DoublePipeline(Pipeline.of(this).dropWhile(test::test));
  }

  void forEach(DoubleConsumer action);
  void forEachOrdered(DoubleConsumer action);
  double[] toArray();
  double reduce(double identity, DoubleBinaryOperator operator);
  OptionalDouble reduce(DoubleBinaryOperator operator);
  <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner);
  double sum();
  OptionalDouble min();
  OptionalDouble max();
  long count();
  OptionalDouble average();
  DoubleSummaryStatistics summaryStatistics();
  boolean anyMatch(DoublePredicate test);
  boolean allMatch(DoublePredicate test);
  boolean noneMatch(DoublePredicate test);
  OptionalDouble findFirst();
  OptionalDouble findAny();
  Stream<Double> boxed();
  DoubleStream sequential();
  DoubleStream parallel();
  PrimitiveIterator.OfDouble iterator();
  Spliterator.OfDouble spliterator();

  static DoubleStream empty() {
    return of(new double[0]);
  }

  static DoubleStream of(double value) {
    return of(new double[] { value });
  }

  static DoubleStream of(double... values) {
    return Arrays.stream(values);
  }

  static DoubleStream iterate(double seed, DoubleUnaryOperator next) {
    return iterate(seed, value -> true, next);
  }

  static DoubleStream iterate(double seed, DoublePredicate hasNext, DoubleUnaryOperator next) {
    return new DoublePipeline(new Pipeline<>(Sources.<Double>iterate(seed, hasNext::test, next::applyAsDouble), null));
  }

  static DoubleStream generate(DoubleSupplier supplier) {
    return new DoublePipeline(new Pipeline<>(supplier::getAsDouble, null));
  }

  static DoubleStream concat(DoubleStream a, DoubleStream b) {
    return new DoublePipeline(Pipeline.concat(a, b));
  }

  static Builder builder() {
    Stream.Builder<Double> boxes = Stream.builder();
    return new Builder() {
      public void accept(double value) {
        boxes.accept(value);
      }

      public DoubleStream build() {
        return new DoublePipeline(Pipeline.of(boxes.build()));
      }
    };
  }

  /** Collects values for a stream. */
  interface Builder extends DoubleConsumer {
    void accept(double value);

    default Builder add(double value) {
      accept(value);
      return this;
    }

    DoubleStream build();
  }

  IntStream mapToInt(DoubleToIntFunction function);

  LongStream mapToLong(DoubleToLongFunction function);

  /** Gives any number of results for one value. */
  @FunctionalInterface
  interface DoubleMapMultiConsumer {
    void accept(double value, DoubleConsumer results);
  }

  default DoubleStream mapMulti(DoubleMapMultiConsumer function) {
    return boxed().mapMultiToDouble(function::accept);
  }
}
