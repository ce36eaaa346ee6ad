package java.util.function;

/** A function of double values. */
@FunctionalInterface
public interface DoubleFunction<R> {
  R apply(double value);
}
