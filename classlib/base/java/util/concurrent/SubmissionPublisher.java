package java.util.concurrent;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Hands each item that is submitted to all of its subscribers, through a buffer for each. */
public class SubmissionPublisher<T> implements Flow.Publisher<T>, AutoCloseable {

  private final Executor executor;
  private final int capacity;
  private final List<BufferedSubscription<T>> subscriptions = new CopyOnWriteArrayList<>();
  private volatile boolean isClosed;
  private Throwable failure;

  public SubmissionPublisher() {
    this(ForkJoinPool.commonPool(), Flow.defaultBufferSize());
  }

  public SubmissionPublisher(Executor executor, int capacity) {
    if (capacity <= 0) throw new IllegalArgumentException("capacity must be positive");
    this.executor = Objects.requireNonNull(executor);
    this.capacity = capacity == 1 ? 1 : Integer.highestOneBit(Math.min(capacity, 1 << 30) - 1) << 1;
  }

  public Executor getExecutor() {
    return executor;
  }

  public int getMaxBufferCapacity() {
    return capacity;
  }

  public void subscribe(Flow.Subscriber<? super T> subscriber) {
    BufferedSubscription<T> added = new BufferedSubscription<>(Objects.requireNonNull(subscriber), executor, capacity);
    subscriptions.add(added);
    if (isClosed) added.finish(failure);
    else added.wake();
  }

  public int getNumberOfSubscribers() {
    subscriptions.removeIf(BufferedSubscription::isEnded);
    return isClosed ? 0 : subscriptions.size();
  }

  public boolean hasSubscribers() {
    return getNumberOfSubscribers() > 0;
  }

  public synchronized int submit(T item) {
    Objects.requireNonNull(item);
    if (isClosed) throw new IllegalStateException("Closed");
    int lag = 0;
    for (BufferedSubscription<T> each : subscriptions) lag = Math.max(lag, each.put(item));
    return lag;
  }

  public void close() {
    finish(null);
  }

  public void closeExceptionally(Throwable cause) {
    finish(Objects.requireNonNull(cause));
  }

  private void finish(Throwable cause) {
    if (isClosed) return;
    failure = cause;
    isClosed = true;
    for (BufferedSubscription<T> each : subscriptions) each.finish(cause);
  }

  public boolean isClosed() {
    return isClosed;
  }

  public Throwable getClosedException() {
    return failure;
  }

  public CompletableFuture<Void> consume(Consumer<? super T> consumer) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    subscribe(
      new Flow.Subscriber<T>() {
        public void onSubscribe(Flow.Subscription subscription) {
          done.whenComplete((result, cause) -> subscription.cancel());
          subscription.request(Long.MAX_VALUE);
        }

        public void onNext(T item) {
          consumer.accept(item);
        }

        public void onError(Throwable cause) {
          done.completeExceptionally(cause);
        }

        public void onComplete() {
          done.complete(null);
        }
      }
    );
    return done;
  }
}
