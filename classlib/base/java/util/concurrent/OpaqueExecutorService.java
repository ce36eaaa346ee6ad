package java.util.concurrent;

import java.util.List;
import java.util.Objects;

/** An executor service that hides the class, and so the settings, of another. */
final class OpaqueExecutorService extends AbstractExecutorService {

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
}
