package java.util.function;

/** A function of two objects that gives long values. */
@FunctionalInterface
public interface ToLongBiFunction<T, U> {
  long applyAsLong(T a, U b);
}
