package eve.ui;

import java.util.ArrayDeque;
import java.util.ArrayList;

/** A window's queue of work, and the thread that runs it. The thread sleeps while there is nothing to do. */
final class EventLoop {

  /** Work that waits for its time. */
  private static final class Timed {

    long due;
    Runnable work;
  }

  /** A thread that runs the loop until another takes over. */
  private final class Runner extends Thread {

    Runner() {
      super("Window events");
      setDaemon(false);
    }

    EventLoop loop() {
      return EventLoop.this;
    }

    public void run() {
      for (Runnable work; (work = take(this)) != null; ) {
        try {
          work.run();
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
          fault.printStackTrace();
        }
      }
    }
  }

  private final ArrayDeque<Runnable> ready = new ArrayDeque<>();
  private final ArrayList<Timed> timed = new ArrayList<>();
  private volatile Thread runner;

  static boolean isEventThread() {
    Thread current = Thread.currentThread();
    return current instanceof Runner && ((Runner) current).loop().runner == current;
  }

  /** If this thread runs a loop, leaves that to a new thread, so that this one may block. */
  static void handOver() {
    if (isEventThread()) ((Runner) Thread.currentThread()).loop().start();
  }

  synchronized void start() {
    runner = new Runner();
    runner.start();
    notifyAll();
  }

  synchronized void stop() {
    runner = null;
    ready.clear();
    timed.clear();
    notifyAll();
  }

  boolean isRunBy(Thread thread) {
    return runner == thread;
  }

  synchronized boolean hasWork() {
    return !ready.isEmpty();
  }

  synchronized boolean post(Runnable work) {
    if (runner == null) return false;
    ready.add(work);
    notifyAll();
    return true;
  }

  /** Replaces any earlier request for the same work. */
  synchronized void postAfter(int millis, Runnable work) {
    cancel(work);
    Timed entry = new Timed();
    entry.due = System.nanoTime() / 1000000 + millis;
    entry.work = work;
    timed.add(entry);
    notifyAll();
  }

  synchronized void cancel(Runnable work) {
    for (int i = timed.size() - 1; i >= 0; i--) {
      if (timed.get(i).work == work) timed.remove(i);
    }
  }

  private synchronized Runnable take(Thread taker) {
    while (runner == taker) {
      if (!ready.isEmpty()) return ready.poll();
      Timed first = null;
      for (Timed each : timed) {
        if (first == null || each.due < first.due) first = each;
      }
      long delay = first == null ? 0 : first.due - System.nanoTime() / 1000000;
      if (first != null && delay <= 0) {
        timed.remove(first);
        return first.work;
      }
      try {
        wait(delay);
      } catch (InterruptedException ignored) {
        // An interrupt that was meant for a handler must not end the window.
      }
    }
    return null;
  }
}
