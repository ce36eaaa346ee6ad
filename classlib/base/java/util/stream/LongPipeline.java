package java.util.stream;

import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** The stream of long values. */
final class LongPipeline extends PrimitivePipeline<Long, LongStream> implements LongStream {

  LongPipeline(Pipeline<Long> boxes) {
    super(boxes);
  }

  LongStream wrap(Pipeline<Long> next) {
    return new LongPipeline(next);
  }

  public LongStream filter(LongPredicate test) {
    return wrap(boxes.filter(test::test));
  }

  public LongStream map(LongUnaryOperator function) {
    return wrap(boxes.map(function::applyAsLong));
  }

  public <U> Stream<U> mapToObj(LongFunction<? extends U> function) {
    return boxes.map(function::apply);
  }

  public LongStream flatMap(LongFunction<? extends LongStream> function) {
    return boxes.flatMapToLong(function::apply);
  }

  public LongStream peek(LongConsumer action) {
    return wrap(boxes.peek(action::accept));
  }

  public void forEach(LongConsumer action) {
    boxes.forEach(action::accept);
  }

  public void forEachOrdered(LongConsumer action) {
    forEach(action);
  }

  public long[] toArray() {
    List<Long> values = boxes.gather();
    long[] array = new long[values.size()];
    for (int i = 0; i < array.length; i++) array[i] = values.get(i);
    return array;
  }

  private static OptionalLong unbox(Optional<Long> value) {
    return value.isPresent() ? OptionalLong.of(value.get()) : OptionalLong.empty();
  }

  public long reduce(long identity, LongBinaryOperator operator) {
    Source from = boxes.take();
    long result = identity;
    for (Object value = from.pull(); value != Source.END; value = from.pull()) result = operator.applyAsLong(
      result,
      (Long) value
    );
    return result;
  }

  public OptionalLong reduce(LongBinaryOperator operator) {
    return unbox(boxes.reduce(operator::applyAsLong));
  }

  public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
    return boxes.collect(supplier, accumulator::accept, combiner);
  }

  public long sum() {
    return reduce(0, Long::sum);
  }

  public OptionalLong min() {
    return reduce(Math::min);
  }

  public OptionalLong max() {
    return reduce(Math::max);
  }

  public OptionalDouble average() {
    LongSummaryStatistics statistics = summaryStatistics();
    return statistics.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
  }

  public LongSummaryStatistics summaryStatistics() {
    LongSummaryStatistics statistics = new LongSummaryStatistics();
    forEach(statistics);
    return statistics;
  }

  public boolean anyMatch(LongPredicate test) {
    return boxes.anyMatch(test::test);
  }

  public boolean allMatch(LongPredicate test) {
    return boxes.allMatch(test::test);
  }

  public boolean noneMatch(LongPredicate test) {
    return boxes.noneMatch(test::test);
  }

  public OptionalLong findFirst() {
    return unbox(boxes.findFirst());
  }

  public OptionalLong findAny() {
    return findFirst();
  }

  public PrimitiveIterator.OfLong iterator() {
    Iterator<Long> values = boxes.iterator();
    return new PrimitiveIterator.OfLong() {
      public boolean hasNext() {
        return values.hasNext();
      }

      public long nextLong() {
        return values.next();
      }
    };
  }

  public Spliterator.OfLong spliterator() {
    return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
  }

  public IntStream mapToInt(LongToIntFunction function) {
    return boxes.mapToInt(function::applyAsInt);
  }

  public DoubleStream mapToDouble(LongToDoubleFunction function) {
    return boxes.mapToDouble(function::applyAsDouble);
  }

  public DoubleStream asDoubleStream() {
    return mapToDouble(value -> value);
  }
}
