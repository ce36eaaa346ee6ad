package java.util;

import evemaker.internal.time.CivilDate;
import java.io.Serializable;

/** A zone with one offset and at most one yearly rule for daylight saving. */
public class SimpleTimeZone extends TimeZone {

  public static final int WALL_TIME = 0;
  public static final int STANDARD_TIME = 1;
  public static final int UTC_TIME = 2;
  private int rawOffset;
  private int savings = HOUR;
  private int startYear;
  private Rule start;
  private Rule end;

  private static final class Rule implements Serializable {

    final int month;
    final int day;
    final int weekday;
    final int time;
    final int mode;

    Rule(int month, int day, int weekday, int time, int mode) {
      if (month < 0 || month > 11) throw new IllegalArgumentException("Illegal month " + month);
      this.month = month;
      this.day = day;
      this.weekday = weekday;
      this.time = time;
      this.mode = mode;
    }

    static Rule of(int month, int day, int weekday, int time, int mode) {
      return day == 0 ? null : new Rule(month, day, weekday, time, mode);
    }

    long epochDay(int year) {
      long first = CivilDate.epochDay(year, month + 1, 1, false);
      if (weekday == 0) return first + day - 1;
      int length = CivilDate.monthLength(month + 1, CivilDate.isLeap(year));
      long anchor = first + (weekday < 0 ? Math.abs(day) - 1 : day > 0 ? 7 * (day - 1) : length - 1 + 7 * (day + 1));
      int ahead = Math.floorMod(Math.abs(weekday) - 5 - anchor, 7);
      return day > 0 || ahead == 0 ? anchor + ahead : anchor + ahead - 7;
    }

    public String toString() {
      return Arrays.toString(new int[] { month, day, weekday, time, mode });
    }
  }

  public SimpleTimeZone(int rawOffset, String id) {
    this.rawOffset = rawOffset;
    setID(id);
  }

  public SimpleTimeZone(
    int rawOffset,
    String id,
    int startMonth,
    int startDay,
    int startWeekday,
    int startTime,
    int endMonth,
    int endDay,
    int endWeekday,
    int endTime
  ) {
    this(rawOffset, id, startMonth, startDay, startWeekday, startTime, endMonth, endDay, endWeekday, endTime, HOUR);
  }

  public SimpleTimeZone(
    int rawOffset,
    String id,
    int startMonth,
    int startDay,
    int startWeekday,
    int startTime,
    int endMonth,
    int endDay,
    int endWeekday,
    int endTime,
    int savings
  ) {
    this(
      rawOffset,
      id,
      startMonth,
      startDay,
      startWeekday,
      startTime,
      0,
      endMonth,
      endDay,
      endWeekday,
      endTime,
      0,
      savings
    );
  }

  public SimpleTimeZone(
    int rawOffset,
    String id,
    int startMonth,
    int startDay,
    int startWeekday,
    int startTime,
    int startMode,
    int endMonth,
    int endDay,
    int endWeekday,
    int endTime,
    int endMode,
    int savings
  ) {
    this(rawOffset, id);
    start = Rule.of(startMonth, startDay, startWeekday, startTime, startMode);
    end = Rule.of(endMonth, endDay, endWeekday, endTime, endMode);
    setDSTSavings(savings);
  }

  public void setStartRule(int month, int day, int weekday, int time) {
    start = Rule.of(month, day, weekday, time, WALL_TIME);
  }

  public void setStartRule(int month, int day, int time) {
    setStartRule(month, day, 0, time);
  }

  public void setStartRule(int month, int day, int weekday, int time, boolean after) {
    setStartRule(month, after ? day : -day, -weekday, time);
  }

  public void setEndRule(int month, int day, int weekday, int time) {
    end = Rule.of(month, day, weekday, time, WALL_TIME);
  }

  public void setEndRule(int month, int day, int time) {
    setEndRule(month, day, 0, time);
  }

  public void setEndRule(int month, int day, int weekday, int time, boolean after) {
    setEndRule(month, after ? day : -day, -weekday, time);
  }

  public void setStartYear(int year) {
    startYear = year;
  }

  public int getRawOffset() {
    return rawOffset;
  }

  public void setRawOffset(int offset) {
    rawOffset = offset;
  }

  public int getDSTSavings() {
    return useDaylightTime() ? savings : 0;
  }

  public void setDSTSavings(int savings) {
    if (savings <= 0) throw new IllegalArgumentException("Illegal daylight saving value: " + savings);
    this.savings = savings;
  }

  public boolean useDaylightTime() {
    return start != null && end != null;
  }

  private long instantOf(Rule rule, int year, int savingsBefore) {
    return (
      rule.epochDay(year) * 24 * HOUR +
      rule.time -
      (rule.mode == UTC_TIME ? 0 : rawOffset) -
      (rule.mode == WALL_TIME ? savingsBefore : 0)
    );
  }

  public int getOffset(long time) {
    if (!useDaylightTime()) return rawOffset;
    int year = CivilDate.of(Math.floorDiv(time + rawOffset, 24 * HOUR), false).year;
    long from = instantOf(start, year, 0);
    long to = instantOf(end, year, savings);
    boolean daylight = from < to ? time >= from && time < to : time >= from || time < to;
    return daylight && year >= startYear ? rawOffset + savings : rawOffset;
  }

  public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
    return getOffset(
      CivilDate.epochDay(era == 0 ? 1 - year : year, month + 1, day, false) * 24 * HOUR + millis - rawOffset
    );
  }

  public boolean inDaylightTime(Date date) {
    return getOffset(date.getTime()) != rawOffset;
  }

  private String rules() {
    return (
      "offset=" +
      rawOffset +
      (useDaylightTime()
        ? ",dstSavings=" + savings + ",startYear=" + startYear + ",start=" + start + ",end=" + end
        : "")
    );
  }

  public boolean hasSameRules(TimeZone other) {
    return other instanceof SimpleTimeZone && rules().equals(((SimpleTimeZone) other).rules());
  }

  public boolean equals(Object other) {
    return other instanceof TimeZone && getID().equals(((TimeZone) other).getID()) && hasSameRules((TimeZone) other);
  }

  public int hashCode() {
    return rawOffset;
  }

  public String toString() {
    return getClass().getName() + "[id=" + getID() + "," + rules() + "]";
  }
}
