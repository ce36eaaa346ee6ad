package java.util.function;

/** A function of two objects that gives double values. */
@FunctionalInterface
public interface ToDoubleBiFunction<T, U> {
  double applyAsDouble(T a, U b);
}
