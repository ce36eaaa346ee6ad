package evemaker.internal.concurrent;

/** The permit that each thread has. */
public final class Parking {

  private Parking() {}

  /** Waits for the permit or an interrupt. Zero is no limit. */
  public static native void park(double millis);

  public static native void unpark(Thread thread);

  public static native void setBlocker(Object blocker);

  public static native Object blockerOf(Thread thread);
}
