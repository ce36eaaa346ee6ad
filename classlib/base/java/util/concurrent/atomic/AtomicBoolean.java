package java.util.concurrent.atomic;

import java.io.Serializable;

/** A variable that is updated atomically. The VM never switches threads in code without loops or calls that block. */
public class AtomicBoolean implements Serializable {

  private volatile boolean value;

  public AtomicBoolean() {}

  public AtomicBoolean(boolean value) {
    this.value = value;
  }

  public final boolean get() {
    return value;
  }

  public final boolean getPlain() {
    return value;
  }

  public final boolean getAcquire() {
    return value;
  }

  public final boolean getOpaque() {
    return value;
  }

  public final void set(boolean value) {
    this.value = value;
  }

  public final void lazySet(boolean value) {
    this.value = value;
  }

  public final void setPlain(boolean value) {
    this.value = value;
  }

  public final void setRelease(boolean value) {
    this.value = value;
  }

  public final void setOpaque(boolean value) {
    this.value = value;
  }

  public final boolean getAndSet(boolean next) {
    boolean old = value;
    value = next;
    return old;
  }

  public final boolean compareAndSet(boolean expected, boolean next) {
    if (value != expected) return false;
    value = next;
    return true;
  }

  public final boolean weakCompareAndSet(boolean expected, boolean next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetPlain(boolean expected, boolean next) {
    return compareAndSet(expected, next);
  }

  public final boolean compareAndExchange(boolean expected, boolean next) {
    boolean old = value;
    compareAndSet(expected, next);
    return old;
  }

  public final boolean weakCompareAndSetVolatile(boolean expected, boolean next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetAcquire(boolean expected, boolean next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetRelease(boolean expected, boolean next) {
    return compareAndSet(expected, next);
  }

  public final boolean compareAndExchangeAcquire(boolean expected, boolean next) {
    return compareAndExchange(expected, next);
  }

  public final boolean compareAndExchangeRelease(boolean expected, boolean next) {
    return compareAndExchange(expected, next);
  }

  public String toString() {
    return String.valueOf(value);
  }
}
