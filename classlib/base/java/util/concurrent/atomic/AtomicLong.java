package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** A variable that is updated atomically. The VM never switches threads in code without loops or calls that block. */
public class AtomicLong extends Number implements Serializable {

  private volatile long value;

  public AtomicLong() {}

  public AtomicLong(long value) {
    this.value = value;
  }

  public final long get() {
    return value;
  }

  public final long getPlain() {
    return value;
  }

  public final long getAcquire() {
    return value;
  }

  public final long getOpaque() {
    return value;
  }

  public final void set(long value) {
    this.value = value;
  }

  public final void lazySet(long value) {
    this.value = value;
  }

  public final void setPlain(long value) {
    this.value = value;
  }

  public final void setRelease(long value) {
    this.value = value;
  }

  public final void setOpaque(long value) {
    this.value = value;
  }

  public final long getAndSet(long next) {
    long old = value;
    value = next;
    return old;
  }

  public final boolean compareAndSet(long expected, long next) {
    if (value != expected) return false;
    value = next;
    return true;
  }

  public final boolean weakCompareAndSet(long expected, long next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetPlain(long expected, long next) {
    return compareAndSet(expected, next);
  }

  public final long compareAndExchange(long expected, long next) {
    long old = value;
    compareAndSet(expected, next);
    return old;
  }

  public final boolean weakCompareAndSetVolatile(long expected, long next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetAcquire(long expected, long next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetRelease(long expected, long next) {
    return compareAndSet(expected, next);
  }

  public final long compareAndExchangeAcquire(long expected, long next) {
    return compareAndExchange(expected, next);
  }

  public final long compareAndExchangeRelease(long expected, long next) {
    return compareAndExchange(expected, next);
  }

  public String toString() {
    return String.valueOf(value);
  }

  private long update(LongUnaryOperator function, boolean giveOld) {
    while (true) {
      long old = value;
      long next = function.applyAsLong(old);
      if (compareAndSet(old, next)) return giveOld ? old : next;
    }
  }

  public final long getAndUpdate(LongUnaryOperator function) {
    return update(function, true);
  }

  public final long updateAndGet(LongUnaryOperator function) {
    return update(function, false);
  }

  public final long getAndAccumulate(long operand, LongBinaryOperator function) {
    return update(old -> function.applyAsLong(old, operand), true);
  }

  public final long accumulateAndGet(long operand, LongBinaryOperator function) {
    return update(old -> function.applyAsLong(old, operand), false);
  }

  public final long getAndIncrement() {
    return value++;
  }

  public final long getAndDecrement() {
    return value--;
  }

  public final long incrementAndGet() {
    return ++value;
  }

  public final long decrementAndGet() {
    return --value;
  }

  public final long addAndGet(long delta) {
    return (value += delta);
  }

  public final long getAndAdd(long delta) {
    return addAndGet(delta) - delta;
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return value;
  }

  public float floatValue() {
    return (float) value;
  }

  public double doubleValue() {
    return (double) value;
  }
}
