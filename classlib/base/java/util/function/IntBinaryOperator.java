package java.util.function;

/** A function of two int values. */
@FunctionalInterface
public interface IntBinaryOperator {
  int applyAsInt(int a, int b);
}
