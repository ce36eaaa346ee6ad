package java.util.function;

/** A function of long values. */
@FunctionalInterface
public interface LongFunction<R> {
  R apply(long value);
}
