package eve.sys;

import eve.data.DataObject;
import eve.data.IDate;
import eve.data.ITime;
import eve.data.PlainDate;
import eve.data.PlainTime;
import eve.data.Value;
import eve.util.CharArray;
import eve.util.LocaleFormatted;
import evemaker.support.DateFormats;
import java.text.ParseException;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.SimpleTimeZone;
import java.util.TimeZone;

/** A local date and time whose fields are public; call update after changing them. */
public class Time extends DataObject implements Value, IDate, ITime, LocaleFormatted {

  public static final int DAY = 4;
  public static final int HOUR = 3;
  public static final int MINUTE = 2;
  public static final int MONTH = 5;
  public static final int NO_TIME_ZONE_IN_ENCODED_TIME = 0x7fffffff;
  public static final int SECOND = 1;
  public static final int YEAR = 6;

  public static String defaultFormat = "dddd d MMMM yyyy";
  /** The instant that stands for no time: 11 February 1800. */
  public static long invalidTime = -5361120000000L;

  // The top byte of an encoded time is its zone in eighths of an hour; 0 is no zone, so Greenwich has its own code.
  private static final int ZONE_SHIFT = 56;
  private static final int ZONE_UNIT = 450_000;
  private static final byte GREENWICH = Byte.MIN_VALUE;

  public String _fields = "year,month,day,hour,minute,second,millis,dayOfWeek,format";
  public int year;
  public int month;
  public int day;
  public int hour;
  public int minute;
  public int second;
  public int millis;
  /** From 1 for Monday to 7 for Sunday. */
  public int dayOfWeek;
  public String format;

  public Time() {
    setToCurrentTime();
  }

  public Time(int day, int month, int year) {
    this.day = day;
    this.month = month;
    this.year = year;
    update();
  }

  public static boolean isLeapYear(int year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  }

  public static int numberOfDays(int month, int year) {
    if (month < 1 || month > 12) return 0;
    return month == 2 ? (isLeapYear(year) ? 29 : 28) : 30 + ((month + month / 8) % 2);
  }

  public static int indexOfDayInWeek(int dayOfWeek, Locale locale) {
    int first = Convert.toInt(Locale.orDefault(locale).getString(Locale.FIRST_DAY_OF_WEEK));
    return ((dayOfWeek - first + 7) % 7) + 1;
  }

  public Calendar toCalendar(Calendar calendar) {
    if (calendar == null) calendar = new GregorianCalendar();
    calendar.set(year, month - 1, day, hour, minute, second);
    calendar.set(Calendar.MILLISECOND, millis);
    return calendar;
  }

  public Time fromCalendar(Calendar calendar) {
    year = calendar.get(Calendar.YEAR);
    month = calendar.get(Calendar.MONTH) + 1;
    day = calendar.get(Calendar.DAY_OF_MONTH);
    hour = calendar.get(Calendar.HOUR_OF_DAY);
    minute = calendar.get(Calendar.MINUTE);
    second = calendar.get(Calendar.SECOND);
    millis = calendar.get(Calendar.MILLISECOND);
    dayOfWeek = Locale.calendarDayToLocaleDay(calendar.get(Calendar.DAY_OF_WEEK));
    return this;
  }

  public long getTime() {
    return toCalendar(null).getTimeInMillis();
  }

  public Time setTime(long time) {
    Calendar calendar = new GregorianCalendar();
    calendar.setTimeInMillis(time);
    return fromCalendar(calendar);
  }

  public Time setToCurrentTime() {
    return setTime(System.currentTimeMillis());
  }

  public long getUTCMillis(TimeZone zone) {
    return toCalendar(new GregorianCalendar(zone == null ? TimeZone.getDefault() : zone)).getTimeInMillis();
  }

  public Time setUTCMillis(TimeZone zone, long time) {
    Calendar calendar = new GregorianCalendar(zone == null ? TimeZone.getDefault() : zone);
    calendar.setTimeInMillis(time);
    return fromCalendar(calendar);
  }

  /** Carries overflowing fields over and sets the day of the week. If that changes the date, the day becomes 0. */
  public Time update() {
    int givenDay = day;
    int givenMonth = month;
    setTime(getTime());
    if (day != givenDay || month != givenMonth) day = 0;
    return this;
  }

  public void setDate(int day, int month, int year) {
    this.year = year;
    this.month = month;
    this.day = day;
    dayOfWeek = Locale.calendarDayToLocaleDay(toCalendar(null).get(Calendar.DAY_OF_WEEK));
  }

  public void setTime(int hour, int minute, int second, int millis) {
    this.hour = hour;
    this.minute = minute;
    this.second = second;
    this.millis = millis;
  }

  public boolean setDayOfYear(Time date) {
    setDate(date.day, date.month, date.year);
    return update().isValid();
  }

  public boolean setTimeOfDay(Time time) {
    setTime(time.hour, time.minute, time.second, time.millis);
    return isValid();
  }

  public void makeDateInvalid() {
    setTime(invalidTime);
  }

  public void makeTimeInvalid() {
    setTime(invalidTime);
  }

  public boolean dateIsValid() {
    return isValid();
  }

  public boolean timeIsValid() {
    return isValid();
  }

  public boolean isValid() {
    return day > 0 && !isInvalidTime();
  }

  public boolean isInvalidTime() {
    return getTime() == invalidTime;
  }

  public Time roundTo(int unit) {
    if (unit >= SECOND) millis = 0;
    if (unit >= MINUTE) second = 0;
    if (unit >= HOUR) minute = 0;
    if (unit >= DAY) hour = 0;
    if (unit >= MONTH) day = 1;
    if (unit >= YEAR) month = 1;
    return update();
  }

  public long getEncodedTime() {
    return (
      ((long) ((year << 9) | (month << 5) | day) << 32) | ((hour & 31) << 22) | (minute << 16) | (second << 10) | millis
    );
  }

  public Time setEncodedTime(long encoded) {
    int clock = (int) encoded;
    int date = (int) (encoded >> 32);
    setTime((clock >> 22) & 31, (clock >> 16) & 63, (clock >> 10) & 63, clock & 1023);
    setDate(date & 31, (date >> 5) & 15, (date >> 9) & 0x7fff);
    return update().isValid() ? this : null;
  }

  public long getEncodedTime(TimeZone zone) {
    int code = getTimeZoneUTCOffset(zone) / ZONE_UNIT;
    return getEncodedTime() | ((long) (code == 0 ? GREENWICH : code) << ZONE_SHIFT);
  }

  public static int encodedTimeToTimeZoneOffset(long encoded) {
    int code = (int) (encoded >> ZONE_SHIFT);
    if (code == 0) return NO_TIME_ZONE_IN_ENCODED_TIME;
    return code == GREENWICH ? 0 : code * ZONE_UNIT;
  }

  public static boolean encodedTimeToTimeZoneOffset(long encoded, SimpleTimeZone destination) {
    int offset = encodedTimeToTimeZoneOffset(encoded);
    if (offset == NO_TIME_ZONE_IN_ENCODED_TIME) return false;
    destination.setRawOffset(offset);
    return true;
  }

  /** Says whether the encoded time had a zone, which the calendar then takes. */
  public static boolean setEncodedTime(long encoded, Calendar destination) {
    SimpleTimeZone zone = new SimpleTimeZone(0, "GMT");
    boolean hasZone = encodedTimeToTimeZoneOffset(encoded, zone);
    if (hasZone) destination.setTimeZone(zone);
    Time time = new Time();
    time.setEncodedTime(encoded);
    time.toCalendar(destination);
    return hasZone;
  }

  public static int compareEncodedTimes(long one, long two, boolean ignoreDate, boolean ignoreTime) {
    long mask = (ignoreDate ? 0 : 0xffffffL << 32) | (ignoreTime ? 0 : 0xffffffffL);
    return Long.compare(one & mask, two & mask);
  }

  public static long UTCTimeToLocal(long time) {
    return time + TimeZone.getDefault().getOffset(time);
  }

  public static long localTimeToUTC(long time) {
    return new Time().setUTCMillis(TimeZone.getTimeZone("GMT"), time).getTime();
  }

  public int compareTo(Object other) {
    return other instanceof Time ? Long.compare(getTime(), ((Time) other).getTime()) : 1;
  }

  public boolean after(Time other) {
    return compareTo(other) > 0;
  }

  public boolean before(Time other) {
    return compareTo(other) < 0;
  }

  public int hashCode() {
    return Long.hashCode(getTime());
  }

  public String getDefaultFormat() {
    return defaultFormat;
  }

  public String getFormat() {
    return format == null ? getDefaultFormat() : format;
  }

  public Time setFormat(String format) {
    this.format = format;
    return this;
  }

  /** The fields are shown as they are; the zone only supplies "z" and "Z". */
  public String format(TimeZone zone, String format, Locale locale) {
    return new TimePattern(
      format == null ? Locale.orDefault(locale).getString(Locale.SHORT_DATE_FORMAT) : format,
      locale
    ).format(this, zone);
  }

  public void format(LocaleFormat format, CharArray destination) {
    destination.append(DateFormats.of(format, Locale.SHORT_DATE_FORMAT).format(this));
  }

  public void parse(LocaleFormat format, char[] chars, int start, int length) throws ParseException {
    DateFormats.of(format, Locale.SHORT_DATE_FORMAT).parse(new String(chars, start, length), this);
  }

  public String format(String format) {
    return format(format, null);
  }

  public String format(String format, Locale locale) {
    return toString(this, format, locale);
  }

  public static String toString(Time time, String format, Locale locale) {
    return time.format(null, format, locale);
  }

  public String toString() {
    return format(getFormat());
  }

  public String toString(Locale locale) {
    return format(getFormat(), locale);
  }

  public CharArray toString(CharArray destination) {
    return CharArray.unNull(destination).append(toString());
  }

  /** The encoded time as a decimal number. */
  public String getText() {
    return String.valueOf(getEncodedTime());
  }

  public void setText(String text) {
    setEncodedTime(Convert.toLong(text));
  }

  public static boolean fromString(String text, Time time, String format, Locale locale) {
    return new TimePattern(format == null ? time.getFormat() : format, locale).parse(text, time);
  }

  public void fromString(String text) {
    fromString(text, null);
  }

  public void fromString(String text, Locale locale) {
    if (!fromString(text, this, getFormat(), locale)) setUTCMillis(TimeZone.getTimeZone("GMT"), 0).day = 0;
  }

  public void fromString(char[] chars, int start, int length) {
    fromString(new String(chars, start, length));
  }

  public void parse(String text) throws IllegalArgumentException {
    parse(text, getFormat());
  }

  public void parse(String text, String format) throws IllegalArgumentException {
    if (!fromString(text, this, format, null)) {
      throw new IllegalArgumentException("\"" + text + "\" is not a time in the format " + format);
    }
  }

  public PlainDate getDate(PlainDate destination) {
    return new PlainDate(day, month, year).getDate(destination);
  }

  public PlainTime getTime(PlainTime destination) {
    return new PlainTime(hour, minute, second, millis).getTime(destination);
  }

  public int getTimeZoneUTCOffset(TimeZone zone) {
    return (zone == null ? TimeZone.getDefault() : zone).getOffset(getUTCMillis(zone));
  }

  public Time localToUTC(Time destination, TimeZone zone) {
    return (destination == null ? new Time() : destination).setUTCMillis(
      TimeZone.getTimeZone("GMT"),
      getUTCMillis(zone)
    );
  }

  public Time UTCToLocal(Time destination, TimeZone zone) {
    return (destination == null ? new Time() : destination).setUTCMillis(
      zone,
      getUTCMillis(TimeZone.getTimeZone("GMT"))
    );
  }

  public static CharArray toString(Time time, String format, Locale locale, CharArray destination) {
    return CharArray.unNull(destination).append(toString(time, format, locale));
  }

  public static CharArray toString(Time time, TimeZone zone, String format, Locale locale, CharArray destination) {
    return CharArray.unNull(destination).append(time.format(zone, format, locale));
  }
}
