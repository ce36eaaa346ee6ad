package java.time.zone;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.SimpleTimeZone;
import java.util.TimeZone;

/** The offsets that a zone has used. */
public final class ZoneRules implements Serializable {

  private final TimeZone zone;

  private ZoneRules(TimeZone zone) {
    this.zone = zone;
  }

  public static ZoneRules of(ZoneOffset offset) {
    return of(new SimpleTimeZone(offset.getTotalSeconds() * 1000, offset.getId()));
  }

  public static ZoneRules of(TimeZone zone) {
    return new ZoneRules(zone);
  }

  public ZoneOffset getOffset(Instant instant) {
    return ZoneOffset.ofTotalSeconds(zone.getOffset(instant.getEpochSecond() * 1000) / 1000);
  }

  /** In a gap or an overlap, the offset before the change. */
  public ZoneOffset getOffset(LocalDateTime local) {
    Instant near = local.toInstant(ZoneOffset.UTC);
    ZoneOffset before = getOffset(near.minusSeconds(86400));
    ZoneOffset after = getOffset(near.plusSeconds(86400));
    return !isValidOffset(local, before) && isValidOffset(local, after) ? after : before;
  }

  public boolean isValidOffset(LocalDateTime local, ZoneOffset offset) {
    return getOffset(local.toInstant(offset)).equals(offset);
  }

  public boolean isDaylightSavings(Instant instant) {
    return zone.inDaylightTime(Date.from(instant));
  }
}
