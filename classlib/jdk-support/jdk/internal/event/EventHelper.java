package jdk.internal.event;

/** The JDK asks this before it logs a security event. Those are not recorded, which spares each program a logger. */
public final class EventHelper {

  private EventHelper() {}

  public static boolean isLoggingSecurity() {
    return false;
  }
}
