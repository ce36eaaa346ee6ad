package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The methods that give futures, built on execute. */
public abstract class AbstractExecutorService implements ExecutorService {

  protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
    return new FutureTask<>(task);
  }

  protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) {
    return new FutureTask<>(task, result);
  }

  private <T> Future<T> start(RunnableFuture<T> future) {
    execute(future);
    return future;
  }

  public <T> Future<T> submit(Callable<T> task) {
    return start(newTaskFor(task));
  }

  public <T> Future<T> submit(Runnable task, T result) {
    return start(newTaskFor(task, result));
  }

  public Future<?> submit(Runnable task) {
    return submit(task, null);
  }

  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) throws InterruptedException {
    return invokeAll(tasks, Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks, long time, TimeUnit unit)
    throws InterruptedException {
    long start = System.nanoTime();
    List<Future<T>> futures = new ArrayList<>();
    try {
      for (Callable<T> task : tasks) futures.add(start(newTaskFor(task)));
      for (Future<T> future : futures) {
        try {
          future.get(unit.toNanos(time) - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
        } catch (ExecutionException | CancellationException | TimeoutException e) {
          // The caller learns of it from the future.
        }
      }
      return futures;
    } finally {
      for (Future<T> future : futures) future.cancel(true);
    }
  }

  public <T> T invokeAny(Collection<? extends Callable<T>> tasks) throws InterruptedException, ExecutionException {
    try {
      return invokeAny(tasks, Waits.FOREVER, TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new InternalError(e);
    }
  }

  public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long time, TimeUnit unit)
    throws InterruptedException, ExecutionException, TimeoutException {
    if (tasks.isEmpty()) throw new IllegalArgumentException();
    long start = System.nanoTime();
    CompletionService<T> service = new ExecutorCompletionService<>(this);
    List<Future<T>> futures = new ArrayList<>();
    try {
      for (Callable<T> task : tasks) futures.add(service.submit(task));
      for (int remaining = futures.size(); ; remaining--) {
        Future<T> ended = service.poll(unit.toNanos(time) - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
        if (ended == null) throw new TimeoutException();
        try {
          return ended.get();
        } catch (ExecutionException e) {
          if (remaining == 1) throw e;
        }
      }
    } finally {
      for (Future<T> future : futures) future.cancel(true);
    }
  }
}
