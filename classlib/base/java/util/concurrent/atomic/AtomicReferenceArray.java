package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** An array whose elements are updated atomically, for the same reason as an AtomicReference. */
public class AtomicReferenceArray<V> implements Serializable {

  private final V[] values;

  public AtomicReferenceArray(int length) {
    values = (V[]) new Object[length];
  }

  public AtomicReferenceArray(V[] source) {
    this(source.length);
    System.arraycopy(source, 0, values, 0, source.length);
  }

  public final int length() {
    return values.length;
  }

  public final V get(int index) {
    return values[index];
  }

  public final void set(int index, V value) {
    values[index] = value;
  }

  public final void lazySet(int index, V value) {
    values[index] = value;
  }

  public final V getAndSet(int index, V next) {
    V old = values[index];
    values[index] = next;
    return old;
  }

  public final boolean compareAndSet(int index, V expected, V next) {
    if (values[index] != expected) return false;
    values[index] = next;
    return true;
  }

  public final boolean weakCompareAndSet(int index, V expected, V next) {
    return compareAndSet(index, expected, next);
  }

  public final boolean weakCompareAndSetPlain(int index, V expected, V next) {
    return compareAndSet(index, expected, next);
  }

  public final boolean weakCompareAndSetVolatile(int index, V expected, V next) {
    return compareAndSet(index, expected, next);
  }

  public final boolean weakCompareAndSetAcquire(int index, V expected, V next) {
    return compareAndSet(index, expected, next);
  }

  public final boolean weakCompareAndSetRelease(int index, V expected, V next) {
    return compareAndSet(index, expected, next);
  }

  public final V compareAndExchange(int index, V expected, V next) {
    V old = get(index);
    compareAndSet(index, expected, next);
    return old;
  }

  public final V compareAndExchangeAcquire(int index, V expected, V next) {
    return compareAndExchange(index, expected, next);
  }

  public final V compareAndExchangeRelease(int index, V expected, V next) {
    return compareAndExchange(index, expected, next);
  }

  public final V getPlain(int index) {
    return get(index);
  }

  public final V getOpaque(int index) {
    return get(index);
  }

  public final V getAcquire(int index) {
    return get(index);
  }

  public final void setPlain(int index, V value) {
    set(index, value);
  }

  public final void setOpaque(int index, V value) {
    set(index, value);
  }

  public final void setRelease(int index, V value) {
    set(index, value);
  }

  public String toString() {
    return Arrays.toString(values);
  }

  private V update(int index, UnaryOperator<V> function, boolean giveOld) {
    while (true) {
      V old = values[index];
      V next = function.apply(old);
      if (compareAndSet(index, old, next)) return giveOld ? old : next;
    }
  }

  public final V getAndUpdate(int index, UnaryOperator<V> function) {
    return update(index, function, true);
  }

  public final V updateAndGet(int index, UnaryOperator<V> function) {
    return update(index, function, false);
  }

  public final V getAndAccumulate(int index, V operand, BinaryOperator<V> function) {
    return update(index, old -> function.apply(old, operand), true);
  }

  public final V accumulateAndGet(int index, V operand, BinaryOperator<V> function) {
    return update(index, old -> function.apply(old, operand), false);
  }
}
