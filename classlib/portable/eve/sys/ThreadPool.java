package eve.sys;

import java.util.ArrayDeque;
import java.util.Deque;

/** Runs tasks on a limited number of threads, which end when nothing waits. */
public class ThreadPool extends Task {

  public int minThreads;
  public int maxThreads;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private int workers;
  private boolean closed;

  public ThreadPool() {
    this(10, -1);
  }

  /** A maximum below 1 means no limit. */
  public ThreadPool(int minThreads, int maxThreads) {
    this.minThreads = minThreads;
    this.maxThreads = maxThreads;
  }

  public synchronized void addTask(Runnable task) throws IllegalStateException {
    if (closed) throw new IllegalStateException("The pool is closed");
    waiting.add(task);
    if (maxThreads > 0 && workers >= maxThreads) return;
    workers++;
    new Thread(this::doRun).start();
  }

  public synchronized void close() {
    closed = true;
  }

  private synchronized Runnable next() {
    if (waiting.isEmpty()) workers--;
    return waiting.poll();
  }

  protected void doRun() {
    for (Runnable task; (task = next()) != null; ) {
      try {
        task.run();
      } catch (RuntimeException e) {
        e.printStackTrace();
      }
    }
  }
}
