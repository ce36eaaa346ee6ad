package java.util.function;

/** A function that gives long values. */
@FunctionalInterface
public interface ToLongFunction<T> {
  long applyAsLong(T value);
}
