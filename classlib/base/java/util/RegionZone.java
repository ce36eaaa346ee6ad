package java.util;

import evemaker.internal.time.CivilDate;
import evemaker.internal.time.Zones;

/**
 * A zone from the host's database. That gives only total offsets, so standard time is the lesser of January's and
 * July's.
 */
final class RegionZone extends TimeZone {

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

  int standardOffset(long time) {
    return Math.min(getOffset(time), seasonOffset(time, false));
  }

  String name(boolean daylight, boolean full) {
    return Zones.zoneName(region, season(System.currentTimeMillis(), daylight), full);
  }

  public int getOffset(long time) {
    return Zones.offsetAt(region, time) + shift;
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
}
