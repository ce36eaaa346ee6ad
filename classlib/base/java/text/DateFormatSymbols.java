package java.text;

import evemaker.internal.time.DateTexts;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;

/** A locale's names for months, days and eras. */
public class DateFormatSymbols implements Serializable, Cloneable {

  String[] months;
  String[] shortMonths;
  String[] weekdays;
  String[] shortWeekdays;
  String[] dayPeriods;
  String[] eras;
  final Locale locale;
  /** Null unless the program has set its own. */
  String[][] zoneStrings;
  private String localPatternChars = SimpleDateFormat.LETTERS;

  public DateFormatSymbols() {
    this(Locale.getDefault(Locale.Category.FORMAT));
  }

  public DateFormatSymbols(Locale locale) {
    this.locale = locale;
    months = withBlank(DateTexts.names(DateTexts.GREGORIAN, Calendar.MONTH, Calendar.LONG, locale), false);
    shortMonths = withBlank(DateTexts.names(DateTexts.GREGORIAN, Calendar.MONTH, Calendar.SHORT, locale), false);
    weekdays = withBlank(DateTexts.names(DateTexts.GREGORIAN, Calendar.DAY_OF_WEEK, Calendar.LONG, locale), true);
    shortWeekdays = withBlank(DateTexts.names(DateTexts.GREGORIAN, Calendar.DAY_OF_WEEK, Calendar.SHORT, locale), true);
    dayPeriods = DateTexts.names(DateTexts.GREGORIAN, Calendar.AM_PM, Calendar.SHORT, locale);
    eras = DateTexts.names(DateTexts.GREGORIAN, Calendar.ERA, Calendar.SHORT, locale);
    if (locale.getLanguage().isEmpty()) eras = new String[] { "BCE", "CE" };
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

  public Object clone() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  public static Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  public String[][] getZoneStrings() {
    return zoneStrings != null
      ? copyOf(zoneStrings)
      : sun.util.locale.provider.TimeZoneNameUtility.getZoneStrings(locale);
  }

  public void setZoneStrings(String[][] rows) {
    for (String[] row : rows) if (row.length < 5) throw new IllegalArgumentException();
    zoneStrings = copyOf(rows);
  }

  private static String[][] copyOf(String[][] rows) {
    String[][] copy = new String[rows.length][];
    for (int i = 0; i < rows.length; i++) copy[i] = rows[i].clone();
    return copy;
  }

  String zoneName(TimeZone zone, boolean daylight, boolean full) {
    if (zoneStrings != null) {
      for (String[] row : zoneStrings) if (row[0].equals(zone.getID())) return row[(daylight ? 3 : 1) + (full ? 0 : 1)];
    }
    return zone.getDisplayName(daylight, full ? TimeZone.LONG : TimeZone.SHORT, locale);
  }

  public String getLocalPatternChars() {
    return localPatternChars;
  }

  public void setLocalPatternChars(String letters) {
    localPatternChars = Objects.requireNonNull(letters);
  }

  private Object[] contents() {
    return new Object[] {
      eras,
      months,
      shortMonths,
      weekdays,
      shortWeekdays,
      dayPeriods,
      zoneStrings,
      localPatternChars,
    };
  }

  public boolean equals(Object other) {
    return (
      other != null &&
      other.getClass() == getClass() &&
      Arrays.deepEquals(contents(), ((DateFormatSymbols) other).contents())
    );
  }

  public int hashCode() {
    return Arrays.deepHashCode(contents());
  }
}
