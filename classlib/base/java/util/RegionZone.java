package java.util;

import evemaker.internal.time.CivilDate;
import evemaker.internal.time.ZoneNames;
import evemaker.internal.time.Zones;

/**
 * A zone from the host's database. That gives only total offsets, so standard time is the lesser of January's and
 * July's.
 */
final class RegionZone extends TimeZone {

  /** Java's zones have their present offset before then, and not the mean time of their city. */
  private static final long YEAR_1900 = -2208988800000L;
  private static final long YEAR = 31556952000L;
  private final String region;
  private int shift;

  RegionZone(String id, String region) {
    setID(id);
    this.region = region;
  }

  private double season(long time, boolean summer) {
    int year = CivilDate.of(Math.floorDiv(time, 24 * HOUR), false).year;
    double january = CivilDate.epochDay(year, 1, 15, false) * 24.0 * HOUR;
    double july = january + 181.0 * 24 * HOUR;
    return Zones.offsetAt(region, july) > Zones.offsetAt(region, january) == summer ? july : january;
  }

  private int seasonOffset(long time, boolean summer) {
    return Zones.offsetAt(region, season(time, summer)) + shift;
  }

  public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
    return getOffset(
      CivilDate.epochDay(era == 0 ? 1 - year : year, month + 1, day, false) * 24 * HOUR + millis - getRawOffset()
    );
  }

  public int getRawOffset() {
    return seasonOffset(System.currentTimeMillis(), false);
  }

  public void setRawOffset(int offset) {
    shift += offset - getRawOffset();
  }

  public int getDSTSavings() {
    return seasonOffset(System.currentTimeMillis(), true) - getRawOffset();
  }

  public boolean useDaylightTime() {
    return getDSTSavings() != 0;
  }

  public boolean inDaylightTime(Date date) {
    return getOffset(date.getTime()) > standardOffset(date.getTime());
  }

  public boolean equals(Object other) {
    return (
      other instanceof RegionZone && getID().equals(((RegionZone) other).getID()) && shift == ((RegionZone) other).shift
    );
  }

  public int hashCode() {
    return getID().hashCode();
  }

  public String toString() {
    return getClass().getName() + "[id=\"" + getID() + "\",offset=" + getRawOffset() + "]";
  }

  public int getOffset(long time) {
    return time < YEAR_1900 ? getRawOffset() : Zones.offsetAt(region, time) + shift;
  }

  int standardOffset(long time) {
    return time < YEAR_1900 ? getRawOffset() : Math.min(getOffset(time), seasonOffset(time, false));
  }

  /** A zone that has given up daylight time has the name that it last had for it. */
  String name(boolean daylight, boolean full, Locale locale) {
    long time = System.currentTimeMillis();
    while (daylight && time > 0 && seasonOffset(time, true) == seasonOffset(time, false)) time -= YEAR;
    double sample = season(time > 0 ? time : System.currentTimeMillis(), daylight);
    if (full) return Zones.zoneName(region, sample, "long", locale.toLanguageTag());
    String local = locale.getLanguage().equals("en")
      ? ""
      : Zones.zoneName(region, sample, "short", locale.toLanguageTag());
    return LanguageTags.consists(local, 2, 5, true, false)
      ? local
      : ZoneNames.abbreviation(Zones.zoneName(region, sample, "long", "en"));
  }

  public boolean hasSameRules(TimeZone other) {
    if (!super.hasSameRules(other)) return false;
    for (long time = YEAR_1900, now = System.currentTimeMillis(); time < now; time += YEAR / 12) {
      if (getOffset(time) != other.getOffset(time)) return false;
    }
    return true;
  }
}
