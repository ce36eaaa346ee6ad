package eve.sys;

import java.util.ArrayDeque;
import java.util.Deque;

/** Runs tasks on a limited number of threads. */
public class ThreadPool extends Task {

  /** So many idle threads are kept, in a daemon pool or after {@link #makeUpToMinimum}. Others would stop the program from ending. */
  public int minThreads;
  public int maxThreads;
  /** How many seconds the further threads of such a pool wait for work. */
  public int waitTime = 5;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private int workers;
  private int idle;
  private boolean keepsThreads;
  private boolean closed;

  public ThreadPool() {
    this(10, -1);
  }

  /** A maximum below 1 means no limit. */
  public ThreadPool(int minThreads, int maxThreads) {
    this(minThreads, maxThreads, false, false);
  }

  public ThreadPool(int minThreads, int maxThreads, boolean isDaemon, boolean startsThreadsNow) {
    this.minThreads = minThreads;
    this.maxThreads = maxThreads;
    setDaemon(isDaemon);
    if (startsThreadsNow) makeUpToMinimum();
  }

  public synchronized void makeUpToMinimum() {
    keepsThreads = true;
    while (!closed && workers < minThreads) addWorker();
  }

  public synchronized void addTask(Runnable task) throws IllegalStateException {
    if (closed) throw new IllegalStateException("The pool is closed");
    waiting.add(task);
    notifyAll();
    if (waiting.size() > idle && (maxThreads <= 0 || workers < maxThreads)) addWorker();
  }

  public void addTask(Runnable task, int priority) throws IllegalStateException {
    addTask(() -> {
      Thread worker = Thread.currentThread();
      int usual = worker.getPriority();
      worker.setPriority(priority);
      try {
        task.run();
      } finally {
        worker.setPriority(usual);
      }
    });
  }

  private void addWorker() {
    workers++;
    Thread worker = new Thread(this::work);
    worker.setDaemon(getDaemon());
    worker.start();
  }

  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Null when the calling thread is to end. */
  private synchronized Runnable next() {
    TimeOut patience = new TimeOut(waitTime * 1000L);
    idle++;
    try {
      while (
        waiting.isEmpty() &&
        !closed &&
        (keepsThreads || getDaemon()) &&
        (workers <= minThreads || !patience.hasExpired())
      ) {
        (workers <= minThreads ? TimeOut.Forever : patience).waitOn(this);
      }
    } catch (InterruptedException e) {
      // An interrupt that a task left behind ends only the waiting.
    }
    idle--;
    if (waiting.isEmpty()) workers--;
    return waiting.poll();
  }

  /** Starting the pool as a task adds that thread to it. */
  protected void doRun() {
    synchronized (this) {
      workers++;
    }
    work();
  }

  private void work() {
    for (Runnable task; (task = next()) != null; ) {
      try {
        task.run();
      } catch (RuntimeException e) {
        e.printStackTrace();
      }
    }
  }
}
