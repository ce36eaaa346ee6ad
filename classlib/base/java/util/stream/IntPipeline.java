package java.util.stream;

import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** The stream of int values. */
final class IntPipeline extends PrimitivePipeline<Integer, IntStream> implements IntStream {

  IntPipeline(Pipeline<Integer> boxes) {
    super(boxes);
  }

  IntStream wrap(Pipeline<Integer> next) {
    return new IntPipeline(next);
  }

  public IntStream filter(IntPredicate test) {
    return wrap(boxes.filter(test::test));
  }

  public IntStream map(IntUnaryOperator function) {
    return wrap(boxes.map(function::applyAsInt));
  }

  public <U> Stream<U> mapToObj(IntFunction<? extends U> function) {
    return boxes.map(function::apply);
  }

  public IntStream flatMap(IntFunction<? extends IntStream> function) {
    return boxes.flatMapToInt(function::apply);
  }

  public IntStream peek(IntConsumer action) {
    return wrap(boxes.peek(action::accept));
  }

  public void forEach(IntConsumer action) {
    boxes.forEach(action::accept);
  }

  public void forEachOrdered(IntConsumer action) {
    forEach(action);
  }

  public int[] toArray() {
    List<Integer> values = boxes.gather();
    int[] array = new int[values.size()];
    for (int i = 0; i < array.length; i++) array[i] = values.get(i);
    return array;
  }

  private static OptionalInt unbox(Optional<Integer> value) {
    return value.isPresent() ? OptionalInt.of(value.get()) : OptionalInt.empty();
  }

  public int reduce(int identity, IntBinaryOperator operator) {
    Source from = boxes.take();
    int result = identity;
    for (Object value = from.pull(); value != Source.END; value = from.pull()) result = operator.applyAsInt(
      result,
      (Integer) value
    );
    return result;
  }

  public OptionalInt reduce(IntBinaryOperator operator) {
    return unbox(boxes.reduce(operator::applyAsInt));
  }

  public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
    return boxes.collect(supplier, accumulator::accept, combiner);
  }

  public int sum() {
    return reduce(0, Integer::sum);
  }

  public OptionalInt min() {
    return reduce(Math::min);
  }

  public OptionalInt max() {
    return reduce(Math::max);
  }

  public OptionalDouble average() {
    IntSummaryStatistics statistics = summaryStatistics();
    return statistics.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
  }

  public IntSummaryStatistics summaryStatistics() {
    IntSummaryStatistics statistics = new IntSummaryStatistics();
    forEach(statistics);
    return statistics;
  }

  public boolean anyMatch(IntPredicate test) {
    return boxes.anyMatch(test::test);
  }

  public boolean allMatch(IntPredicate test) {
    return boxes.allMatch(test::test);
  }

  public boolean noneMatch(IntPredicate test) {
    return boxes.noneMatch(test::test);
  }

  public OptionalInt findFirst() {
    return unbox(boxes.findFirst());
  }

  public OptionalInt findAny() {
    return findFirst();
  }

  public PrimitiveIterator.OfInt iterator() {
    Iterator<Integer> values = boxes.iterator();
    return new PrimitiveIterator.OfInt() {
      public boolean hasNext() {
        return values.hasNext();
      }

      public int nextInt() {
        return values.next();
      }
    };
  }

  public Spliterator.OfInt spliterator() {
    return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
  }

  public LongStream mapToLong(IntToLongFunction function) {
    return boxes.mapToLong(function::applyAsLong);
  }

  public DoubleStream mapToDouble(IntToDoubleFunction function) {
    return boxes.mapToDouble(function::applyAsDouble);
  }

  public LongStream asLongStream() {
    return mapToLong(value -> value);
  }

  public DoubleStream asDoubleStream() {
    return mapToDouble(value -> value);
  }
}
