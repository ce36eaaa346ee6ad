package java.util.concurrent.atomic;

import java.lang.reflect.Field;

/** Updates a volatile field of any object atomically. */
public class AtomicIntegerFieldUpdater<T> {

  private final Field field;

  private AtomicIntegerFieldUpdater(Field field) {
    this.field = field;
  }

  public static <T> AtomicIntegerFieldUpdater<T> newUpdater(Class<T> owner, String name) {
    return new AtomicIntegerFieldUpdater<>(VolatileFields.find(owner, name));
  }

  public int get(T target) {
    return (Integer) VolatileFields.read(field, target);
  }

  public synchronized void set(T target, int value) {
    VolatileFields.write(field, target, value);
  }

  public void lazySet(T target, int value) {
    set(target, value);
  }

  public synchronized int getAndSet(T target, int next) {
    int old = get(target);
    set(target, next);
    return old;
  }

  public synchronized boolean compareAndSet(T target, int expected, int next) {
    if (get(target) != expected) return false;
    set(target, next);
    return true;
  }

  public synchronized int getAndAdd(T target, int delta) {
    return getAndSet(target, get(target) + delta);
  }

  public int addAndGet(T target, int delta) {
    return getAndAdd(target, delta) + delta;
  }

  public int getAndIncrement(T target) {
    return getAndAdd(target, 1);
  }

  public int getAndDecrement(T target) {
    return getAndAdd(target, -1);
  }

  public int incrementAndGet(T target) {
    return addAndGet(target, 1);
  }

  public int decrementAndGet(T target) {
    return addAndGet(target, -1);
  }
}
