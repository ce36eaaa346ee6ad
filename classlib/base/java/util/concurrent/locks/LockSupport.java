package java.util.concurrent.locks;

import evemaker.internal.concurrent.Waits;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;

/** Suspends and resumes threads by a permit that each has. */
public class LockSupport {

  private static final Map<Thread, boolean[]> PERMITS = new WeakHashMap<>();

  private LockSupport() {}

  private static synchronized boolean[] permitOf(Thread thread) {
    return PERMITS.computeIfAbsent(thread, same -> new boolean[1]);
  }

  public static void unpark(Thread thread) {
    if (thread == null) return;
    boolean[] permit = permitOf(thread);
    synchronized (permit) {
      permit[0] = true;
      permit.notify();
    }
  }

  public static void parkNanos(long nanos) {
    boolean[] permit = permitOf(Thread.currentThread());
    try {
      if (Waits.until(permit, nanos, () -> permit[0])) permit[0] = false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public static void park() {
    parkNanos(Waits.FOREVER);
  }

  public static void park(Object blocker) {
    park();
  }

  public static void parkNanos(Object blocker, long nanos) {
    parkNanos(nanos);
  }

  public static void parkUntil(long deadline) {
    parkNanos(TimeUnit.MILLISECONDS.toNanos(deadline - System.currentTimeMillis()));
  }
}
