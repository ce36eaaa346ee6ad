package java.util.stream;

import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** The stream of double values. */
final class DoublePipeline extends PrimitivePipeline<Double, DoubleStream> implements DoubleStream {

  DoublePipeline(Pipeline<Double> boxes) {
    super(boxes);
  }

  DoubleStream wrap(Pipeline<Double> next) {
    return new DoublePipeline(next);
  }

  public DoubleStream filter(DoublePredicate test) {
    return wrap(boxes.filter(test::test));
  }

  public DoubleStream map(DoubleUnaryOperator function) {
    return wrap(boxes.map(function::applyAsDouble));
  }

  public <U> Stream<U> mapToObj(DoubleFunction<? extends U> function) {
    return boxes.map(function::apply);
  }

  public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> function) {
    return boxes.flatMapToDouble(function::apply);
  }

  public DoubleStream peek(DoubleConsumer action) {
    return wrap(boxes.peek(action::accept));
  }

  public void forEach(DoubleConsumer action) {
    boxes.forEach(action::accept);
  }

  public void forEachOrdered(DoubleConsumer action) {
    forEach(action);
  }

  public double[] toArray() {
    List<Double> values = boxes.gather();
    double[] array = new double[values.size()];
    for (int i = 0; i < array.length; i++) array[i] = values.get(i);
    return array;
  }

  private static OptionalDouble unbox(Optional<Double> value) {
    return value.isPresent() ? OptionalDouble.of(value.get()) : OptionalDouble.empty();
  }

  public double reduce(double identity, DoubleBinaryOperator operator) {
    Source from = boxes.take();
    double result = identity;
    for (Object value = from.pull(); value != Source.END; value = from.pull()) result = operator.applyAsDouble(
      result,
      (Double) value
    );
    return result;
  }

  public OptionalDouble reduce(DoubleBinaryOperator operator) {
    return unbox(boxes.reduce(operator::applyAsDouble));
  }

  public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
    return boxes.collect(supplier, accumulator::accept, combiner);
  }

  public double sum() {
    return summaryStatistics().getSum();
  }

  public OptionalDouble min() {
    return reduce(Math::min);
  }

  public OptionalDouble max() {
    return reduce(Math::max);
  }

  public OptionalDouble average() {
    DoubleSummaryStatistics statistics = summaryStatistics();
    return statistics.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
  }

  public DoubleSummaryStatistics summaryStatistics() {
    DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    forEach(statistics);
    return statistics;
  }

  public boolean anyMatch(DoublePredicate test) {
    return boxes.anyMatch(test::test);
  }

  public boolean allMatch(DoublePredicate test) {
    return boxes.allMatch(test::test);
  }

  public boolean noneMatch(DoublePredicate test) {
    return boxes.noneMatch(test::test);
  }

  public OptionalDouble findFirst() {
    return unbox(boxes.findFirst());
  }

  public OptionalDouble findAny() {
    return findFirst();
  }

  public PrimitiveIterator.OfDouble iterator() {
    Iterator<Double> values = boxes.iterator();
    return new PrimitiveIterator.OfDouble() {
      public boolean hasNext() {
        return values.hasNext();
      }

      public double nextDouble() {
        return values.next();
      }
    };
  }

  public Spliterator.OfDouble spliterator() {
    return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
  }

  public IntStream mapToInt(DoubleToIntFunction function) {
    return boxes.mapToInt(function::applyAsInt);
  }

  public LongStream mapToLong(DoubleToLongFunction function) {
    return boxes.mapToLong(function::applyAsLong);
  }
}
