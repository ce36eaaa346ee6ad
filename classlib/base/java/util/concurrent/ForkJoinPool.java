package java.util.concurrent;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/** A pool of daemon threads for fork-join tasks. */
public class ForkJoinPool extends AbstractExecutorService {

  static final ThreadLocal<ForkJoinPool> OWNER = new ThreadLocal<>();
  private static final ForkJoinPool COMMON = new ForkJoinPool(
    Math.max(2, Runtime.getRuntime().availableProcessors()),
    "ForkJoinPool.commonPool"
  );
  private static int pools;
  private final LinkedBlockingDeque<Runnable> queue = new LinkedBlockingDeque<>();
  private final ThreadPoolExecutor threads;

  public ForkJoinPool() {
    this(Runtime.getRuntime().availableProcessors());
  }

  public ForkJoinPool(int parallelism) {
    this(parallelism, "ForkJoinPool-" + ++pools);
  }

  private ForkJoinPool(int parallelism, String name) {
    ThreadFactory named = Executors.numbered(name + "-worker-", true);
    threads = new ThreadPoolExecutor(
      parallelism,
      parallelism,
      0,
      TimeUnit.SECONDS,
      queue,
      (ThreadFactory) body ->
        named.newThread(() -> {
          OWNER.set(this);
          body.run();
        })
    );
  }

  public static ForkJoinPool commonPool() {
    return COMMON;
  }

  static ForkJoinPool current() {
    return Objects.requireNonNullElse(OWNER.get(), COMMON);
  }

  public static int getCommonPoolParallelism() {
    return COMMON.getParallelism();
  }

  public int getParallelism() {
    return threads.getCorePoolSize();
  }

  public int getPoolSize() {
    return threads.getPoolSize();
  }

  public int getActiveThreadCount() {
    return threads.getActiveCount();
  }

  public boolean isQuiescent() {
    return threads.getActiveCount() == 0 && queue.isEmpty();
  }

  /** Tasks are mostly joined newest first, so only the newest is worth taking back. */
  void withdraw(Runnable ticket) {
    synchronized (queue.items) {
      if (queue.peekLast() == ticket) queue.pollLast();
    }
  }

  public void execute(Runnable task) {
    threads.execute(task);
  }

  public void execute(ForkJoinTask<?> task) {
    task.pool = this;
    task.ticket = task::runOnce;
    // A running task may still fork after a shutdown; its join will run the subtask.
    if (!isShutdown() || OWNER.get() != this) threads.execute(task.ticket);
  }

  public <T> T invoke(ForkJoinTask<T> task) {
    return submit(task).join();
  }

  public <T> ForkJoinTask<T> submit(ForkJoinTask<T> task) {
    execute(task);
    return task;
  }

  public <T> ForkJoinTask<T> submit(Callable<T> task) {
    return submit(ForkJoinTask.adapt(task));
  }

  public <T> ForkJoinTask<T> submit(Runnable task, T result) {
    return submit(ForkJoinTask.adapt(task, result));
  }

  public ForkJoinTask<?> submit(Runnable task) {
    return submit(task, null);
  }

  public void shutdown() {
    if (this != COMMON) threads.shutdown();
  }

  public List<Runnable> shutdownNow() {
    if (this != COMMON) threads.shutdownNow();
    return Collections.emptyList();
  }

  public boolean isShutdown() {
    return threads.isShutdown();
  }

  public boolean isTerminated() {
    return threads.isTerminated();
  }

  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    if (this == COMMON) awaitQuiescence(time, unit);
    return this != COMMON && threads.awaitTermination(time, unit);
  }

  public boolean awaitQuiescence(long time, TimeUnit unit) {
    for (long start = System.nanoTime(); !isQuiescent(); LockSupport.parkNanos(1000000)) {
      if (System.nanoTime() - start >= unit.toNanos(time)) return false;
    }
    return true;
  }

  public void close() {
    if (this != COMMON) threads.close();
  }
}
