package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A variable that is updated atomically. The VM never switches threads in code without loops or calls that block. */
public class AtomicReference<V> implements Serializable {

  private volatile V value;

  public AtomicReference() {}

  public AtomicReference(V value) {
    this.value = value;
  }

  public final V get() {
    return value;
  }

  public final V getPlain() {
    return value;
  }

  public final V getAcquire() {
    return value;
  }

  public final V getOpaque() {
    return value;
  }

  public final void set(V value) {
    this.value = value;
  }

  public final void lazySet(V value) {
    this.value = value;
  }

  public final void setPlain(V value) {
    this.value = value;
  }

  public final void setRelease(V value) {
    this.value = value;
  }

  public final void setOpaque(V value) {
    this.value = value;
  }

  public final V getAndSet(V next) {
    V old = value;
    value = next;
    return old;
  }

  public final boolean compareAndSet(V expected, V next) {
    if (value != expected) return false;
    value = next;
    return true;
  }

  public final boolean weakCompareAndSet(V expected, V next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetPlain(V expected, V next) {
    return compareAndSet(expected, next);
  }

  public final V compareAndExchange(V expected, V next) {
    V old = value;
    compareAndSet(expected, next);
    return old;
  }

  public final boolean weakCompareAndSetVolatile(V expected, V next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetAcquire(V expected, V next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetRelease(V expected, V next) {
    return compareAndSet(expected, next);
  }

  public final V compareAndExchangeAcquire(V expected, V next) {
    return compareAndExchange(expected, next);
  }

  public final V compareAndExchangeRelease(V expected, V next) {
    return compareAndExchange(expected, next);
  }

  public String toString() {
    return String.valueOf(value);
  }

  private V update(UnaryOperator<V> function, boolean giveOld) {
    while (true) {
      V old = value;
      V next = function.apply(old);
      if (compareAndSet(old, next)) return giveOld ? old : next;
    }
  }

  public final V getAndUpdate(UnaryOperator<V> function) {
    return update(function, true);
  }

  public final V updateAndGet(UnaryOperator<V> function) {
    return update(function, false);
  }

  public final V getAndAccumulate(V operand, BinaryOperator<V> function) {
    return update(old -> function.apply(old, operand), true);
  }

  public final V accumulateAndGet(V operand, BinaryOperator<V> function) {
    return update(old -> function.apply(old, operand), false);
  }
}
