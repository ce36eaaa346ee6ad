package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** An array whose elements are updated atomically, for the same reason as an AtomicInteger. */
public class AtomicIntegerArray implements Serializable {

  private final int[] values;

  public AtomicIntegerArray(int length) {
    values = new int[length];
  }

  public AtomicIntegerArray(int[] source) {
    this(source.length);
    System.arraycopy(source, 0, values, 0, source.length);
  }

  public final int length() {
    return values.length;
  }

  public final int get(int index) {
    return values[index];
  }

  public final void set(int index, int value) {
    values[index] = value;
  }

  public final void lazySet(int index, int value) {
    values[index] = value;
  }

  public final int getAndSet(int index, int next) {
    int old = values[index];
    values[index] = next;
    return old;
  }

  public final boolean compareAndSet(int index, int expected, int next) {
    if (values[index] != expected) return false;
    values[index] = next;
    return true;
  }

  public final boolean weakCompareAndSetPlain(int index, int expected, int next) {
    return compareAndSet(index, expected, next);
  }

  public final boolean weakCompareAndSetVolatile(int index, int expected, int next) {
    return compareAndSet(index, expected, next);
  }

  public final boolean weakCompareAndSetAcquire(int index, int expected, int next) {
    return compareAndSet(index, expected, next);
  }

  public final boolean weakCompareAndSetRelease(int index, int expected, int next) {
    return compareAndSet(index, expected, next);
  }

  public final int compareAndExchange(int index, int expected, int next) {
    int old = get(index);
    compareAndSet(index, expected, next);
    return old;
  }

  public final int compareAndExchangeAcquire(int index, int expected, int next) {
    return compareAndExchange(index, expected, next);
  }

  public final int compareAndExchangeRelease(int index, int expected, int next) {
    return compareAndExchange(index, expected, next);
  }

  public final int getPlain(int index) {
    return get(index);
  }

  public final int getOpaque(int index) {
    return get(index);
  }

  public final int getAcquire(int index) {
    return get(index);
  }

  public final void setPlain(int index, int value) {
    set(index, value);
  }

  public final void setOpaque(int index, int value) {
    set(index, value);
  }

  public final void setRelease(int index, int value) {
    set(index, value);
  }

  public String toString() {
    return Arrays.toString(values);
  }

  private int update(int index, IntUnaryOperator function, boolean giveOld) {
    while (true) {
      int old = values[index];
      int next = function.applyAsInt(old);
      if (compareAndSet(index, old, next)) return giveOld ? old : next;
    }
  }

  public final int getAndUpdate(int index, IntUnaryOperator function) {
    return update(index, function, true);
  }

  public final int updateAndGet(int index, IntUnaryOperator function) {
    return update(index, function, false);
  }

  public final int getAndAccumulate(int index, int operand, IntBinaryOperator function) {
    return update(index, old -> function.applyAsInt(old, operand), true);
  }

  public final int accumulateAndGet(int index, int operand, IntBinaryOperator function) {
    return update(index, old -> function.applyAsInt(old, operand), false);
  }

  public final int getAndIncrement(int index) {
    return values[index]++;
  }

  public final int getAndDecrement(int index) {
    return values[index]--;
  }

  public final int incrementAndGet(int index) {
    return ++values[index];
  }

  public final int decrementAndGet(int index) {
    return --values[index];
  }

  public final int addAndGet(int index, int delta) {
    return (values[index] += delta);
  }

  public final int getAndAdd(int index, int delta) {
    return addAndGet(index, delta) - delta;
  }

  public final boolean weakCompareAndSet(int index, int expected, int next) {
    return compareAndSet(index, expected, next);
  }
}
