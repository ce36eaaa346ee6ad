package java.util.concurrent;

import java.util.Objects;

/** A task that keeps its result. */
public class FutureTask<V> implements RunnableFuture<V> {

  private final Outcome<V> outcome = new Outcome<>();
  private final Callable<V> task;
  private Thread runner;

  public FutureTask(Callable<V> task) {
    this.task = Objects.requireNonNull(task);
  }

  public FutureTask(Runnable task, V result) {
    this(Executors.callable(task, result));
  }

  public void run() {
    attempt(true);
  }

  protected boolean runAndReset() {
    return attempt(false);
  }

  private boolean attempt(boolean keepResult) {
    if (outcome.done || runner != null) return false;
    runner = Thread.currentThread();
    try {
      V value = task.call();
      if (keepResult) set(value);
    } catch (Throwable e) {
      setException(e);
    } finally {
      runner = null;
    }
    return !outcome.done;
  }

  protected void set(V value) {
    if (outcome.settle(value, null, false)) done();
  }

  protected void setException(Throwable failure) {
    if (outcome.settle(null, failure, false)) done();
  }

  /** For subclasses to learn that the task has ended. */
  protected void done() {}

  public boolean cancel(boolean interrupt) {
    if (!outcome.cancel()) return false;
    if (interrupt && runner != null) runner.interrupt();
    done();
    return true;
  }

  public boolean isCancelled() {
    return outcome.cancelled;
  }

  public boolean isDone() {
    return outcome.done;
  }

  public V get() throws InterruptedException, ExecutionException {
    return outcome.get();
  }

  public V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
    return outcome.get(time, unit);
  }
}
