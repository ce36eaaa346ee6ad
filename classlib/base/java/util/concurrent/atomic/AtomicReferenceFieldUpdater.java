package java.util.concurrent.atomic;

import java.lang.reflect.Field;

/** Updates a volatile field of any object atomically. */
public class AtomicReferenceFieldUpdater<T, V> {

  private final Field field;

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
}
