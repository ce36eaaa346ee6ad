package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.util.ArrayDeque;

/** The items that wait for one subscriber, which a task delivers in order as they are asked for. */
final class BufferedSubscription<T> implements Flow.Subscription {

  final Flow.Subscriber<? super T> subscriber;
  private final Executor executor;
  private final int capacity;
  private final ArrayDeque<T> items = new ArrayDeque<>();
  private long demand;
  private boolean isStarted;
  private boolean isRunning;
  private boolean isComplete;
  private boolean isEnded;
  private Throwable failure;

  BufferedSubscription(Flow.Subscriber<? super T> subscriber, Executor executor, int capacity) {
    this.subscriber = subscriber;
    this.executor = executor;
    this.capacity = capacity;
  }

  boolean isEnded() {
    return isEnded;
  }

  /** Waits for room. Returns how many items wait now. */
  int put(T item) {
    int waiting;
    synchronized (this) {
      Waits.uninterruptibly(this, () -> isEnded || items.size() < capacity);
      if (!isEnded) items.add(item);
      waiting = items.size();
    }
    wake();
    return waiting;
  }

  /** A failure overtakes the items that wait. */
  void finish(Throwable cause) {
    isComplete = true;
    if (failure == null) failure = cause;
    wake();
  }

  public void request(long count) {
    if (count <= 0) {
      finish(new IllegalArgumentException("non-positive subscription request"));
      return;
    }
    demand = demand + count < 0 ? Long.MAX_VALUE : demand + count;
    wake();
  }

  public synchronized void cancel() {
    isEnded = true;
    items.clear();
    notifyAll();
  }

  void wake() {
    synchronized (this) {
      if (isRunning) return;
      isRunning = true;
    }
    executor.execute(this::deliver);
  }

  private void deliver() {
    for (Runnable signal; (signal = nextSignal()) != null; ) {
      try {
        signal.run();
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      }
    }
  }

  private synchronized Runnable nextSignal() {
    if (!isStarted) {
      isStarted = true;
      return () -> subscriber.onSubscribe(this);
    }
    if (!isEnded && (failure != null || (isComplete && items.isEmpty()))) {
      cancel();
      return failure == null ? subscriber::onComplete : () -> subscriber.onError(failure);
    }
    isRunning = demand > 0 && !items.isEmpty();
    if (!isRunning) return null;
    demand--;
    T item = items.poll();
    notifyAll();
    return () -> subscriber.onNext(item);
  }
}
