package java.util.concurrent;

import java.security.PrivilegedAction;
import java.security.PrivilegedExceptionAction;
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
    return newWorkStealingPool(Runtime.getRuntime().availableProcessors());
  }

  public static ExecutorService newWorkStealingPool(int parallelism) {
    return new ForkJoinPool(parallelism, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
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

  public static ScheduledExecutorService unconfigurableScheduledExecutorService(ScheduledExecutorService pool) {
    return new OpaqueExecutorService.Scheduled(pool);
  }

  public static ExecutorService newThreadPerTaskExecutor(ThreadFactory factory) {
    return new ThreadPerTaskExecutor(factory);
  }

  public static ExecutorService newVirtualThreadPerTaskExecutor() {
    return newThreadPerTaskExecutor(Thread.ofVirtual().factory());
  }

  public static Callable<Object> callable(PrivilegedAction<?> action) {
    return action::run;
  }

  public static Callable<Object> callable(PrivilegedExceptionAction<?> action) {
    return action::run;
  }

  /** Without a security manager, every caller has every privilege. */
  public static <T> Callable<T> privilegedCallable(Callable<T> task) {
    return task::call;
  }

  public static <T> Callable<T> privilegedCallableUsingCurrentClassLoader(Callable<T> task) {
    Objects.requireNonNull(task);
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return () -> {
      ClassLoader own = Thread.currentThread().getContextClassLoader();
      Thread.currentThread().setContextClassLoader(loader);
      try {
        return task.call();
      } finally {
        Thread.currentThread().setContextClassLoader(own);
      }
    };
  }

  public static ThreadFactory privilegedThreadFactory() {
    ThreadFactory plain = defaultThreadFactory();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return task -> {
      Thread thread = plain.newThread(task);
      thread.setContextClassLoader(loader);
      return thread;
    };
  }
}
