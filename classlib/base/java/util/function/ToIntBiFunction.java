package java.util.function;

/** A function of two objects that gives int values. */
@FunctionalInterface
public interface ToIntBiFunction<T, U> {
  int applyAsInt(T a, U b);
}
