package java.lang;

import evemaker.internal.WeakTable;
import java.util.Objects;
import java.util.function.Supplier;

/** A variable that has a separate value in each thread. */
public class ThreadLocal<T> {

  /** Stands for null among a thread's values. */
  private static final Object NULL = new Object();

  /** One thread's values. */
  static final class Values {

    final WeakTable<ThreadLocal<?>, Object> table = new WeakTable<>();
    InheritableThreadLocal.Heritage heritage;
  }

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
    Object stored = values().table.get(this);
    if (stored != null) return unmasked(stored);
    T initial = initialValue();
    store(values(), initial);
    return initial;
  }

  public void set(T value) {
    store(values(), value);
  }

  public void remove() {
    values().table.put(this, null);
  }

  void store(Values values, T value) {
    values.table.put(this, value == null ? NULL : value);
  }

  final T unmasked(Object stored) {
    return stored == NULL ? null : (T) stored;
  }

  private static Values values() {
    Thread thread = Thread.currentThread();
    if (thread.threadLocals == null) thread.threadLocals = new Values();
    return (Values) thread.threadLocals;
  }

  /** The values that a new thread starts with, given those of the thread that creates it. */
  static Object inheritedFrom(Object parentValues) {
    Values parent = (Values) parentValues;
    return parent.heritage == null ? null : parent.heritage.passOn(parent);
  }
}
