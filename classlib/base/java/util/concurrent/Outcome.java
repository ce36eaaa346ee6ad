package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.io.Serializable;

/** The value or failure that a future ends with, set once. */
final class Outcome<V> implements Serializable {

  volatile boolean done;
  V value;
  Throwable failure;
  boolean cancelled;

  synchronized boolean settle(V value, Throwable failure, boolean cancelled) {
    if (done) return false;
    this.value = value;
    this.failure = failure;
    this.cancelled = cancelled;
    done = true;
    notifyAll();
    return true;
  }

  boolean cancel() {
    return !done && settle(null, new CancellationException(), true);
  }

  void join() {
    if (!done) Waits.uninterruptibly(this, () -> done);
  }

  V get() throws InterruptedException, ExecutionException {
    if (!done) Waits.interruptibly(this, Waits.FOREVER, () -> done);
    if (cancelled) throw (CancellationException) failure;
    if (failure != null) {
      throw new ExecutionException(
        failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure
      );
    }
    return value;
  }

  V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
    if (!done && !Waits.interruptibly(this, unit.toNanos(time), () -> done)) throw new TimeoutException();
    return get();
  }

  /** The result of a future that is done, whether or not this thread is interrupted. */
  static <V> V ofDone(Future<V> future) throws ExecutionException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      try {
        return ofDone(future);
      } finally {
        Thread.currentThread().interrupt();
      }
    }
  }

  static Throwable failureOf(Future<?> future) {
    try {
      ofDone(future);
      return null;
    } catch (ExecutionException e) {
      return e.getCause();
    }
  }
}
