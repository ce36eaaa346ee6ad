package java.util;

import evemaker.internal.host.LocaleData;
import evemaker.internal.text.CodeTable;
import evemaker.internal.time.CivilDate;
import evemaker.internal.time.ZoneNames;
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
  private static final long serialVersionUID = 3581463369166924961L;
  private static TimeZone defaultZone;
  private String ID;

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
    return useDaylightTime() || inDaylightTime(new Date());
  }

  public String getID() {
    return ID;
  }

  public void setID(String id) {
    ID = Objects.requireNonNull(id);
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

  private static String offsetName(int offset) {
    int minutes = Math.abs(offset) / 60000;
    return (offset < 0 ? "GMT-" : "GMT+") + CivilDate.padded(minutes / 60, 2) + ":" + CivilDate.padded(minutes % 60, 2);
  }

  public static TimeZone getTimeZone(String id) {
    if (id.equals("UTC") || id.equals("GMT") || id.equals("Etc/UTC") || id.equals("GMT0")) return new SimpleTimeZone(
      0,
      id
    );
    if (!id.startsWith("GMT")) {
      String region = ZoneNames.regionOf(id);
      return Zones.exists(region) ? new RegionZone(id, region) : getTimeZone("GMT");
    }
    Matcher custom = Pattern.compile("GMT([+-])([01]?\\d|2[0-3])(?::?([0-5]\\d))?").matcher(id);
    if (!custom.matches()) return getTimeZone("GMT");
    int minutes = Integer.parseInt(custom.group(2)) * 60 + Integer.parseInt(Objects.toString(custom.group(3), "0"));
    int offset = minutes * (custom.group(1).equals("-") ? -60000 : 60000);
    return new SimpleTimeZone(offset, offsetName(offset));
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
      id.equals("Z") ? "UTC" : zone instanceof ZoneOffset ? "GMT" + id : id.replaceFirst("^UTC?(?=[+-])", "GMT")
    );
  }

  public ZoneId toZoneId() {
    return ZoneId.of(getID(), ZoneId.SHORT_IDS);
  }

  public String getDisplayName(boolean daylight, int style, Locale locale) {
    if (style != SHORT && style != LONG) throw new IllegalArgumentException("Illegal style: " + style);
    String id = Objects.toString(getID(), "");
    if (id.equals("GMT") || id.equals("UTC") || id.equals("Etc/UTC")) {
      if (style == SHORT) return id.replace("Etc/", "");
      if (LocaleData.isAmerican(locale)) return id.equals("GMT") ? "Greenwich Mean Time" : "Coordinated Universal Time";
    }
    String region = id.equals("GMT") ? "Africa/Abidjan" : ZoneNames.regionOf(id);
    // These three have fixed offsets, and the names of the zones that they began as.
    region = Objects.toString(CodeTable.find(" EST=EST5EDT MST=MST7MDT HST=Pacific/Honolulu", id), region);
    if (region.startsWith("GMT") || !Zones.exists(region)) return offsetName(
      getRawOffset() + (daylight ? getDSTSavings() : 0)
    );
    return new RegionZone(id, region).name(daylight, style == LONG, locale);
  }

  /** The host lists no links, such as US/Pacific, although it knows them. */
  public static String[] getAvailableIDs() {
    Set<String> ids = new TreeSet<>(ZoneId.getAvailableZoneIds());
    Collections.addAll(ids, ZoneNames.aliases());
    return ids.toArray(new String[0]);
  }

  public static String[] getAvailableIDs(int rawOffset) {
    List<String> ids = new ArrayList<>();
    for (String id : getAvailableIDs()) if (getTimeZone(id).getRawOffset() == rawOffset) ids.add(id);
    return ids.toArray(new String[0]);
  }
}
