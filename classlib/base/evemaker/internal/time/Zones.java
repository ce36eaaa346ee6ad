package evemaker.internal.time;

/** The host's time-zone database. */
public final class Zones {

  private Zones() {}

  public static native boolean exists(String zone);

  public static native String hostZone();

  /** The offset from UTC in milliseconds, daylight saving included. */
  public static native int offsetAt(String zone, double time);

  public static native String zoneName(String zone, double time, String width, String tag);
}
