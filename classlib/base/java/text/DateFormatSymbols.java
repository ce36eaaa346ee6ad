package java.text;

import evemaker.internal.time.DateTexts;
import java.io.Serializable;
import java.util.Calendar;
import java.util.Locale;
import java.util.TimeZone;

/** A locale's names for months, days and eras. */
public class DateFormatSymbols implements Serializable, Cloneable {

  String[] months;
  String[] shortMonths;
  String[] weekdays;
  String[] shortWeekdays;
  String[] dayPeriods;
  String[] eras;

  public DateFormatSymbols() {
    this(Locale.getDefault(Locale.Category.FORMAT));
  }

  public DateFormatSymbols(Locale locale) {
    months = withBlank(DateTexts.names(DateTexts.GREGORIAN, Calendar.MONTH, Calendar.LONG, locale), false);
    shortMonths = withBlank(DateTexts.names(DateTexts.GREGORIAN, Calendar.MONTH, Calendar.SHORT, locale), false);
    weekdays = withBlank(DateTexts.names(DateTexts.GREGORIAN, Calendar.DAY_OF_WEEK, Calendar.LONG, locale), true);
    shortWeekdays = withBlank(DateTexts.names(DateTexts.GREGORIAN, Calendar.DAY_OF_WEEK, Calendar.SHORT, locale), true);
    dayPeriods = DateTexts.names(DateTexts.GREGORIAN, Calendar.AM_PM, Calendar.SHORT, locale);
    eras = DateTexts.names(DateTexts.GREGORIAN, Calendar.ERA, Calendar.SHORT, locale);
  }

  /** Calendar numbers weekdays from 1, and has a thirteenth month. */
  private static String[] withBlank(String[] names, boolean first) {
    String[] all = new String[names.length + 1];
    all[first ? 0 : names.length] = "";
    System.arraycopy(names, 0, all, first ? 1 : 0, names.length);
    return all;
  }

  public static DateFormatSymbols getInstance() {
    return new DateFormatSymbols();
  }

  public static DateFormatSymbols getInstance(Locale locale) {
    return new DateFormatSymbols(locale);
  }

  public String[] getMonths() {
    return months.clone();
  }

  public void setMonths(String[] names) {
    months = names.clone();
  }

  public String[] getShortMonths() {
    return shortMonths.clone();
  }

  public void setShortMonths(String[] names) {
    shortMonths = names.clone();
  }

  public String[] getWeekdays() {
    return weekdays.clone();
  }

  public void setWeekdays(String[] names) {
    weekdays = names.clone();
  }

  public String[] getShortWeekdays() {
    return shortWeekdays.clone();
  }

  public void setShortWeekdays(String[] names) {
    shortWeekdays = names.clone();
  }

  public String[] getAmPmStrings() {
    return dayPeriods.clone();
  }

  public void setAmPmStrings(String[] names) {
    dayPeriods = names.clone();
  }

  public String[] getEras() {
    return eras.clone();
  }

  public void setEras(String[] names) {
    eras = names.clone();
  }

  /**
   * The zones that parsing knows by name: each row is an id, then long and short names for standard and daylight time.
   */
  public String[][] getZoneStrings() {
    String[] ids = {
      "GMT",
      "UTC",
      "America/New_York",
      "America/Chicago",
      "America/Denver",
      "America/Los_Angeles",
      "Europe/London",
      "Europe/Paris",
      "Europe/Athens",
      "Asia/Tokyo",
      "Asia/Kolkata",
      "Australia/Sydney",
    };
    String[][] rows = new String[ids.length][];
    for (int i = 0; i < ids.length; i++) rows[i] = namesOf(TimeZone.getTimeZone(ids[i]));
    return rows;
  }

  static String[] namesOf(TimeZone zone) {
    return new String[] {
      zone.getID(),
      zone.getDisplayName(false, TimeZone.LONG),
      zone.getDisplayName(false, TimeZone.SHORT),
      zone.getDisplayName(true, TimeZone.LONG),
      zone.getDisplayName(true, TimeZone.SHORT),
    };
  }

  public Object clone() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }
}
