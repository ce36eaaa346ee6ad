package evemaker.internal.concurrent;

import java.util.function.BooleanSupplier;

/** Waiting on a monitor until a condition holds. Whoever makes it hold must call notifyAll. */
public final class Waits {

  public static final long FOREVER = Long.MAX_VALUE;

  private Waits() {}

  /** Returns false if the time runs out first. */
  public static boolean until(Object monitor, long nanos, BooleanSupplier condition) throws InterruptedException {
    synchronized (monitor) {
      if (condition.getAsBoolean()) return true;
      long start = System.nanoTime();
      for (long left = nanos; left > 0; left = nanos - (System.nanoTime() - start)) {
        monitor.wait(nanos == FOREVER ? 0 : (left - 1) / 1000000 + 1);
        if (condition.getAsBoolean()) return true;
      }
      return false;
    }
  }

  /** Like until, but a pending interrupt counts even if there is no need to wait. */
  public static boolean interruptibly(Object monitor, long nanos, BooleanSupplier condition)
    throws InterruptedException {
    if (Thread.interrupted()) throw new InterruptedException();
    try {
      return until(monitor, nanos, condition);
    } catch (InterruptedException e) {
      throw new InterruptedException();
    }
  }

  public static void uninterruptibly(Object monitor, BooleanSupplier condition) {
    boolean interrupted = false;
    synchronized (monitor) {
      while (!condition.getAsBoolean()) {
        try {
          monitor.wait();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }
}
