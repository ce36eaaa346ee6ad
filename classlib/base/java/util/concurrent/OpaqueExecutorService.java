package java.util.concurrent;

import java.util.List;
import java.util.Objects;

/** An executor service that hides the class, and so the settings, of another. */
class OpaqueExecutorService extends AbstractExecutorService {

  private final ExecutorService pool;

  OpaqueExecutorService(ExecutorService pool) {
    this.pool = Objects.requireNonNull(pool);
  }

  public void execute(Runnable task) {
    pool.execute(task);
  }

  public void shutdown() {
    pool.shutdown();
  }

  public List<Runnable> shutdownNow() {
    return pool.shutdownNow();
  }

  public boolean isShutdown() {
    return pool.isShutdown();
  }

  public boolean isTerminated() {
    return pool.isTerminated();
  }

  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    return pool.awaitTermination(time, unit);
  }

  static final class Scheduled extends OpaqueExecutorService implements ScheduledExecutorService {

    private final ScheduledExecutorService pool;

    Scheduled(ScheduledExecutorService pool) {
      super(pool);
      this.pool = pool;
    }

    public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
      return pool.schedule(task, delay, unit);
    }

    public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
      return pool.schedule(task, delay, unit);
    }

    public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, long delay, long period, TimeUnit unit) {
      return pool.scheduleAtFixedRate(task, delay, period, unit);
    }

    public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, long delay, long pause, TimeUnit unit) {
      return pool.scheduleWithFixedDelay(task, delay, pause, unit);
    }
  }
}
