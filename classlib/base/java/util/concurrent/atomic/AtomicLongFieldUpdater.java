package java.util.concurrent.atomic;

import java.lang.reflect.Field;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** Updates a volatile field of any object atomically. */
public class AtomicLongFieldUpdater<T> {

  private final Field field;

  /** For a subclass that overrides the accesses. */
  protected AtomicLongFieldUpdater() {
    this(null);
  }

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

  public boolean weakCompareAndSet(T target, long expected, long next) {
    return compareAndSet(target, expected, next);
  }

  public final long getAndUpdate(T target, LongUnaryOperator function) {
    return update(target, function, true);
  }

  public final long updateAndGet(T target, LongUnaryOperator function) {
    return update(target, function, false);
  }

  public final long getAndAccumulate(T target, long operand, LongBinaryOperator function) {
    return update(target, old -> function.applyAsLong(old, operand), true);
  }

  public final long accumulateAndGet(T target, long operand, LongBinaryOperator function) {
    return update(target, old -> function.applyAsLong(old, operand), false);
  }

  private long update(T target, LongUnaryOperator function, boolean giveOld) {
    while (true) {
      long old = get(target);
      long next = function.applyAsLong(old);
      if (compareAndSet(target, old, next)) return giveOld ? old : next;
    }
  }
}
