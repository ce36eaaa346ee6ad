package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Runs tasks on a pool of threads that grows and shrinks between two sizes. */
public class ThreadPoolExecutor extends AbstractExecutorService {

  private final Object lock = new Object();
  private final Set<Worker> workers = new LinkedHashSet<>();
  private final BlockingQueue<Runnable> queue;
  private int coreSize;
  private int maximumSize;
  private long keepAlive;
  private ThreadFactory factory;
  private RejectedExecutionHandler handler;
  private boolean coreTimesOut;
  private boolean shutdown;
  private boolean stopped;
  private boolean terminated;
  private int active;
  private int largest;
  private long completed;

  public ThreadPoolExecutor(
    int coreSize,
    int maximumSize,
    long keepAlive,
    TimeUnit unit,
    BlockingQueue<Runnable> queue
  ) {
    this(coreSize, maximumSize, keepAlive, unit, queue, Executors.defaultThreadFactory(), new AbortPolicy());
  }

  public ThreadPoolExecutor(
    int coreSize,
    int maximumSize,
    long keepAlive,
    TimeUnit unit,
    BlockingQueue<Runnable> queue,
    ThreadFactory factory
  ) {
    this(coreSize, maximumSize, keepAlive, unit, queue, factory, new AbortPolicy());
  }

  public ThreadPoolExecutor(
    int coreSize,
    int maximumSize,
    long keepAlive,
    TimeUnit unit,
    BlockingQueue<Runnable> queue,
    RejectedExecutionHandler handler
  ) {
    this(coreSize, maximumSize, keepAlive, unit, queue, Executors.defaultThreadFactory(), handler);
  }

  public ThreadPoolExecutor(
    int coreSize,
    int maximumSize,
    long keepAlive,
    TimeUnit unit,
    BlockingQueue<Runnable> queue,
    ThreadFactory factory,
    RejectedExecutionHandler handler
  ) {
    if (coreSize < 0 || maximumSize <= 0 || maximumSize < coreSize || keepAlive < 0) {
      throw new IllegalArgumentException();
    }
    this.coreSize = coreSize;
    this.maximumSize = maximumSize;
    this.keepAlive = unit.toNanos(keepAlive);
    this.queue = Objects.requireNonNull(queue);
    this.factory = Objects.requireNonNull(factory);
    this.handler = Objects.requireNonNull(handler);
  }

  public void execute(Runnable task) {
    Objects.requireNonNull(task);
    synchronized (lock) {
      if (!shutdown && (addWorker(task, coreSize) || enqueue(task, 1) || addWorker(task, maximumSize))) return;
    }
    handler.rejectedExecution(task, this);
  }

  boolean enqueue(Runnable task, int wantedWorkers) {
    synchronized (lock) {
      if (shutdown || !queue.offer(task)) return false;
      addWorker(null, wantedWorkers);
      return true;
    }
  }

  private boolean addWorker(Runnable first, int limit) {
    synchronized (lock) {
      if (workers.size() >= limit) return false;
      Worker worker = new Worker(first);
      worker.thread = factory.newThread(worker);
      if (worker.thread == null) return false;
      workers.add(worker);
      largest = Math.max(largest, workers.size());
      worker.thread.start();
      return true;
    }
  }

  private final class Worker implements Runnable {

    Thread thread;
    Runnable task;
    boolean idle;

    Worker(Runnable first) {
      task = first;
      if (first != null) active++;
    }

    public void run() {
      boolean failed = true;
      try {
        while (task != null || fetch()) runTask();
        failed = false;
      } finally {
        retire(failed);
      }
    }

    private boolean fetch() {
      for (boolean timedOut = false; ; ) {
        boolean spare;
        synchronized (lock) {
          spare = coreTimesOut || workers.size() > coreSize;
          if (stopped || workers.size() > maximumSize || (queue.isEmpty() && (shutdown || (spare && timedOut)))) {
            workers.remove(this);
            return false;
          }
          idle = true;
        }
        try {
          task = spare ? queue.poll(keepAlive, TimeUnit.NANOSECONDS) : queue.take();
          timedOut = task == null;
        } catch (InterruptedException wakeUp) {
          timedOut = false;
        }
        synchronized (lock) {
          idle = false;
          if (task == null) continue;
          active++;
          // An interrupt that was meant to end the wait must not reach the task.
          if (!stopped) Thread.interrupted();
          return true;
        }
      }
    }

    private void runTask() {
      try {
        beforeExecute(thread, task);
        try {
          task.run();
        } catch (RuntimeException | Error e) {
          afterExecute(task, e);
          throw e;
        }
        afterExecute(task, null);
      } finally {
        task = null;
        active--;
        completed++;
      }
    }

    private void retire(boolean failed) {
      synchronized (lock) {
        workers.remove(this);
        if (!stopped && (failed || !queue.isEmpty())) addWorker(null, failed ? maximumSize : 1);
        if (shutdown) wakeIdle(1);
      }
    }
  }

  /** Makes idle workers look at the pool's state again, and ends the pool if nothing is left to do. */
  void wakeIdle() {
    wakeIdle(Integer.MAX_VALUE);
  }

  /** After a shutdown one is enough, since each that retires wakes the next. */
  private void wakeIdle(int most) {
    synchronized (lock) {
      for (Worker worker : workers) {
        if (!worker.idle && !(stopped && worker.task == null)) continue;
        worker.thread.interrupt();
        if (--most == 0) break;
      }
      if (!shutdown || terminated || !workers.isEmpty() || (!stopped && !queue.isEmpty())) return;
      terminated = true;
      lock.notifyAll();
      terminated();
    }
  }

  public void shutdown() {
    synchronized (lock) {
      shutdown = true;
      wakeIdle();
    }
  }

  public List<Runnable> shutdownNow() {
    synchronized (lock) {
      shutdown = true;
      stopped = true;
      List<Runnable> waiting = new ArrayList<>();
      queue.drainTo(waiting);
      waiting.addAll(queue);
      queue.clear();
      for (Worker worker : workers) worker.thread.interrupt();
      wakeIdle();
      return waiting;
    }
  }

  public boolean isShutdown() {
    return shutdown;
  }

  public boolean isTerminated() {
    return terminated;
  }

  public boolean isTerminating() {
    return shutdown && !terminated;
  }

  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    return Waits.until(lock, unit.toNanos(time), () -> terminated);
  }

  // These three are for subclasses to follow the pool's work.
  protected void beforeExecute(Thread thread, Runnable task) {}

  protected void afterExecute(Runnable task, Throwable failure) {}

  protected void terminated() {}

  public BlockingQueue<Runnable> getQueue() {
    return queue;
  }

  public boolean remove(Runnable task) {
    boolean removed = queue.remove(task);
    if (shutdown) wakeIdle();
    return removed;
  }

  public void purge() {
    queue.removeIf(task -> task instanceof Future && ((Future<?>) task).isCancelled());
    wakeIdle();
  }

  public int getPoolSize() {
    return workers.size();
  }

  public int getActiveCount() {
    return active;
  }

  public int getLargestPoolSize() {
    return largest;
  }

  public long getCompletedTaskCount() {
    return completed;
  }

  public long getTaskCount() {
    return completed + active + queue.size();
  }

  public int getCorePoolSize() {
    return coreSize;
  }

  public void setCorePoolSize(int size) {
    if (size < 0 || size > maximumSize) throw new IllegalArgumentException();
    coreSize = size;
    for (int i = queue.size(); i > 0 && prestartCoreThread(); ) i--;
    wakeIdle();
  }

  public int getMaximumPoolSize() {
    return maximumSize;
  }

  public void setMaximumPoolSize(int size) {
    if (size <= 0 || size < coreSize) throw new IllegalArgumentException();
    maximumSize = size;
    wakeIdle();
  }

  public long getKeepAliveTime(TimeUnit unit) {
    return unit.convert(keepAlive, TimeUnit.NANOSECONDS);
  }

  public void setKeepAliveTime(long time, TimeUnit unit) {
    keepAlive = unit.toNanos(time);
    wakeIdle();
  }

  public boolean allowsCoreThreadTimeOut() {
    return coreTimesOut;
  }

  public void allowCoreThreadTimeOut(boolean allow) {
    coreTimesOut = allow;
    wakeIdle();
  }

  public boolean prestartCoreThread() {
    return !shutdown && addWorker(null, coreSize);
  }

  public int prestartAllCoreThreads() {
    int count = 0;
    while (prestartCoreThread()) count++;
    return count;
  }

  public ThreadFactory getThreadFactory() {
    return factory;
  }

  public void setThreadFactory(ThreadFactory factory) {
    this.factory = Objects.requireNonNull(factory);
  }

  public RejectedExecutionHandler getRejectedExecutionHandler() {
    return handler;
  }

  public void setRejectedExecutionHandler(RejectedExecutionHandler handler) {
    this.handler = Objects.requireNonNull(handler);
  }

  public String toString() {
    return (
      super.toString() +
      "[" +
      (terminated ? "Terminated" : shutdown ? "Shutting down" : "Running") +
      ", pool size = " +
      workers.size() +
      ", active threads = " +
      active +
      ", queued tasks = " +
      queue.size() +
      ", completed tasks = " +
      completed +
      "]"
    );
  }

  /** Refuses the task with an exception. */
  public static class AbortPolicy implements RejectedExecutionHandler {

    public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {
      throw new RejectedExecutionException("Task " + task + " rejected from " + pool);
    }
  }

  /** Runs the task on the thread that submitted it. */
  public static class CallerRunsPolicy implements RejectedExecutionHandler {

    public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {
      if (!pool.isShutdown()) task.run();
    }
  }

  /** Drops the task. */
  public static class DiscardPolicy implements RejectedExecutionHandler {

    public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {}
  }

  /** Drops the task that has waited longest, and tries again. */
  public static class DiscardOldestPolicy implements RejectedExecutionHandler {

    public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {
      if (pool.isShutdown()) return;
      pool.getQueue().poll();
      pool.execute(task);
    }
  }
}
