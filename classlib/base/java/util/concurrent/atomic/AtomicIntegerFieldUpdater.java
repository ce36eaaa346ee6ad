package java.util.concurrent.atomic;

import java.lang.reflect.Field;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** Updates a volatile field of any object atomically. */
public class AtomicIntegerFieldUpdater<T> {

  private final Field field;

  /** For a subclass that overrides the accesses. */
  protected AtomicIntegerFieldUpdater() {
    this(null);
  }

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

  public boolean weakCompareAndSet(T target, int expected, int next) {
    return compareAndSet(target, expected, next);
  }

  public final int getAndUpdate(T target, IntUnaryOperator function) {
    return update(target, function, true);
  }

  public final int updateAndGet(T target, IntUnaryOperator function) {
    return update(target, function, false);
  }

  public final int getAndAccumulate(T target, int operand, IntBinaryOperator function) {
    return update(target, old -> function.applyAsInt(old, operand), true);
  }

  public final int accumulateAndGet(T target, int operand, IntBinaryOperator function) {
    return update(target, old -> function.applyAsInt(old, operand), false);
  }

  private int update(T target, IntUnaryOperator function, boolean giveOld) {
    while (true) {
      int old = get(target);
      int next = function.applyAsInt(old);
      if (compareAndSet(target, old, next)) return giveOld ? old : next;
    }
  }
}
