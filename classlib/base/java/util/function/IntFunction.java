package java.util.function;

/** A function of int values. */
@FunctionalInterface
public interface IntFunction<R> {
  R apply(int value);
}
