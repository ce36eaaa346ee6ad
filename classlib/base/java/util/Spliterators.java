package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;

/** Conversions between spliterators, iterators, collections and arrays. */
public final class Spliterators {

  private Spliterators() {}

  /** A spliterator that splits by reading a batch ahead. */
  public abstract static class AbstractSpliterator<T> implements Spliterator<T> {

    private static final int BATCH = 1024;
    private final int characteristics;
    private long estimate;

    protected AbstractSpliterator(long estimate, int characteristics) {
      this.estimate = estimate;
      this.characteristics = (characteristics & SIZED) != 0 ? characteristics | SUBSIZED : characteristics;
    }

    public Spliterator<T> trySplit() {
      List<T> batch = new ArrayList<>();
      while (batch.size() < BATCH && tryAdvance(batch::add)) {}
      if (estimate != Long.MAX_VALUE) estimate -= batch.size();
      return batch.isEmpty() ? null : spliterator(batch.toArray(), characteristics);
    }

    public long estimateSize() {
      return estimate;
    }

    public int characteristics() {
      return characteristics;
    }
  }

  private static final class Iterating<T> extends AbstractSpliterator<T> {

    private Collection<? extends T> source;
    private Iterator<? extends T> cursor;

    Iterating(Collection<? extends T> source, Iterator<? extends T> cursor, long size, int characteristics) {
      super(size, characteristics);
      this.source = source;
      this.cursor = cursor;
    }

    public boolean tryAdvance(Consumer<? super T> action) {
      if (cursor == null) cursor = source.iterator();
      if (!cursor.hasNext()) return false;
      action.accept(cursor.next());
      return true;
    }

    public long estimateSize() {
      return cursor == null ? source.size() : super.estimateSize();
    }
  }

  private static final class Indexed<T> implements Spliterator<T> {

    private final IntFunction<T> elements;
    private final int characteristics;
    private final int to;
    private int from;

    Indexed(IntFunction<T> elements, int from, int to, int characteristics) {
      this.elements = elements;
      this.from = from;
      this.to = to;
      this.characteristics = characteristics | SIZED | SUBSIZED;
    }

    public boolean tryAdvance(Consumer<? super T> action) {
      if (from >= to) return false;
      action.accept(elements.apply(from++));
      return true;
    }

    public Spliterator<T> trySplit() {
      int start = from;
      from = (from + to) >>> 1;
      return from == start ? null : new Indexed<>(elements, start, from, characteristics);
    }

    public long estimateSize() {
      return to - from;
    }

    public int characteristics() {
      return characteristics;
    }
  }

  private static final class Draining<T> implements Iterator<T>, Consumer<T> {

    private final Spliterator<? extends T> source;
    private boolean ready;
    private T ahead;

    Draining(Spliterator<? extends T> source) {
      this.source = source;
    }

    public void accept(T element) {
      ahead = element;
      ready = true;
    }

    public boolean hasNext() {
      if (!ready) source.tryAdvance(this);
      return ready;
    }

    public T next() {
      if (!hasNext()) throw new NoSuchElementException();
      ready = false;
      return ahead;
    }
  }

  public static <T> Spliterator<T> emptySpliterator() {
    return spliterator(new Object[0], 0);
  }

  public static <T> Spliterator<T> spliterator(Object[] array, int characteristics) {
    return spliterator(array, 0, array.length, characteristics);
  }

  public static <T> Spliterator<T> spliterator(Object[] array, int from, int to, int characteristics) {
    checkRange(array.length, from, to);
    return new Indexed<>(i -> (T) array[i], from, to, characteristics);
  }

  private static void checkRange(int length, int from, int to) {
    if (from > to) throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
    Arrays.checkRange(length, from, to);
  }

  public static <T> Spliterator<T> spliterator(Collection<? extends T> source, int characteristics) {
    return new Iterating<>(source, null, source.size(), characteristics | Spliterator.SIZED);
  }

  public static <T> Spliterator<T> spliterator(Iterator<? extends T> source, long size, int characteristics) {
    return new Iterating<>(null, Objects.requireNonNull(source), size, characteristics | Spliterator.SIZED);
  }

  public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> source, int characteristics) {
    return new Iterating<>(null, Objects.requireNonNull(source), Long.MAX_VALUE, characteristics & ~Spliterator.SIZED);
  }

  public static <T> Iterator<T> iterator(Spliterator<? extends T> source) {
    return new Draining<>(source);
  }

  private static final class UnboxedInt implements Spliterator.OfInt {

    private final Spliterator<Integer> boxed;

    UnboxedInt(Spliterator<Integer> boxed) {
      this.boxed = boxed;
    }

    public boolean tryAdvance(IntConsumer action) {
      return boxed.tryAdvance(action::accept);
    }

    public boolean tryAdvance(Consumer<? super Integer> action) {
      return boxed.tryAdvance(action);
    }

    public Spliterator.OfInt trySplit() {
      Spliterator<Integer> part = boxed.trySplit();
      return part == null ? null : new UnboxedInt(part);
    }

    public long estimateSize() {
      return boxed.estimateSize();
    }

    public int characteristics() {
      return boxed.characteristics();
    }
  }

  public static Spliterator.OfInt emptyIntSpliterator() {
    return new UnboxedInt(emptySpliterator());
  }

  public static Spliterator.OfInt spliterator(int[] array, int characteristics) {
    return spliterator(array, 0, array.length, characteristics);
  }

  public static Spliterator.OfInt spliterator(int[] array, int from, int to, int characteristics) {
    checkRange(array.length, from, to);
    return new UnboxedInt(new Indexed<>(i -> array[i], from, to, characteristics));
  }

  public static Spliterator.OfInt spliterator(PrimitiveIterator.OfInt source, long size, int characteristics) {
    return new UnboxedInt(spliterator((Iterator<Integer>) source, size, characteristics));
  }

  public static Spliterator.OfInt spliteratorUnknownSize(PrimitiveIterator.OfInt source, int characteristics) {
    return new UnboxedInt(spliteratorUnknownSize((Iterator<Integer>) source, characteristics));
  }

  public static PrimitiveIterator.OfInt iterator(Spliterator.OfInt source) {
    Iterator<Integer> boxed = new Draining<>(source);
    return new PrimitiveIterator.OfInt() {
      public boolean hasNext() {
        return boxed.hasNext();
      }

      public int nextInt() {
        return boxed.next();
      }
    };
  }

  private static final class UnboxedLong implements Spliterator.OfLong {

    private final Spliterator<Long> boxed;

    UnboxedLong(Spliterator<Long> boxed) {
      this.boxed = boxed;
    }

    public boolean tryAdvance(LongConsumer action) {
      return boxed.tryAdvance(action::accept);
    }

    public boolean tryAdvance(Consumer<? super Long> action) {
      return boxed.tryAdvance(action);
    }

    public Spliterator.OfLong trySplit() {
      Spliterator<Long> part = boxed.trySplit();
      return part == null ? null : new UnboxedLong(part);
    }

    public long estimateSize() {
      return boxed.estimateSize();
    }

    public int characteristics() {
      return boxed.characteristics();
    }
  }

  public static Spliterator.OfLong emptyLongSpliterator() {
    return new UnboxedLong(emptySpliterator());
  }

  public static Spliterator.OfLong spliterator(long[] array, int characteristics) {
    return spliterator(array, 0, array.length, characteristics);
  }

  public static Spliterator.OfLong spliterator(long[] array, int from, int to, int characteristics) {
    checkRange(array.length, from, to);
    return new UnboxedLong(new Indexed<>(i -> array[i], from, to, characteristics));
  }

  public static Spliterator.OfLong spliterator(PrimitiveIterator.OfLong source, long size, int characteristics) {
    return new UnboxedLong(spliterator((Iterator<Long>) source, size, characteristics));
  }

  public static Spliterator.OfLong spliteratorUnknownSize(PrimitiveIterator.OfLong source, int characteristics) {
    return new UnboxedLong(spliteratorUnknownSize((Iterator<Long>) source, characteristics));
  }

  public static PrimitiveIterator.OfLong iterator(Spliterator.OfLong source) {
    Iterator<Long> boxed = new Draining<>(source);
    return new PrimitiveIterator.OfLong() {
      public boolean hasNext() {
        return boxed.hasNext();
      }

      public long nextLong() {
        return boxed.next();
      }
    };
  }

  private static final class UnboxedDouble implements Spliterator.OfDouble {

    private final Spliterator<Double> boxed;

    UnboxedDouble(Spliterator<Double> boxed) {
      this.boxed = boxed;
    }

    public boolean tryAdvance(DoubleConsumer action) {
      return boxed.tryAdvance(action::accept);
    }

    public boolean tryAdvance(Consumer<? super Double> action) {
      return boxed.tryAdvance(action);
    }

    public Spliterator.OfDouble trySplit() {
      Spliterator<Double> part = boxed.trySplit();
      return part == null ? null : new UnboxedDouble(part);
    }

    public long estimateSize() {
      return boxed.estimateSize();
    }

    public int characteristics() {
      return boxed.characteristics();
    }
  }

  public static Spliterator.OfDouble emptyDoubleSpliterator() {
    return new UnboxedDouble(emptySpliterator());
  }

  public static Spliterator.OfDouble spliterator(double[] array, int characteristics) {
    return spliterator(array, 0, array.length, characteristics);
  }

  public static Spliterator.OfDouble spliterator(double[] array, int from, int to, int characteristics) {
    checkRange(array.length, from, to);
    return new UnboxedDouble(new Indexed<>(i -> array[i], from, to, characteristics));
  }

  public static Spliterator.OfDouble spliterator(PrimitiveIterator.OfDouble source, long size, int characteristics) {
    return new UnboxedDouble(spliterator((Iterator<Double>) source, size, characteristics));
  }

  public static Spliterator.OfDouble spliteratorUnknownSize(PrimitiveIterator.OfDouble source, int characteristics) {
    return new UnboxedDouble(spliteratorUnknownSize((Iterator<Double>) source, characteristics));
  }

  public static PrimitiveIterator.OfDouble iterator(Spliterator.OfDouble source) {
    Iterator<Double> boxed = new Draining<>(source);
    return new PrimitiveIterator.OfDouble() {
      public boolean hasNext() {
        return boxed.hasNext();
      }

      public double nextDouble() {
        return boxed.next();
      }
    };
  }
}
