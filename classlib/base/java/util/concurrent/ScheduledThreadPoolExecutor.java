package java.util.concurrent;

import java.util.List;

/** A pool whose queue holds each task until it is due. */
public class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {

  private long sequence;
  private boolean removeOnCancel;
  private boolean keepDelayed = true;
  private boolean keepPeriodic;
  private boolean isStopped;

  public ScheduledThreadPoolExecutor(int size) {
    this(size, Executors.defaultThreadFactory());
  }

  public ScheduledThreadPoolExecutor(int size, ThreadFactory factory) {
    this(size, factory, new AbortPolicy());
  }

  public ScheduledThreadPoolExecutor(int size, RejectedExecutionHandler handler) {
    this(size, Executors.defaultThreadFactory(), handler);
  }

  public ScheduledThreadPoolExecutor(int size, ThreadFactory factory, RejectedExecutionHandler handler) {
    super(
      size,
      Integer.MAX_VALUE,
      10,
      TimeUnit.MILLISECONDS,
      (BlockingQueue) new DelayQueue<>(new TaskHeap<Delayed>()),
      factory,
      handler
    );
  }

  private final class Timed<V> extends FutureTask<V> implements RunnableScheduledFuture<V>, TaskHeap.Placed {

    private final long order = sequence++;
    /** Positive for a fixed rate, negative for a fixed delay, zero to run once. */
    final long period;
    private long due;
    private int place;
    /** What the queue holds for it. */
    RunnableScheduledFuture<V> decorated;

    Timed(Callable<V> task, long delay, long period) {
      super(task);
      due = System.nanoTime() + Math.clamp(delay, 0, Long.MAX_VALUE / 2);
      this.period = period;
    }

    public int place() {
      return place;
    }

    public void moveTo(int place) {
      this.place = place;
    }

    public long getDelay(TimeUnit unit) {
      return unit.convert(due - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    public int compareTo(Delayed other) {
      if (!(other instanceof Timed)) {
        return Long.compare(getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS));
      }
      Timed<?> that = (Timed<?>) other;
      return Long.signum(due != that.due ? due - that.due : order - that.order);
    }

    public boolean isPeriodic() {
      return period != 0;
    }

    protected void done() {
      if (isCancelled() && (removeOnCancel || isShutdown())) remove(decorated);
    }

    public void run() {
      if (period == 0) {
        super.run();
      } else if (runAndReset()) {
        due = period > 0 ? due + period : System.nanoTime() - period;
        if (!admit(decorated) && !(keepPeriodic && requeue(decorated))) cancel(false);
      }
    }
  }

  private boolean admit(Runnable task) {
    return enqueue(task, Math.max(getCorePoolSize(), 1));
  }

  private <V> ScheduledFuture<V> start(Object given, Callable<V> task, long delay, long period, TimeUnit unit) {
    Timed<V> timed = new Timed<>(task, unit.toNanos(delay), unit.toNanos(period));
    timed.decorated = given == task ? decorateTask(task, timed) : decorateTask((Runnable) given, timed);
    if (!admit(timed.decorated)) getRejectedExecutionHandler().rejectedExecution(timed.decorated, this);
    return timed.decorated;
  }

  public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
    return start(task, Executors.callable(task), delay, 0, unit);
  }

  public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
    return start(task, task, delay, 0, unit);
  }

  public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, long delay, long period, TimeUnit unit) {
    if (period <= 0) throw new IllegalArgumentException();
    return start(task, Executors.callable(task), delay, period, unit);
  }

  public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, long delay, long pause, TimeUnit unit) {
    if (pause <= 0) throw new IllegalArgumentException();
    return start(task, Executors.callable(task), delay, -pause, unit);
  }

  public void execute(Runnable task) {
    schedule(task, 0, TimeUnit.NANOSECONDS);
  }

  public void shutdown() {
    super.shutdown();
    for (Runnable task : getQueue()) {
      RunnableScheduledFuture<?> timed = (RunnableScheduledFuture<?>) task;
      if (timed.isPeriodic() ? !keepPeriodic : !keepDelayed && timed.getDelay(TimeUnit.NANOSECONDS) > 0) timed.cancel(
        false
      );
    }
    purge();
  }

  public void setRemoveOnCancelPolicy(boolean remove) {
    removeOnCancel = remove;
  }

  public boolean getRemoveOnCancelPolicy() {
    return removeOnCancel;
  }

  public void setExecuteExistingDelayedTasksAfterShutdownPolicy(boolean keep) {
    keepDelayed = keep;
  }

  public boolean getExecuteExistingDelayedTasksAfterShutdownPolicy() {
    return keepDelayed;
  }

  public void setContinueExistingPeriodicTasksAfterShutdownPolicy(boolean keep) {
    keepPeriodic = keep;
    if (isShutdown()) shutdown();
  }

  public boolean getContinueExistingPeriodicTasksAfterShutdownPolicy() {
    return keepPeriodic;
  }

  public List<Runnable> shutdownNow() {
    isStopped = true;
    return super.shutdownNow();
  }

  protected <V> RunnableScheduledFuture<V> decorateTask(Runnable given, RunnableScheduledFuture<V> task) {
    return task;
  }

  protected <V> RunnableScheduledFuture<V> decorateTask(Callable<V> given, RunnableScheduledFuture<V> task) {
    return task;
  }

  /** After a shutdown, by the worker that has just run the task and so is still there for it. */
  private boolean requeue(Runnable task) {
    return !isStopped && getQueue().offer(task);
  }
}
