package java.util.concurrent;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;

/** A task that can start subtasks. Whoever joins one that has not begun runs it there and then. */
public abstract class ForkJoinTask<V> implements Future<V>, Serializable {

  private Outcome<V> outcome = new Outcome<>();
  private boolean claimed;
  transient ForkJoinPool pool;
  transient Runnable ticket;

  public abstract V getRawResult();

  protected abstract void setRawResult(V value);

  protected abstract boolean exec();

  final void runOnce() {
    if (claimed || outcome.done) return;
    claimed = true;
    if (pool != null) pool.withdraw(ticket);
    try {
      if (exec()) outcome.settle(getRawResult(), null, false);
    } catch (Throwable e) {
      completeExceptionally(e);
    }
  }

  public final ForkJoinTask<V> fork() {
    ForkJoinPool.current().execute(this);
    return this;
  }

  public final void quietlyJoin() {
    if (pool != null && pool == ForkJoinPool.current()) runOnce();
    outcome.join();
  }

  public final V join() {
    quietlyJoin();
    if (outcome.failure instanceof Error) throw (Error) outcome.failure;
    if (outcome.failure instanceof RuntimeException) throw (RuntimeException) outcome.failure;
    if (outcome.failure != null) throw new RuntimeException(outcome.failure);
    return outcome.value;
  }

  public final V invoke() {
    runOnce();
    return join();
  }

  public static void invokeAll(ForkJoinTask<?> a, ForkJoinTask<?> b) {
    b.fork();
    a.invoke();
    b.join();
  }

  public static void invokeAll(ForkJoinTask<?>... tasks) {
    invokeAll(Arrays.asList(tasks));
  }

  public static <T extends ForkJoinTask<?>> Collection<T> invokeAll(Collection<T> tasks) {
    for (T task : tasks) task.fork();
    for (T task : tasks) task.join();
    return tasks;
  }

  public final V get() throws InterruptedException, ExecutionException {
    if (pool == ForkJoinPool.current()) runOnce();
    return outcome.get();
  }

  public final V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
    return outcome.get(time, unit);
  }

  public boolean cancel(boolean interrupt) {
    return outcome.cancel() || outcome.cancelled;
  }

  public final boolean isDone() {
    return outcome.done;
  }

  public final boolean isCancelled() {
    return outcome.cancelled;
  }

  public final boolean isCompletedNormally() {
    return outcome.done && outcome.failure == null;
  }

  public final boolean isCompletedAbnormally() {
    return outcome.failure != null;
  }

  public final Throwable getException() {
    return outcome.failure;
  }

  public void complete(V value) {
    setRawResult(value);
    outcome.settle(value, null, false);
  }

  public void completeExceptionally(Throwable failure) {
    outcome.settle(null, failure, false);
  }

  public void reinitialize() {
    outcome = new Outcome<>();
    claimed = false;
  }

  public static ForkJoinPool getPool() {
    return ForkJoinPool.OWNER.get();
  }

  public static boolean inForkJoinPool() {
    return getPool() != null;
  }

  public static ForkJoinTask<?> adapt(Runnable task) {
    return adapt(task, null);
  }

  public static <T> ForkJoinTask<T> adapt(Runnable task, T result) {
    return adapt(Executors.callable(task, result));
  }

  public static <T> ForkJoinTask<T> adapt(Callable<? extends T> task) {
    return new RecursiveTask<T>() {
      protected T compute() {
        try {
          return task.call();
        } catch (RuntimeException e) {
          throw e;
        } catch (Exception e) {
          throw new RuntimeException(e);
        }
      }
    };
  }
}
