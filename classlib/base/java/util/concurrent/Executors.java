package java.util.concurrent;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes the common kinds of pool. */
public class Executors {

  private static int pools;

  private Executors() {}

  public static ThreadFactory defaultThreadFactory() {
    return numbered("pool-" + ++pools + "-thread-", false);
  }

  static ThreadFactory numbered(String prefix, boolean daemon) {
    AtomicInteger count = new AtomicInteger();
    return body -> {
      Thread thread = new Thread(body, prefix + count.incrementAndGet());
      thread.setDaemon(daemon);
      thread.setPriority(Thread.NORM_PRIORITY);
      return thread;
    };
  }

  public static ExecutorService newFixedThreadPool(int size, ThreadFactory factory) {
    return new ThreadPoolExecutor(size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), factory);
  }

  public static ExecutorService newSingleThreadExecutor(ThreadFactory factory) {
    return unconfigurableExecutorService(newFixedThreadPool(1, factory));
  }

  public static ExecutorService newCachedThreadPool(ThreadFactory factory) {
    return new ThreadPoolExecutor(0, Integer.MAX_VALUE, 60, TimeUnit.SECONDS, new SynchronousQueue<>(), factory);
  }

  public static ScheduledExecutorService newScheduledThreadPool(int size, ThreadFactory factory) {
    return new ScheduledThreadPoolExecutor(size, factory);
  }

  public static ScheduledExecutorService newSingleThreadScheduledExecutor(ThreadFactory factory) {
    return newScheduledThreadPool(1, factory);
  }

  public static ExecutorService newFixedThreadPool(int size) {
    return newFixedThreadPool(size, defaultThreadFactory());
  }

  public static ExecutorService newSingleThreadExecutor() {
    return newSingleThreadExecutor(defaultThreadFactory());
  }

  public static ExecutorService newCachedThreadPool() {
    return newCachedThreadPool(defaultThreadFactory());
  }

  public static ScheduledExecutorService newScheduledThreadPool(int size) {
    return newScheduledThreadPool(size, defaultThreadFactory());
  }

  public static ScheduledExecutorService newSingleThreadScheduledExecutor() {
    return newSingleThreadScheduledExecutor(defaultThreadFactory());
  }

  public static ExecutorService newWorkStealingPool() {
    return new ForkJoinPool();
  }

  public static ExecutorService newWorkStealingPool(int parallelism) {
    return new ForkJoinPool(parallelism);
  }

  public static <T> Callable<T> callable(Runnable task, T result) {
    Objects.requireNonNull(task);
    return () -> {
      task.run();
      return result;
    };
  }

  public static Callable<Object> callable(Runnable task) {
    return callable(task, null);
  }

  public static ExecutorService unconfigurableExecutorService(ExecutorService pool) {
    return new OpaqueExecutorService(pool);
  }
}
