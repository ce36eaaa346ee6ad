package evemaker.support;

import eve.sys.ThreadPool;

/** Runs deferred calls one at a time, in order. */
public final class SystemThread {

  private static final ThreadPool QUEUE = new ThreadPool(0, 1);
  private static volatile Thread running;

  private SystemThread() {}

  public static void post(Runnable call) {
    QUEUE.addTask(() -> {
      running = Thread.currentThread();
      call.run();
    });
  }

  public static boolean is(Thread thread) {
    return thread == running;
  }
}
