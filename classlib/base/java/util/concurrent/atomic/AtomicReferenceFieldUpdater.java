package java.util.concurrent.atomic;

import java.lang.reflect.Field;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Updates a volatile field of any object atomically. */
public class AtomicReferenceFieldUpdater<T, V> {

  private final Field field;

  /** For a subclass that overrides the accesses. */
  protected AtomicReferenceFieldUpdater() {
    this(null);
  }

  private AtomicReferenceFieldUpdater(Field field) {
    this.field = field;
  }

  public static <T, V> AtomicReferenceFieldUpdater<T, V> newUpdater(Class<T> owner, Class<V> type, String name) {
    return new AtomicReferenceFieldUpdater<>(VolatileFields.find(owner, name));
  }

  public V get(T target) {
    return (V) VolatileFields.read(field, target);
  }

  public synchronized void set(T target, V value) {
    VolatileFields.write(field, target, value);
  }

  public void lazySet(T target, V value) {
    set(target, value);
  }

  public synchronized V getAndSet(T target, V next) {
    V old = get(target);
    set(target, next);
    return old;
  }

  public synchronized boolean compareAndSet(T target, V expected, V next) {
    if (get(target) != expected) return false;
    set(target, next);
    return true;
  }

  public boolean weakCompareAndSet(T target, V expected, V next) {
    return compareAndSet(target, expected, next);
  }

  public final V getAndUpdate(T target, UnaryOperator<V> function) {
    return update(target, function, true);
  }

  public final V updateAndGet(T target, UnaryOperator<V> function) {
    return update(target, function, false);
  }

  public final V getAndAccumulate(T target, V operand, BinaryOperator<V> function) {
    return update(target, old -> function.apply(old, operand), true);
  }

  public final V accumulateAndGet(T target, V operand, BinaryOperator<V> function) {
    return update(target, old -> function.apply(old, operand), false);
  }

  private V update(T target, UnaryOperator<V> function, boolean giveOld) {
    while (true) {
      V old = get(target);
      V next = function.apply(old);
      if (compareAndSet(target, old, next)) return giveOld ? old : next;
    }
  }
}
