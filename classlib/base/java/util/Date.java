package java.util;

import java.io.Serializable;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;

/** An instant, in milliseconds since 1970. */
public class Date implements Serializable, Cloneable, Comparable<Date> {

  private long time;
  /** Holds the fields that were set until the time is needed, so that a day may be wrong for its month in between. */
  private transient Calendar edited;

  public Date() {
    this(System.currentTimeMillis());
  }

  public Date(long time) {
    this.time = time;
  }

  public Date(String text) {
    this(parse(text));
  }

  public Date(int year, int month, int day) {
    this(year, month, day, 0, 0, 0);
  }

  public Date(int year, int month, int day, int hour, int minute) {
    this(year, month, day, hour, minute, 0);
  }

  public static long UTC(int year, int month, int day, int hour, int minute, int second) {
    Calendar calendar = new GregorianCalendar(year + 1900, month, day, hour, minute, second);
    calendar.setTimeZone(TimeZone.getTimeZone("GMT"));
    return calendar.getTimeInMillis();
  }

  public int getYear() {
    return local().get(Calendar.YEAR) - 1900;
  }

  public void setYear(int value) {
    set(Calendar.YEAR, value + 1900);
  }

  public int getMonth() {
    return local().get(Calendar.MONTH);
  }

  public void setMonth(int value) {
    set(Calendar.MONTH, value);
  }

  public int getDate() {
    return local().get(Calendar.DATE);
  }

  public void setDate(int value) {
    set(Calendar.DATE, value);
  }

  public int getHours() {
    return local().get(Calendar.HOUR_OF_DAY);
  }

  public void setHours(int value) {
    set(Calendar.HOUR_OF_DAY, value);
  }

  public int getMinutes() {
    return local().get(Calendar.MINUTE);
  }

  public void setMinutes(int value) {
    set(Calendar.MINUTE, value);
  }

  public int getSeconds() {
    return local().get(Calendar.SECOND);
  }

  public void setSeconds(int value) {
    set(Calendar.SECOND, value);
  }

  public int getDay() {
    return local().get(Calendar.DAY_OF_WEEK) - 1;
  }

  public int getTimezoneOffset() {
    return -TimeZone.getDefault().getOffset(millis()) / 60000;
  }

  public boolean before(Date other) {
    return compareTo(other) < 0;
  }

  public boolean after(Date other) {
    return compareTo(other) > 0;
  }

  public int compareTo(Date other) {
    return Long.compare(getTime(), other.getTime());
  }

  public boolean equals(Object other) {
    return other instanceof Date && ((Date) other).getTime() == getTime();
  }

  public int hashCode() {
    return Long.hashCode(getTime());
  }

  public Object clone() {
    try {
      millis();
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  public String toString() {
    return new SimpleDateFormat("EEE MMM dd HH:mm:ss zzz y", Locale.US).format(new Date(millis()));
  }

  public String toLocaleString() {
    return DateFormat.getDateTimeInstance().format(this);
  }

  public String toGMTString() {
    DateFormat format = new SimpleDateFormat("d MMM y HH:mm:ss z", Locale.US);
    format.setTimeZone(TimeZone.getTimeZone("GMT"));
    return format.format(this);
  }

  public static Date from(Instant instant) {
    return new Date(instant.toEpochMilli());
  }

  public Instant toInstant() {
    return Instant.ofEpochMilli(getTime());
  }

  public Date(int year, int month, int day, int hour, int minute, int second) {
    this(new GregorianCalendar(year + 1900, month, day, hour, minute, second).getTimeInMillis());
  }

  public static long parse(String text) {
    return new LooseDateParser(text).parse();
  }

  private long millis() {
    if (edited != null) time = edited.getTimeInMillis();
    edited = null;
    return time;
  }

  public long getTime() {
    return millis();
  }

  public void setTime(long time) {
    this.time = time;
    edited = null;
  }

  private Calendar local() {
    Calendar calendar = new GregorianCalendar();
    calendar.setTimeInMillis(millis());
    return calendar;
  }

  private void set(int field, int value) {
    if (edited == null) edited = local();
    if (field == Calendar.YEAR) edited.set(Calendar.ERA, GregorianCalendar.AD);
    edited.set(field, value);
  }
}
