package java.util.stream;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * A stream whose stages pull elements from the one before. Threads share one core, so parallel streams run in order
 * too.
 */
final class Pipeline<T> implements Stream<T> {

  /** What all the stages of one stream have in common. */
  private static final class Shared {

    final List<Runnable> closeHandlers = new ArrayList<>();
    boolean parallel;
  }

  private final Shared shared;
  /** Gives the number of elements without running the stages, or -1. May be null. */
  private final LongSupplier size;
  private Source source;

  Pipeline(Source source, LongSupplier size) {
    this(source, size, new Shared());
  }

  private Pipeline(Source source, LongSupplier size, Shared shared) {
    this.source = source;
    this.size = size;
    this.shared = shared;
  }

  static <T> Pipeline<T> of(Spliterator<T> spliterator, boolean parallel) {
    Pipeline<T> stream = new Pipeline<>(Sources.of(spliterator), spliterator::getExactSizeIfKnown);
    stream.shared.parallel = parallel;
    return stream;
  }

  static <T> Pipeline<T> of(BaseStream<T, ?> stream) {
    if (stream instanceof Pipeline) return (Pipeline<T>) stream;
    if (stream instanceof PrimitivePipeline) return ((PrimitivePipeline<T, ?>) stream).boxes;
    return of(stream.spliterator(), stream.isParallel()).onClose(stream::close);
  }

  static <T> Pipeline<T> concat(BaseStream<? extends T, ?> a, BaseStream<? extends T, ?> b) {
    Source first = of(a).take();
    Source second = of(b).take();
    Source both = () -> {
      Object element = first.pull();
      return element != Source.END ? element : second.pull();
    };
    return new Pipeline<T>(both, null).onClose(a::close).onClose(b::close);
  }

  Source take() {
    Source taken = source;
    if (taken == null) throw new IllegalStateException("stream has already been operated upon or closed");
    source = null;
    return taken;
  }

  private <R> Pipeline<R> then(Source next, LongSupplier nextSize) {
    return new Pipeline<>(next, nextSize, shared);
  }

  private long knownSize() {
    return size == null ? -1 : size.getAsLong();
  }

  public Pipeline<T> filter(Predicate<? super T> test) {
    Objects.requireNonNull(test);
    Source from = take();
    return then(() -> {
      while (true) {
        Object element = from.pull();
        if (element == Source.END || test.test((T) element)) return element;
      }
    }, null);
  }

  public <R> Pipeline<R> map(Function<? super T, ? extends R> function) {
    Objects.requireNonNull(function);
    Source from = take();
    return then(() -> {
      Object element = from.pull();
      return element == Source.END ? element : function.apply((T) element);
    }, size);
  }

  <R> Pipeline<R> flatten(Function<? super T, ? extends BaseStream<?, ?>> function) {
    return then(Sources.flatMap(take(), function), null);
  }

  public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> function) {
    return flatten(function);
  }

  public IntStream mapToInt(ToIntFunction<? super T> function) {
    return new IntPipeline(map(function::applyAsInt));
  }

  public IntStream flatMapToInt(Function<? super T, ? extends IntStream> function) {
    return new IntPipeline(flatten(function));
  }

  public LongStream mapToLong(ToLongFunction<? super T> function) {
    return new LongPipeline(map(function::applyAsLong));
  }

  public LongStream flatMapToLong(Function<? super T, ? extends LongStream> function) {
    return new LongPipeline(flatten(function));
  }

  public DoubleStream mapToDouble(ToDoubleFunction<? super T> function) {
    return new DoublePipeline(map(function::applyAsDouble));
  }

  public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> function) {
    return new DoublePipeline(flatten(function));
  }

  public Pipeline<T> distinct() {
    return filter(new HashSet<T>()::add);
  }

  public Pipeline<T> sorted() {
    return sorted(null);
  }

  public Pipeline<T> sorted(Comparator<? super T> order) {
    Pipeline<T> unsorted = then(take(), null);
    return then(
      Sources.deferred(() -> {
        List<T> elements = unsorted.gather();
        elements.sort(order);
        return elements.spliterator();
      }),
      size
    );
  }

  public Pipeline<T> peek(Consumer<? super T> action) {
    return map(element -> {
      action.accept(element);
      return element;
    });
  }

  public Pipeline<T> limit(long count) {
    return slice(0, count);
  }

  public Pipeline<T> skip(long count) {
    return slice(count, Long.MAX_VALUE);
  }

  private Pipeline<T> slice(long skip, long limit) {
    if (skip < 0 || limit < 0) throw new IllegalArgumentException(Long.toString(Math.min(skip, limit)));
    return then(Sources.slice(take(), skip, limit), () ->
      knownSize() < 0 ? -1 : Math.clamp(knownSize() - skip, 0, limit)
    );
  }

  public Pipeline<T> takeWhile(Predicate<? super T> test) {
    return then(Sources.takeWhile(take(), test), null);
  }

  public Pipeline<T> dropWhile(Predicate<? super T> test) {
    return filter(
      new Predicate<T>() {
        private boolean passing;

        public boolean test(T element) {
          passing = passing || !test.test(element);
          return passing;
        }
      }
    );
  }

  public void forEach(Consumer<? super T> action) {
    Source from = take();
    for (Object element = from.pull(); element != Source.END; element = from.pull()) action.accept((T) element);
  }

  public void forEachOrdered(Consumer<? super T> action) {
    forEach(action);
  }

  List<T> gather() {
    List<T> elements = new ArrayList<>();
    forEach(elements::add);
    return elements;
  }

  public Object[] toArray() {
    return gather().toArray();
  }

  public <A> A[] toArray(IntFunction<A[]> generator) {
    List<T> elements = gather();
    return elements.toArray(generator.apply(elements.size()));
  }

  private <U> U fold(Source from, U result, BiFunction<U, ? super T, U> accumulator) {
    for (Object element = from.pull(); element != Source.END; element = from.pull()) result = accumulator.apply(
      result,
      (T) element
    );
    return result;
  }

  public T reduce(T identity, BinaryOperator<T> operator) {
    return fold(take(), identity, operator);
  }

  public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
    return fold(take(), identity, accumulator);
  }

  public Optional<T> reduce(BinaryOperator<T> operator) {
    Source from = take();
    Object first = from.pull();
    return first == Source.END ? Optional.empty() : Optional.of(fold(from, (T) first, operator));
  }

  public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
    Source from = take();
    R result = supplier.get();
    for (Object element = from.pull(); element != Source.END; element = from.pull()) accumulator.accept(
      result,
      (T) element
    );
    return result;
  }

  public <R, A> R collect(Collector<? super T, A, R> collector) {
    A result = collect(collector.supplier(), collector.accumulator(), null);
    return collector.characteristics().contains(Collector.Characteristics.IDENTITY_FINISH)
      ? (R) result
      : collector.finisher().apply(result);
  }

  public Optional<T> min(Comparator<? super T> order) {
    return reduce(BinaryOperator.minBy(order));
  }

  public Optional<T> max(Comparator<? super T> order) {
    return reduce(BinaryOperator.maxBy(order));
  }

  public long count() {
    Source from = take();
    long known = knownSize();
    if (known >= 0) return known;
    double count = 0;
    while (from.pull() != Source.END) count++;
    return (long) count;
  }

  public boolean anyMatch(Predicate<? super T> test) {
    return filter(test).take().pull() != Source.END;
  }

  public boolean allMatch(Predicate<? super T> test) {
    return !anyMatch(test.negate());
  }

  public boolean noneMatch(Predicate<? super T> test) {
    return !anyMatch(test);
  }

  public Optional<T> findFirst() {
    Object first = take().pull();
    return first == Source.END ? Optional.empty() : Optional.of((T) first);
  }

  public Optional<T> findAny() {
    return findFirst();
  }

  public Iterator<T> iterator() {
    return Spliterators.iterator(spliterator());
  }

  public Spliterator<T> spliterator() {
    Source from = take();
    long known = knownSize();
    int characteristics = Spliterator.ORDERED | (known < 0 ? 0 : Spliterator.SIZED);
    return new Spliterators.AbstractSpliterator<T>(known < 0 ? Long.MAX_VALUE : known, characteristics) {
      public boolean tryAdvance(Consumer<? super T> action) {
        Object element = from.pull();
        if (element == Source.END) return false;
        action.accept((T) element);
        return true;
      }
    };
  }

  public boolean isParallel() {
    return shared.parallel;
  }

  public Pipeline<T> sequential() {
    shared.parallel = false;
    return this;
  }

  public Pipeline<T> parallel() {
    shared.parallel = true;
    return this;
  }

  public Pipeline<T> unordered() {
    return this;
  }

  public Pipeline<T> onClose(Runnable handler) {
    shared.closeHandlers.add(Objects.requireNonNull(handler));
    return this;
  }

  public void close() {
    source = null;
    if (shared.closeHandlers.isEmpty()) return;
    Runnable first = shared.closeHandlers.remove(0);
    try (Stream<T> rest = this) {
      first.run();
    }
  }
}
