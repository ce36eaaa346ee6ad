package java.lang;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** A variable that has a separate value in each thread. */
public class ThreadLocal<T> {

  public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> supplier) {
    Objects.requireNonNull(supplier);
    return new ThreadLocal<S>() {
      protected S initialValue() {
        return supplier.get();
      }
    };
  }

  protected T initialValue() {
    return null;
  }

  public T get() {
    Map<ThreadLocal<?>, Object> values = values();
    Object value = values.get(this);
    if (value != null || values.containsKey(this)) return (T) value;
    T initial = initialValue();
    values.put(this, initial);
    return initial;
  }

  public void set(T value) {
    values().put(this, value);
  }

  public void remove() {
    values().remove(this);
  }

  private static Map<ThreadLocal<?>, Object> values() {
    Thread thread = Thread.currentThread();
    if (thread.threadLocals == null) thread.threadLocals = new IdentityHashMap<Object, Object>();
    return (Map<ThreadLocal<?>, Object>) thread.threadLocals;
  }

  /** The values that a new thread starts with, given those of the thread that creates it. */
  static Object inheritedFrom(Object parentValues) {
    Map<Object, Object> inherited = new IdentityHashMap<>();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) parentValues).entrySet()) {
      if (entry.getKey() instanceof InheritableThreadLocal) {
        InheritableThreadLocal<Object> local = (InheritableThreadLocal<Object>) entry.getKey();
        inherited.put(local, local.childValue(entry.getValue()));
      }
    }
    return inherited;
  }
}
