package evemaker.internal.time;

import evemaker.internal.host.LocaleData;
import evemaker.internal.text.CommonLocales;
import java.util.Calendar;
import java.util.Locale;

/** What locales call the parts of a date, from the host. American English is answered here, since Intl starts slowly. */
public final class DateTexts {

  public static final String GREGORIAN = "gregory";

  private DateTexts() {}

  private static native String[] months(String tag, String calendar, String width, boolean standalone);

  private static native String[] weekdays(String tag, String width, boolean standalone);

  private static native String[] eras(String tag, String calendar, String width);

  private static native String[] halfDays(String tag);

  /** What each hour of the day belongs to, such as "in the morning". */
  public static native String[] periodsByHour(String tag, String width);

  private static native String styledPattern(String tag, String calendar, String dateStyle, String timeStyle);

  public static native String skeletonPattern(String tag, String calendar, String skeleton);

  private static native int weekRule(String region);

  public static String widthOf(int style) {
    return (style & Calendar.NARROW_FORMAT) != 0 ? "narrow" : (style & Calendar.LONG) != 0 ? "long" : "short";
  }

  /** By a field and a style of {@link Calendar}; weekdays start with Sunday. Null if the field has no names. */
  public static String[] names(String calendar, int field, int style, Locale locale) {
    String width = widthOf(style);
    boolean standalone = style > Calendar.NARROW_FORMAT;
    boolean known = LocaleData.isAmerican(locale);
    int line =
      field == Calendar.MONTH
        ? CommonLocales.SHORT_MONTHS
        : field == Calendar.DAY_OF_WEEK
          ? CommonLocales.SHORT_WEEKDAYS
          : CommonLocales.HALF_DAYS;
    boolean isListed = field == Calendar.AM_PM || (style == Calendar.SHORT && line != CommonLocales.HALF_DAYS);
    String[] common = !known && isListed && !calendar.startsWith("islamic") ? CommonLocales.line(locale, line) : null;
    if (common != null) return common;
    switch (field) {
      case Calendar.MONTH:
        if (!known || calendar.startsWith("islamic")) return months(
          locale.toLanguageTag(),
          calendar,
          width,
          standalone
        );
        return cut(
          "January February March April May June July August September October November December",
          width,
          locale
        );
      case Calendar.DAY_OF_WEEK:
        if (!known) return weekdays(locale.toLanguageTag(), width, standalone);
        return cut("Sunday Monday Tuesday Wednesday Thursday Friday Saturday", width, locale);
      case Calendar.AM_PM:
        if (!known) return halfDays(locale.toLanguageTag());
        return (width.equals("narrow") && !locale.getLanguage().isEmpty() ? "a p" : "AM PM").split(" ");
      case Calendar.ERA:
        if (!known || !calendar.equals(GREGORIAN)) return eras(locale.toLanguageTag(), calendar, width);
        return (width.equals("long") ? "Before Christ,Anno Domini" : width.equals("short") ? "BC,AD" : "B,A").split(
          ","
        );
      default:
        return null;
    }
  }

  private static String[] cut(String words, String width, Locale locale) {
    String[] names = words.split(" ");
    if (width.equals("long") && !locale.getLanguage().isEmpty()) return names;
    for (int i = 0; i < names.length; i++) names[i] = names[i].substring(0, width.equals("narrow") ? 1 : 3);
    return names;
  }

  /** Styles run from 0 for full to 3 for short; -1 leaves the part out. */
  public static String pattern(String calendar, int dateStyle, int timeStyle, Locale locale) {
    if (!LocaleData.isAmerican(locale) || !calendar.equals(GREGORIAN)) {
      String[] between = calendar.equals(GREGORIAN)
        ? CommonLocales.line(locale, CommonLocales.BETWEEN_DATE_AND_TIME)
        : null;
      if (between != null) {
        String date = dateStyle < 0 ? "" : CommonLocales.line(locale, CommonLocales.DATES)[dateStyle];
        String time = timeStyle < 0 ? "" : CommonLocales.line(locale, CommonLocales.TIMES)[timeStyle];
        return date + (dateStyle < 0 || timeStyle < 0 ? "" : between[dateStyle]) + time;
      }
      String[] styles = { null, "full", "long", "medium", "short" };
      return styledPattern(locale.toLanguageTag(), calendar, styles[dateStyle + 1], styles[timeStyle + 1]);
    }
    boolean root = locale.getLanguage().isEmpty();
    String dates = root ? "|y MMMM d, EEEE|y MMMM d|y MMM d|y-MM-dd" : "|EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy";
    String times = root ? "|HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm" : "|h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a";
    String between = dateStyle < 0 || timeStyle < 0 ? "" : root ? " " : dateStyle < 2 ? " 'at' " : ", ";
    return dates.split("\\|")[dateStyle + 1] + between + times.split("\\|")[timeStyle + 1];
  }

  public static int firstDayOfWeek(Locale locale) {
    String wished = locale.getUnicodeLocaleType("fw");
    int at = wished == null ? -1 : "sun mon tue wed thu fri sat".indexOf(wished);
    return at >= 0 ? at / 4 + 1 : weekRule(locale) / 10;
  }

  public static int minimalDaysInFirstWeek(Locale locale) {
    return weekRule(locale) % 10;
  }

  private static int weekRule(Locale locale) {
    String region = LocaleData.withRegionOverride(locale).getCountry();
    return region.isEmpty() || region.equals("US") ? 11 : weekRule(region);
  }
}
