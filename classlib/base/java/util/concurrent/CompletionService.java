package java.util.concurrent;

/** Runs tasks, and hands back their futures as they end. */
public interface CompletionService<V> {
  Future<V> submit(Callable<V> task);
  Future<V> submit(Runnable task, V result);
  Future<V> take() throws InterruptedException;
  Future<V> poll();
  Future<V> poll(long time, TimeUnit unit) throws InterruptedException;
}
