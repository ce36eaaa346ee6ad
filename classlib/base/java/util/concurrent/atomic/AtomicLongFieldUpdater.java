package java.util.concurrent.atomic;

import java.lang.reflect.Field;

/** Updates a volatile field of any object atomically. */
public class AtomicLongFieldUpdater<T> {

  private final Field field;

  private AtomicLongFieldUpdater(Field field) {
    this.field = field;
  }

  public static <T> AtomicLongFieldUpdater<T> newUpdater(Class<T> owner, String name) {
    return new AtomicLongFieldUpdater<>(VolatileFields.find(owner, name));
  }

  public long get(T target) {
    return (Long) VolatileFields.read(field, target);
  }

  public synchronized void set(T target, long value) {
    VolatileFields.write(field, target, value);
  }

  public void lazySet(T target, long value) {
    set(target, value);
  }

  public synchronized long getAndSet(T target, long next) {
    long old = get(target);
    set(target, next);
    return old;
  }

  public synchronized boolean compareAndSet(T target, long expected, long next) {
    if (get(target) != expected) return false;
    set(target, next);
    return true;
  }

  public synchronized long getAndAdd(T target, long delta) {
    return getAndSet(target, get(target) + delta);
  }

  public long addAndGet(T target, long delta) {
    return getAndAdd(target, delta) + delta;
  }

  public long getAndIncrement(T target) {
    return getAndAdd(target, 1);
  }

  public long getAndDecrement(T target) {
    return getAndAdd(target, -1);
  }

  public long incrementAndGet(T target) {
    return addAndGet(target, 1);
  }

  public long decrementAndGet(T target) {
    return addAndGet(target, -1);
  }
}
