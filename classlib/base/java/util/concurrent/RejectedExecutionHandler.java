package java.util.concurrent;

/** Deals with a task that a pool will not take. */
public interface RejectedExecutionHandler {
  void rejectedExecution(Runnable task, ThreadPoolExecutor pool);
}
