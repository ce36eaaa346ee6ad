package sun.util.locale.provider;

import evemaker.internal.host.LocaleData;
import evemaker.internal.time.DateTexts;
import java.util.Calendar;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Gives the JDK's calendars and formatters the host's names and week rules. */
public final class CalendarDataUtility {

  private CalendarDataUtility() {}

  public static int retrieveFirstDayOfWeek(Locale locale) {
    return DateTexts.firstDayOfWeek(locale);
  }

  public static int retrieveMinimalDaysInFirstWeek(Locale locale) {
    return DateTexts.minimalDaysInFirstWeek(locale);
  }

  public static Locale findRegionOverride(Locale locale) {
    return LocaleData.withRegionOverride(locale);
  }

  public static String retrieveFieldValueName(String calendar, int field, int value, int style, Locale locale) {
    return retrieveJavaTimeFieldValueName(calendar, field, value, style, locale);
  }

  public static Map<String, Integer> retrieveFieldValueNames(String calendar, int field, int style, Locale locale) {
    return retrieveJavaTimeFieldValueNames(calendar, field, style, locale);
  }

  public static String retrieveJavaTimeFieldValueName(String calendar, int field, int value, int style, Locale locale) {
    if (field == Calendar.AM_PM && value > Calendar.PM) return DayPeriods.name(value, style, locale);
    String[] names = DateTexts.names(hostName(calendar), field, style, locale);
    int index = value - firstValue(field);
    return names == null || index < 0 || index >= names.length ? null : names[index];
  }

  /** Null if the names do not tell the values apart, as narrow ones may not. */
  public static Map<String, Integer> retrieveJavaTimeFieldValueNames(
    String calendar,
    int field,
    int style,
    Locale locale
  ) {
    String[] names = DateTexts.names(hostName(calendar), field, style, locale);
    if (names == null) return null;
    Map<String, Integer> values = new TreeMap<>(
      Comparator.comparing(String::length)
        .reversed()
        .thenComparing(name -> name)
    );
    for (int i = 0; i < names.length; i++) values.put(names[i], firstValue(field) + i);
    return values.size() == names.length || field == Calendar.ERA ? values : null;
  }

  private static int firstValue(int field) {
    return field == Calendar.DAY_OF_WEEK ? Calendar.SUNDAY : 0;
  }

  static String hostName(String calendar) {
    return calendar == null || calendar.equals("iso8601") ? DateTexts.GREGORIAN : calendar;
  }
}
