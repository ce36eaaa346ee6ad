package java.util.concurrent;

import java.util.Objects;

/** A completion service over an executor. */
public class ExecutorCompletionService<V> implements CompletionService<V> {

  private final Executor executor;
  private final BlockingQueue<Future<V>> ended;

  public ExecutorCompletionService(Executor executor) {
    this(executor, new LinkedBlockingQueue<>());
  }

  public ExecutorCompletionService(Executor executor, BlockingQueue<Future<V>> ended) {
    this.executor = Objects.requireNonNull(executor);
    this.ended = ended;
  }

  public Future<V> submit(Callable<V> task) {
    FutureTask<V> future = new FutureTask<V>(task) {
      protected void done() {
        ended.add(this);
      }
    };
    executor.execute(future);
    return future;
  }

  public Future<V> submit(Runnable task, V result) {
    return submit(Executors.callable(task, result));
  }

  public Future<V> take() throws InterruptedException {
    return ended.take();
  }

  public Future<V> poll() {
    return ended.poll();
  }

  public Future<V> poll(long time, TimeUnit unit) throws InterruptedException {
    return ended.poll(time, unit);
  }
}
