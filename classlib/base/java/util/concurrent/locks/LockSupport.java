package java.util.concurrent.locks;

import evemaker.internal.concurrent.Parking;

/** Suspends and resumes threads by a permit that each has. */
public class LockSupport {

  private LockSupport() {}

  public static void unpark(Thread thread) {
    if (thread != null) Parking.unpark(thread);
  }

  public static void park() {
    Parking.park(0);
  }

  public static void parkNanos(long nanos) {
    if (nanos > 0) Parking.park(nanos / 1e6);
  }

  public static void parkUntil(long deadline) {
    long now = System.currentTimeMillis();
    if (deadline > now) Parking.park(deadline - now);
  }

  public static void park(Object blocker) {
    setCurrentBlocker(blocker);
    park();
    setCurrentBlocker(null);
  }

  public static void parkNanos(Object blocker, long nanos) {
    setCurrentBlocker(blocker);
    parkNanos(nanos);
    setCurrentBlocker(null);
  }

  public static void parkUntil(Object blocker, long deadline) {
    setCurrentBlocker(blocker);
    parkUntil(deadline);
    setCurrentBlocker(null);
  }

  public static void setCurrentBlocker(Object blocker) {
    Parking.setBlocker(blocker);
  }

  public static Object getBlocker(Thread thread) {
    return Parking.blockerOf(thread);
  }
}
