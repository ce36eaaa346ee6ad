package java.util.stream;

import java.util.Spliterator;
import java.util.function.Supplier;

/** Makes streams from spliterators. */
public final class StreamSupport {

  private StreamSupport() {}

  public static <T> Stream<T> stream(Spliterator<T> source, boolean parallel) {
    return Pipeline.of(source, parallel);
  }

  public static <T> Stream<T> stream(Supplier<? extends Spliterator<T>> source, int characteristics, boolean parallel) {
    Stream<T> stream = new Pipeline<>(Sources.deferred(source), null);
    return parallel ? stream.parallel() : stream;
  }

  public static IntStream intStream(Spliterator.OfInt source, boolean parallel) {
    return new IntPipeline(Pipeline.of(source, parallel));
  }

  public static LongStream longStream(Spliterator.OfLong source, boolean parallel) {
    return new LongPipeline(Pipeline.of(source, parallel));
  }

  public static DoubleStream doubleStream(Spliterator.OfDouble source, boolean parallel) {
    return new DoublePipeline(Pipeline.of(source, parallel));
  }

  public static IntStream intStream(
    Supplier<? extends Spliterator.OfInt> source,
    int characteristics,
    boolean parallel
  ) {
    return stream(source, characteristics, parallel).mapToInt(value -> value);
  }

  public static LongStream longStream(
    Supplier<? extends Spliterator.OfLong> source,
    int characteristics,
    boolean parallel
  ) {
    return stream(source, characteristics, parallel).mapToLong(value -> value);
  }

  public static DoubleStream doubleStream(
    Supplier<? extends Spliterator.OfDouble> source,
    int characteristics,
    boolean parallel
  ) {
    return stream(source, characteristics, parallel).mapToDouble(value -> value);
  }
}
