package java.time;

import evemaker.internal.Zoned;
import evemaker.internal.time.TimeText;
import evemaker.internal.time.Zones;
import java.io.Serializable;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.TimeZone;

/** The name of a time zone. */
public class ZoneId implements Serializable {

  private final String id;
  private final ZoneRules rules;

  ZoneId(String id, ZoneRules rules) {
    this.id = id;
    this.rules = rules;
  }

  public static ZoneId systemDefault() {
    return of(TimeZone.getDefault().getID());
  }

  public static Set<String> getAvailableZoneIds() {
    return new HashSet<>(Arrays.asList(Zones.ids()));
  }

  public static ZoneId of(String id) {
    if (id.equals("Z") || id.startsWith("+") || id.startsWith("-")) return ZoneOffset.of(id);
    if (id.equals("UTC") || id.equals("GMT") || id.equals("Etc/UTC")) return new ZoneId(id, ZoneOffset.UTC.getRules());
    if (id.matches("(UTC|GMT)[+-].*")) {
      ZoneOffset offset = ZoneOffset.of(id.substring(3));
      return new ZoneId(id.substring(0, 3) + (offset.getTotalSeconds() == 0 ? "" : offset), offset.getRules());
    }
    if (!Zones.exists(id)) throw new ZoneRulesException("Unknown time-zone ID: " + id);
    return new ZoneId(id, ZoneRules.of(TimeZone.getTimeZone(id)));
  }

  public static ZoneId from(TemporalAccessor time) {
    if (time instanceof Zoned && ((Zoned) time).getZone() != null) return ((Zoned) time).getZone();
    return ZoneOffset.ofTotalSeconds((int) TimeText.required(time, ChronoField.OFFSET_SECONDS, "ZoneId"));
  }

  public String getId() {
    return id;
  }

  public ZoneRules getRules() {
    return rules;
  }

  public boolean equals(Object other) {
    return other instanceof ZoneId && id.equals(((ZoneId) other).id);
  }

  public int hashCode() {
    return id.hashCode();
  }

  public String toString() {
    return id;
  }
}
