package java.util.function;

/** An action on an object and one double. */
@FunctionalInterface
public interface ObjDoubleConsumer<T> {
  void accept(T object, double value);
}
