package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Starts a thread for each task. */
final class ThreadPerTaskExecutor extends AbstractExecutorService {

  private final ThreadFactory factory;
  private final Set<Thread> running = new HashSet<>();
  private boolean isShutdown;

  ThreadPerTaskExecutor(ThreadFactory factory) {
    this.factory = Objects.requireNonNull(factory);
  }

  public synchronized void execute(Runnable task) {
    Objects.requireNonNull(task);
    Thread thread = isShutdown ? null : factory.newThread(() -> runAndRetire(task));
    if (thread == null) throw new RejectedExecutionException();
    running.add(thread);
    thread.start();
  }

  public synchronized void shutdown() {
    isShutdown = true;
    notifyAll();
  }

  public synchronized List<Runnable> shutdownNow() {
    shutdown();
    running.forEach(Thread::interrupt);
    return List.of();
  }

  public boolean isShutdown() {
    return isShutdown;
  }

  public boolean isTerminated() {
    return isShutdown && running.isEmpty();
  }

  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    return Waits.interruptibly(this, unit.toNanos(time), this::isTerminated);
  }

  private void runAndRetire(Runnable task) {
    try {
      task.run();
    } finally {
      synchronized (this) {
        running.remove(Thread.currentThread());
        if (isTerminated()) notifyAll();
      }
    }
  }
}
