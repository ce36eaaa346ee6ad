package java.util.function;

/** A function that gives int values. */
@FunctionalInterface
public interface ToIntFunction<T> {
  int applyAsInt(T value);
}
