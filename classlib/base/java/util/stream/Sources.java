package java.util.stream;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The stream stages that keep state between elements. */
final class Sources {

  private Sources() {}

  private static final class Advancing implements Source, Consumer<Object> {

    private final Spliterator<?> spliterator;
    private Object element;

    Advancing(Spliterator<?> spliterator) {
      this.spliterator = spliterator;
    }

    public void accept(Object element) {
      this.element = element;
    }

    public Object pull() {
      return spliterator.tryAdvance(this) ? element : END;
    }
  }

  static Source of(Spliterator<?> spliterator) {
    return new Advancing(spliterator);
  }

  static Source deferred(Supplier<? extends Spliterator<?>> supplier) {
    return new Source() {
      private Source source;

      public Object pull() {
        if (source == null) source = of(supplier.get());
        return source.pull();
      }
    };
  }

  static <T> Source iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next) {
    return new Source() {
      private T current = seed;
      private boolean started;
      private boolean ended;

      public Object pull() {
        if (ended) return END;
        if (started) current = next.apply(current);
        started = true;
        ended = !hasNext.test(current);
        return ended ? END : current;
      }
    };
  }

  static Source intRange(int first, int last) {
    return new Source() {
      private int next = first;
      private boolean ended = first > last;

      public Object pull() {
        if (ended) return END;
        ended = next == last;
        return next++;
      }
    };
  }

  static Source longRange(long first, long last) {
    return new Source() {
      private long next = first;
      private boolean ended = first > last;

      public Object pull() {
        if (ended) return END;
        ended = next == last;
        return next++;
      }
    };
  }

  static Source slice(Source source, long skip, long limit) {
    return new Source() {
      // Doubles count exactly as far as any stream will run, and faster than longs.
      private double toSkip = skip;
      private double remaining = limit;

      public Object pull() {
        if (remaining-- <= 0) return END;
        for (; toSkip > 0; toSkip--) {
          if (source.pull() == END) return END;
        }
        return source.pull();
      }
    };
  }

  static <T> Source takeWhile(Source source, Predicate<T> test) {
    return new Source() {
      private boolean ended;

      public Object pull() {
        Object element = ended ? END : source.pull();
        ended = element == END || !test.test((T) element);
        return ended ? END : element;
      }
    };
  }

  static <T> Source flatMap(Source source, Function<T, ? extends BaseStream<?, ?>> function) {
    return new Source() {
      private BaseStream<?, ?> stream;
      private Source inner;

      public Object pull() {
        while (true) {
          if (stream != null) {
            Object element = inner.pull();
            if (element != END) return element;
            stream.close();
            stream = null;
          }
          Object outer = source.pull();
          if (outer == END) return END;
          stream = function.apply((T) outer);
          if (stream != null) inner = Pipeline.of(stream).take();
        }
      }
    };
  }
}
