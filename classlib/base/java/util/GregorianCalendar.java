package java.util;

import evemaker.internal.time.CivilDate;
import java.time.ZonedDateTime;

/** The Gregorian calendar, and the Julian before its introduction. */
public class GregorianCalendar extends Calendar {

  public static final int BC = 0;
  public static final int AD = 1;
  private static final int HOUR_MILLIS = 3600000;
  private static final int DAY_MILLIS = 24 * HOUR_MILLIS;
  private static final int[] MINIMUM = { 0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -13 * HOUR_MILLIS, 0 };
  private static final int[] LEAST_MAXIMUM = {
    1,
    292269054,
    11,
    52,
    4,
    28,
    365,
    7,
    4,
    1,
    11,
    23,
    59,
    59,
    999,
    14 * HOUR_MILLIS,
    1200000,
  };
  private static final int[] MAXIMUM = {
    1,
    292278994,
    11,
    53,
    6,
    31,
    366,
    7,
    6,
    1,
    11,
    23,
    59,
    59,
    999,
    14 * HOUR_MILLIS,
    2 * HOUR_MILLIS,
  };
  private long change = -12219292800000L;

  public GregorianCalendar() {
    this(TimeZone.getDefault());
  }

  public GregorianCalendar(TimeZone zone) {
    this(zone, Locale.formatDefault());
  }

  public GregorianCalendar(Locale locale) {
    this(TimeZone.getDefault(), locale);
  }

  public GregorianCalendar(TimeZone zone, Locale locale) {
    super(zone, locale);
    setTimeInMillis(System.currentTimeMillis());
  }

  public GregorianCalendar(int year, int month, int day) {
    this(year, month, day, 0, 0, 0);
  }

  public GregorianCalendar(int year, int month, int day, int hour, int minute) {
    this(year, month, day, hour, minute, 0);
  }

  public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {
    set(year, month, day, hour, minute, second);
  }

  public final Date getGregorianChange() {
    return new Date(change);
  }

  public void setGregorianChange(Date date) {
    change = date.getTime();
    areFieldsSet = false;
  }

  public boolean isLeapYear(int year) {
    return epochDay(year, MARCH, 1) - epochDay(year, FEBRUARY, 28) == 2;
  }

  public String getCalendarType() {
    return "gregory";
  }

  private boolean isJulian(long day) {
    return day < Math.floorDiv(change, DAY_MILLIS);
  }

  private long epochDay(int year, int month, int day) {
    long wholeYear = year + Math.floorDiv(month, 12);
    int wholeMonth = Math.floorMod(month, 12) + 1;
    long gregorian = CivilDate.epochDay(wholeYear, wholeMonth, day, false);
    return isJulian(gregorian) ? CivilDate.epochDay(wholeYear, wholeMonth, day, true) : gregorian;
  }

  private int year() {
    int year = valueOr(YEAR, 1970);
    return valueOr(ERA, AD) == BC ? 1 - year : year;
  }

  private int valueOr(int field, int fallback) {
    return isSet[field] ? fields[field] : fallback;
  }

  private static int weekday(long day) {
    return Math.floorMod(day + 4, 7) + 1;
  }

  private int daysIntoWeek(int weekday) {
    return Math.floorMod(weekday - getFirstDayOfWeek(), 7);
  }

  private long firstWeekStart(long periodStart) {
    int before = daysIntoWeek(weekday(periodStart));
    return periodStart - before + (7 - before >= getMinimalDaysInFirstWeek() ? 0 : 7);
  }

  private int weekNumber(long periodStart, long day) {
    return Math.floorDiv((int) (day - firstWeekStart(periodStart)), 7) + 1;
  }

  private int weekYear(int year, long day) {
    return day < firstWeekStart(epochDay(year, 0, 1))
      ? year - 1
      : day < firstWeekStart(epochDay(year + 1, 0, 1))
        ? year
        : year + 1;
  }

  public int getWeekYear() {
    complete();
    return weekYear(year(), localDay());
  }

  private long localDay() {
    return Math.floorDiv(time + fields[ZONE_OFFSET] + fields[DST_OFFSET], DAY_MILLIS);
  }

  protected void computeFields() {
    int offset = getTimeZone().getOffset(time);
    fields[ZONE_OFFSET] = standardOffset();
    fields[DST_OFFSET] = offset - fields[ZONE_OFFSET];
    breakDown(time + offset, fields);
  }

  private void breakDown(long local, int[] into) {
    long day = Math.floorDiv(local, DAY_MILLIS);
    int millis = Math.floorMod(local, DAY_MILLIS);
    CivilDate date = CivilDate.of(day, isJulian(day));
    into[ERA] = date.year > 0 ? AD : BC;
    into[YEAR] = date.year > 0 ? date.year : 1 - date.year;
    into[MONTH] = date.month - 1;
    into[DATE] = date.day;
    into[DAY_OF_YEAR] = (int) (day - epochDay(date.year, 0, 1)) + 1;
    into[DAY_OF_WEEK] = weekday(day);
    into[DAY_OF_WEEK_IN_MONTH] = (date.day + 6) / 7;
    into[WEEK_OF_MONTH] = weekNumber(day - date.day + 1, day);
    into[WEEK_OF_YEAR] = weekNumber(epochDay(weekYear(date.year, day), 0, 1), day);
    into[HOUR_OF_DAY] = millis / HOUR_MILLIS;
    into[AM_PM] = into[HOUR_OF_DAY] / 12;
    into[HOUR] = into[HOUR_OF_DAY] % 12;
    into[MINUTE] = (millis / 60000) % 60;
    into[SECOND] = (millis / 1000) % 60;
    into[MILLISECOND] = millis % 1000;
  }

  protected void computeTime() {
    boolean twelveHour =
      Math.max(stamps[HOUR], stamps[AM_PM]) > stamps[HOUR_OF_DAY] && (isSet[HOUR] || !isSet[HOUR_OF_DAY]);
    long hours = twelveHour ? fields[AM_PM] * 12L + fields[HOUR] : fields[HOUR_OF_DAY];
    long local =
      resolveDay() * DAY_MILLIS + ((hours * 60 + fields[MINUTE]) * 60 + fields[SECOND]) * 1000 + fields[MILLISECOND];
    time = instantOf(local);
    boolean hasOwnOffset = stamps[ZONE_OFFSET] > COMPUTED || stamps[DST_OFFSET] > COMPUTED;
    if (hasOwnOffset) {
      int standard = standardOffset();
      int daylight = stamps[DST_OFFSET] > COMPUTED ? fields[DST_OFFSET] : getTimeZone().getOffset(time) - standard;
      time = local - (stamps[ZONE_OFFSET] > COMPUTED ? fields[ZONE_OFFSET] : standard) - daylight;
    }
    if (!isLenient()) checkFields(hasOwnOffset ? local : time + getTimeZone().getOffset(time));
  }

  private int standardOffset() {
    TimeZone zone = getTimeZone();
    return zone instanceof RegionZone ? ((RegionZone) zone).standardOffset(time) : zone.getRawOffset();
  }

  /**
   * A time that occurs twice is taken as the later one, and one that is skipped as if the clocks had not yet changed.
   */
  private long instantOf(long local) {
    TimeZone zone = getTimeZone();
    // Java reads the time of any other zone as standard time.
    if (!(zone instanceof RegionZone)) return local - zone.getOffset(local - zone.getRawOffset());
    int later = zone.getOffset(local + DAY_MILLIS);
    return local - (zone.getOffset(local - later) == later ? later : zone.getOffset(local - DAY_MILLIS));
  }

  private void checkFields(long local) {
    int[] actual = new int[FIELD_COUNT];
    breakDown(local, actual);
    for (int field = 0; field < ZONE_OFFSET; field++) {
      if (stamps[field] > COMPUTED && (fields[field] < MINIMUM[field] || fields[field] > MAXIMUM[field])) {
        throw new IllegalArgumentException(fieldName(field));
      }
    }
    for (int field = 0; field < ZONE_OFFSET; field++) {
      if (stamps[field] > COMPUTED && fields[field] != actual[field]) {
        throw new IllegalArgumentException(fieldName(field) + ": " + fields[field] + " -> " + actual[field]);
      }
    }
  }

  private int stampWithWeekday(int field) {
    return isSet[field] && (isSet[DAY_OF_WEEK] || !isSet[DATE]) ? Math.max(stamps[field], stamps[DAY_OF_WEEK]) : 0;
  }

  private long resolveDay() {
    int year = year();
    int month = fields[MONTH];
    int byWeekOfMonth = stampWithWeekday(WEEK_OF_MONTH);
    int byWeekdayInMonth = stampWithWeekday(DAY_OF_WEEK_IN_MONTH);
    int byWeekOfYear = stampWithWeekday(WEEK_OF_YEAR);
    int latest = Math.max(
      Math.max(stamps[DATE], stamps[DAY_OF_YEAR]),
      Math.max(byWeekOfYear, Math.max(byWeekOfMonth, byWeekdayInMonth))
    );
    int weekday = valueOr(DAY_OF_WEEK, getFirstDayOfWeek());
    if (latest == stamps[DATE] && (latest > 0 || !isSet[DAY_OF_WEEK])) return epochDay(year, month, valueOr(DATE, 1));
    if (latest > 0 && latest == stamps[DAY_OF_YEAR]) return epochDay(year, 0, 1) + fields[DAY_OF_YEAR] - 1;
    if (
      latest > 0 &&
      latest == byWeekOfYear &&
      stamps[WEEK_OF_YEAR] > Math.max(stamps[WEEK_OF_MONTH], stamps[DAY_OF_WEEK_IN_MONTH])
    ) {
      return firstWeekStart(epochDay(year, 0, 1)) + 7L * (fields[WEEK_OF_YEAR] - 1) + daysIntoWeek(weekday);
    }
    if (isSet[WEEK_OF_MONTH] && stamps[WEEK_OF_MONTH] >= stamps[DAY_OF_WEEK_IN_MONTH]) {
      return firstWeekStart(epochDay(year, month, 1)) + 7L * (fields[WEEK_OF_MONTH] - 1) + daysIntoWeek(weekday);
    }
    int ordinal = valueOr(DAY_OF_WEEK_IN_MONTH, 1);
    long start =
      ordinal < 0 ? epochDay(year, month + 1, 1) + 7L * ordinal : epochDay(year, month, 1) + 7L * (ordinal - 1);
    return start + Math.floorMod(weekday - weekday(start), 7);
  }

  private int monthLength(int year, int month) {
    return CivilDate.monthLength(month + 1, isLeapYear(year));
  }

  private void moveToMonth(int year, int month) {
    set(ERA, year > 0 ? AD : BC);
    set(YEAR, year > 0 ? year : 1 - year);
    set(MONTH, month);
    if (fields[DATE] > monthLength(year, month)) set(DATE, monthLength(year, month));
  }

  public void add(int field, int amount) {
    if (field < 0 || field >= ZONE_OFFSET) throw new IllegalArgumentException();
    if (amount == 0) return;
    complete();
    if (field == ERA) {
      set(ERA, Math.clamp(fields[ERA] + amount, BC, AD));
    } else if (field == YEAR) {
      moveToMonth(year() + (fields[ERA] == AD ? amount : -amount), fields[MONTH]);
    } else if (field == MONTH) {
      moveToMonth(year() + Math.floorDiv(fields[MONTH] + amount, 12), Math.floorMod(fields[MONTH] + amount, 12));
    } else if (field >= HOUR) {
      setTimeInMillis(
        time +
          (long) amount * (field == MILLISECOND ? 1 : field == SECOND ? 1000 : field == MINUTE ? 60000 : HOUR_MILLIS)
      );
    } else {
      long unit =
        field == AM_PM ? DAY_MILLIS / 2 : field >= DATE && field <= DAY_OF_WEEK ? DAY_MILLIS : 7L * DAY_MILLIS;
      long moved = time + amount * unit;
      setTimeInMillis(moved + fields[ZONE_OFFSET] + fields[DST_OFFSET] - getTimeZone().getOffset(moved));
    }
  }

  public void roll(int field, boolean up) {
    roll(field, up ? 1 : -1);
  }

  public void roll(int field, int amount) {
    if (field < 0 || field >= ZONE_OFFSET) throw new IllegalArgumentException();
    if (amount == 0) return;
    int value = field == DAY_OF_WEEK ? daysIntoWeek(get(field)) + 1 : get(field);
    int least = getActualMinimum(field);
    int count = getActualMaximum(field) - least + 1;
    if (field == DAY_OF_WEEK_IN_MONTH) count = value + (getActualMaximum(DATE) - fields[DATE]) / 7;
    int step = Math.floorMod((long) value - least + amount, count) + least - value;
    if (field == WEEK_OF_MONTH) {
      set(DATE, Math.clamp(fields[DATE] + 7 * step, 1, getActualMaximum(DATE)));
    } else if (field == DAY_OF_WEEK) {
      set(field, Math.floorMod(fields[field] + step - 1, 7) + 1);
    } else if ((field >= DATE && field < AM_PM) || field >= MINUTE) {
      set(field, value + step);
    } else {
      add(field, step);
    }
  }

  public int getMinimum(int field) {
    return MINIMUM[field];
  }

  public int getGreatestMinimum(int field) {
    return MINIMUM[field];
  }

  public int getMaximum(int field) {
    return MAXIMUM[field];
  }

  public int getLeastMaximum(int field) {
    return LEAST_MAXIMUM[field];
  }

  private GregorianCalendar completed() {
    GregorianCalendar copy = (GregorianCalendar) clone();
    copy.setLenient(true);
    copy.complete();
    return copy;
  }

  public int getActualMinimum(int field) {
    if (field != WEEK_OF_MONTH) return MINIMUM[field];
    GregorianCalendar now = completed();
    long first = epochDay(now.year(), now.fields[MONTH], 1);
    return weekNumber(first, first);
  }

  public int getActualMaximum(int field) {
    GregorianCalendar now = completed();
    int year = now.year();
    int length = monthLength(year, now.fields[MONTH]);
    long first = epochDay(year, now.fields[MONTH], 1);
    switch (field) {
      case DATE:
        return length;
      case DAY_OF_YEAR:
        return (int) (epochDay(year + 1, 0, 1) - epochDay(year, 0, 1));
      case WEEK_OF_MONTH:
        return weekNumber(first, first + length - 1);
      case WEEK_OF_YEAR:
        return weeksIn(year);
      case DAY_OF_WEEK_IN_MONTH:
        return now.fields[field] + (length - now.fields[DATE]) / 7;
      default:
        return MAXIMUM[field];
    }
  }

  public ZonedDateTime toZonedDateTime() {
    return toInstant().atZone(getTimeZone().toZoneId());
  }

  public static GregorianCalendar from(ZonedDateTime time) {
    GregorianCalendar calendar = new GregorianCalendar(TimeZone.getTimeZone(time.getZone()));
    calendar.setGregorianChange(new Date(Long.MIN_VALUE));
    calendar.setFirstDayOfWeek(MONDAY);
    calendar.setMinimalDaysInFirstWeek(4);
    calendar.setTime(Date.from(time.toInstant()));
    return calendar;
  }

  public final boolean isWeekDateSupported() {
    return true;
  }

  private int weeksIn(int year) {
    return weekNumber(epochDay(year, 0, 1), firstWeekStart(epochDay(year + 1, 0, 1)) - 1);
  }

  public int getWeeksInWeekYear() {
    return weeksIn(completed().getWeekYear());
  }

  public void setWeekDate(int weekYear, int week, int weekday) {
    if (weekday < SUNDAY || weekday > SATURDAY) throw new IllegalArgumentException("invalid dayOfWeek: " + weekday);
    if (!isLenient() && (week < 1 || week > weeksIn(weekYear))) throw new IllegalArgumentException();
    long day = firstWeekStart(epochDay(weekYear, 0, 1)) + 7L * (week - 1) + daysIntoWeek(weekday);
    int[] date = new int[FIELD_COUNT];
    breakDown(day * DAY_MILLIS, date);
    for (int field : new int[] { WEEK_OF_YEAR, DAY_OF_WEEK, ERA, YEAR, MONTH, DATE }) super.set(field, date[field]);
    complete();
  }

  public boolean equals(Object other) {
    return other instanceof GregorianCalendar && super.equals(other) && change == ((GregorianCalendar) other).change;
  }

  public int hashCode() {
    return super.hashCode() ^ (int) (Math.floorDiv(change, DAY_MILLIS) + 719163);
  }
}
