package java.util.concurrent;

import evemaker.internal.concurrent.Waits;

/** A place where two threads swap values. */
public class Exchanger<V> {

  private final Object lock = new Object();
  private Object[] offered;

  public V exchange(V value) throws InterruptedException {
    try {
      return exchange(value, Waits.FOREVER, TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new InternalError(e);
    }
  }

  public V exchange(V value, long time, TimeUnit unit) throws InterruptedException, TimeoutException {
    synchronized (lock) {
      if (offered != null) {
        V theirs = (V) offered[0];
        offered[0] = value;
        offered = null;
        lock.notifyAll();
        return theirs;
      }
      Object[] own = { value };
      offered = own;
      try {
        if (!Waits.interruptibly(lock, unit.toNanos(time), () -> offered != own)) throw new TimeoutException();
        return (V) own[0];
      } finally {
        if (offered == own) offered = null;
      }
    }
  }
}
