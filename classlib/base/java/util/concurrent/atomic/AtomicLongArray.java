package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** An array whose elements are updated atomically, for the same reason as an AtomicLong. */
public class AtomicLongArray implements Serializable {

  private final long[] values;

  public AtomicLongArray(int length) {
    values = new long[length];
  }

  public AtomicLongArray(long[] source) {
    this(source.length);
    System.arraycopy(source, 0, values, 0, source.length);
  }

  public final int length() {
    return values.length;
  }

  public final long get(int index) {
    return values[index];
  }

  public final void set(int index, long value) {
    values[index] = value;
  }

  public final void lazySet(int index, long value) {
    values[index] = value;
  }

  public final long getAndSet(int index, long next) {
    long old = values[index];
    values[index] = next;
    return old;
  }

  public final boolean compareAndSet(int index, long expected, long next) {
    if (values[index] != expected) return false;
    values[index] = next;
    return true;
  }

  public final boolean weakCompareAndSetPlain(int index, long expected, long next) {
    return compareAndSet(index, expected, next);
  }

  public final boolean weakCompareAndSetVolatile(int index, long expected, long next) {
    return compareAndSet(index, expected, next);
  }

  public final boolean weakCompareAndSetAcquire(int index, long expected, long next) {
    return compareAndSet(index, expected, next);
  }

  public final boolean weakCompareAndSetRelease(int index, long expected, long next) {
    return compareAndSet(index, expected, next);
  }

  public final long compareAndExchange(int index, long expected, long next) {
    long old = get(index);
    compareAndSet(index, expected, next);
    return old;
  }

  public final long compareAndExchangeAcquire(int index, long expected, long next) {
    return compareAndExchange(index, expected, next);
  }

  public final long compareAndExchangeRelease(int index, long expected, long next) {
    return compareAndExchange(index, expected, next);
  }

  public final long getPlain(int index) {
    return get(index);
  }

  public final long getOpaque(int index) {
    return get(index);
  }

  public final long getAcquire(int index) {
    return get(index);
  }

  public final void setPlain(int index, long value) {
    set(index, value);
  }

  public final void setOpaque(int index, long value) {
    set(index, value);
  }

  public final void setRelease(int index, long value) {
    set(index, value);
  }

  public String toString() {
    return Arrays.toString(values);
  }

  private long update(int index, LongUnaryOperator function, boolean giveOld) {
    while (true) {
      long old = values[index];
      long next = function.applyAsLong(old);
      if (compareAndSet(index, old, next)) return giveOld ? old : next;
    }
  }

  public final long getAndUpdate(int index, LongUnaryOperator function) {
    return update(index, function, true);
  }

  public final long updateAndGet(int index, LongUnaryOperator function) {
    return update(index, function, false);
  }

  public final long getAndAccumulate(int index, long operand, LongBinaryOperator function) {
    return update(index, old -> function.applyAsLong(old, operand), true);
  }

  public final long accumulateAndGet(int index, long operand, LongBinaryOperator function) {
    return update(index, old -> function.applyAsLong(old, operand), false);
  }

  public final long getAndIncrement(int index) {
    return values[index]++;
  }

  public final long getAndDecrement(int index) {
    return values[index]--;
  }

  public final long incrementAndGet(int index) {
    return ++values[index];
  }

  public final long decrementAndGet(int index) {
    return --values[index];
  }

  public final long addAndGet(int index, long delta) {
    return (values[index] += delta);
  }

  public final long getAndAdd(int index, long delta) {
    return addAndGet(index, delta) - delta;
  }

  public final boolean weakCompareAndSet(int index, long expected, long next) {
    return compareAndSet(index, expected, next);
  }
}
