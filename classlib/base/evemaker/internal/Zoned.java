package evemaker.internal;

import java.time.ZoneId;

/** A date or time that may know its zone by name. */
public interface Zoned {
  ZoneId getZone();
}
