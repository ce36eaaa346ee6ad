package java.util;

import evemaker.internal.time.CivilDate;
import evemaker.internal.time.Zones;
import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The offsets from UTC that a place has used. */
public abstract class TimeZone implements Serializable, Cloneable {

  public static final int SHORT = 0;
  public static final int LONG = 1;
  static final int HOUR = 3600000;
  private static final String ALIASES =
    " PST=America/Los_Angeles CST=America/Chicago ECT=Europe/Paris JST=Asia/Tokyo IST=Asia/Kolkata ";
  private static TimeZone defaultZone;
  private String id;

  public abstract int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis);

  public abstract int getRawOffset();

  public abstract void setRawOffset(int offset);

  public abstract boolean useDaylightTime();

  public abstract boolean inDaylightTime(Date date);

  public int getOffset(long time) {
    return getRawOffset() + (inDaylightTime(new Date(time)) ? getDSTSavings() : 0);
  }

  public int getDSTSavings() {
    return useDaylightTime() ? HOUR : 0;
  }

  public boolean observesDaylightTime() {
    return useDaylightTime();
  }

  public String getID() {
    return id;
  }

  public void setID(String id) {
    this.id = Objects.requireNonNull(id);
  }

  public boolean hasSameRules(TimeZone other) {
    return other != null && getRawOffset() == other.getRawOffset() && useDaylightTime() == other.useDaylightTime();
  }

  public final String getDisplayName() {
    return getDisplayName(false, LONG);
  }

  public final String getDisplayName(Locale locale) {
    return getDisplayName(false, LONG, locale);
  }

  public final String getDisplayName(boolean daylight, int style) {
    return getDisplayName(daylight, style, Locale.getDefault());
  }

  public String getDisplayName(boolean daylight, int style, Locale locale) {
    if ("GMT".equals(id)) return style == LONG ? "Greenwich Mean Time" : id;
    if ("UTC".equals(id) || "Etc/UTC".equals(id)) return style == LONG ? "Coordinated Universal Time" : "UTC";
    if (id == null || id.startsWith("GMT") || !Zones.exists(regionOf(id))) {
      return offsetName(getRawOffset() + (daylight ? getDSTSavings() : 0));
    }
    return new RegionZone(id, regionOf(id)).name(daylight, style == LONG);
  }

  private static String offsetName(int offset) {
    int minutes = Math.abs(offset) / 60000;
    return (offset < 0 ? "GMT-" : "GMT+") + CivilDate.padded(minutes / 60, 2) + ":" + CivilDate.padded(minutes % 60, 2);
  }

  private static String regionOf(String id) {
    int at = ALIASES.indexOf(" " + id + "=");
    return at < 0 ? id : ALIASES.substring(at + 5, ALIASES.indexOf(' ', at + 1));
  }

  public static TimeZone getTimeZone(String id) {
    if (id.equals("UTC") || id.equals("GMT") || id.equals("Etc/UTC")) return new SimpleTimeZone(0, id);
    if (!id.startsWith("GMT")) {
      return Zones.exists(regionOf(id)) ? new RegionZone(id, regionOf(id)) : getTimeZone("GMT");
    }
    Matcher custom = Pattern.compile("GMT([+-])([01]?\\d|2[0-3])(?::?([0-5]\\d))?").matcher(id);
    if (!custom.matches()) return getTimeZone("GMT");
    int minutes = Integer.parseInt(custom.group(2)) * 60 + Integer.parseInt(Objects.toString(custom.group(3), "0"));
    int offset = minutes * (custom.group(1).equals("-") ? -60000 : 60000);
    return new SimpleTimeZone(offset, offsetName(offset));
  }

  public static String[] getAvailableIDs() {
    return Zones.ids();
  }

  public static String[] getAvailableIDs(int rawOffset) {
    return Arrays.stream(Zones.ids())
      .filter(id -> getTimeZone(id).getRawOffset() == rawOffset)
      .toArray(String[]::new);
  }

  public static TimeZone getDefault() {
    if (defaultZone == null) {
      String id = System.getProperty("user.timezone", "");
      defaultZone = getTimeZone(id.isEmpty() ? Zones.hostZone() : id);
    }
    return (TimeZone) defaultZone.clone();
  }

  public static void setDefault(TimeZone zone) {
    defaultZone = zone == null ? null : (TimeZone) zone.clone();
  }

  public Object clone() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  public static TimeZone getTimeZone(ZoneId zone) {
    String id = zone.getId();
    return getTimeZone(
      id.equals("Z")
        ? "UTC"
        : zone instanceof ZoneOffset
          ? "GMT" + id
          : id.replace("UTC+", "GMT+").replace("UTC-", "GMT-")
    );
  }

  public ZoneId toZoneId() {
    return ZoneId.of(getID(), ZoneId.SHORT_IDS);
  }
}
