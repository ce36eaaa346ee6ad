package java.util.concurrent;

/** A pool whose queue holds each task until it is due. */
public class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {

  private long sequence;
  private boolean removeOnCancel;
  private boolean keepDelayed = true;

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
    super(size, Integer.MAX_VALUE, 10, TimeUnit.MILLISECONDS, (BlockingQueue) new DelayQueue<>(), factory, handler);
  }

  private final class Timed<V> extends FutureTask<V> implements ScheduledFuture<V> {

    private final long order = sequence++;
    /** Positive for a fixed rate, negative for a fixed delay, zero to run once. */
    final long period;
    private long due;

    Timed(Callable<V> task, long delay, long period) {
      super(task);
      due = System.nanoTime() + Math.clamp(delay, 0, Long.MAX_VALUE / 2);
      this.period = period;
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

    protected void done() {
      if (isCancelled() && (removeOnCancel || isShutdown())) remove(this);
    }

    public void run() {
      if (period == 0) {
        super.run();
      } else if (runAndReset()) {
        due = period > 0 ? due + period : System.nanoTime() - period;
        if (!admit(this)) cancel(false);
      }
    }
  }

  private boolean admit(Runnable task) {
    return enqueue(task, Math.max(getCorePoolSize(), 1));
  }

  private <V> ScheduledFuture<V> start(Callable<V> task, long delay, long period, TimeUnit unit) {
    Timed<V> timed = new Timed<>(task, unit.toNanos(delay), unit.toNanos(period));
    if (!admit(timed)) getRejectedExecutionHandler().rejectedExecution(timed, this);
    return timed;
  }

  public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
    return start(Executors.callable(task), delay, 0, unit);
  }

  public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
    return start(task, delay, 0, unit);
  }

  public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, long delay, long period, TimeUnit unit) {
    if (period <= 0) throw new IllegalArgumentException();
    return start(Executors.callable(task), delay, period, unit);
  }

  public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, long delay, long pause, TimeUnit unit) {
    if (pause <= 0) throw new IllegalArgumentException();
    return start(Executors.callable(task), delay, -pause, unit);
  }

  public void execute(Runnable task) {
    schedule(task, 0, TimeUnit.NANOSECONDS);
  }

  public void shutdown() {
    super.shutdown();
    for (Runnable task : getQueue()) {
      Timed<?> timed = (Timed<?>) task;
      if (timed.period != 0 || (!keepDelayed && timed.getDelay(TimeUnit.NANOSECONDS) > 0)) timed.cancel(false);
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
}
