package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** A variable that is updated atomically. The VM never switches threads in code without loops or calls that block. */
public class AtomicInteger extends Number implements Serializable {

  private volatile int value;

  public AtomicInteger() {}

  public AtomicInteger(int value) {
    this.value = value;
  }

  public final int get() {
    return value;
  }

  public final int getPlain() {
    return value;
  }

  public final int getAcquire() {
    return value;
  }

  public final int getOpaque() {
    return value;
  }

  public final void set(int value) {
    this.value = value;
  }

  public final void lazySet(int value) {
    this.value = value;
  }

  public final void setPlain(int value) {
    this.value = value;
  }

  public final void setRelease(int value) {
    this.value = value;
  }

  public final void setOpaque(int value) {
    this.value = value;
  }

  public final int getAndSet(int next) {
    int old = value;
    value = next;
    return old;
  }

  public final boolean compareAndSet(int expected, int next) {
    if (value != expected) return false;
    value = next;
    return true;
  }

  public final boolean weakCompareAndSet(int expected, int next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetPlain(int expected, int next) {
    return compareAndSet(expected, next);
  }

  public final int compareAndExchange(int expected, int next) {
    int old = value;
    compareAndSet(expected, next);
    return old;
  }

  public final boolean weakCompareAndSetVolatile(int expected, int next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetAcquire(int expected, int next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetRelease(int expected, int next) {
    return compareAndSet(expected, next);
  }

  public final int compareAndExchangeAcquire(int expected, int next) {
    return compareAndExchange(expected, next);
  }

  public final int compareAndExchangeRelease(int expected, int next) {
    return compareAndExchange(expected, next);
  }

  public String toString() {
    return String.valueOf(value);
  }

  private int update(IntUnaryOperator function, boolean giveOld) {
    while (true) {
      int old = value;
      int next = function.applyAsInt(old);
      if (compareAndSet(old, next)) return giveOld ? old : next;
    }
  }

  public final int getAndUpdate(IntUnaryOperator function) {
    return update(function, true);
  }

  public final int updateAndGet(IntUnaryOperator function) {
    return update(function, false);
  }

  public final int getAndAccumulate(int operand, IntBinaryOperator function) {
    return update(old -> function.applyAsInt(old, operand), true);
  }

  public final int accumulateAndGet(int operand, IntBinaryOperator function) {
    return update(old -> function.applyAsInt(old, operand), false);
  }

  public final int getAndIncrement() {
    return value++;
  }

  public final int getAndDecrement() {
    return value--;
  }

  public final int incrementAndGet() {
    return ++value;
  }

  public final int decrementAndGet() {
    return --value;
  }

  public final int addAndGet(int delta) {
    return (value += delta);
  }

  public final int getAndAdd(int delta) {
    return addAndGet(delta) - delta;
  }

  public int intValue() {
    return value;
  }

  public long longValue() {
    return (long) value;
  }

  public float floatValue() {
    return (float) value;
  }

  public double doubleValue() {
    return (double) value;
  }
}
