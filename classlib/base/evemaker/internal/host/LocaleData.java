package evemaker.internal.host;

import java.util.Locale;

/** What locales call things, from the host's Intl. American English is answered here, since Intl is slow to start. */
public final class LocaleData {

  private LocaleData() {}

  /** The names of a "month", "weekday" (from Sunday), "dayPeriod" or "era", in a "long" or "short" style. */
  private static native String[] dateNames(String tag, String field, String style);

  private static native String separators(String tag);

  private static native String numberPattern(String tag, String style);

  private static native String datePattern(String tag, String dateStyle, String timeStyle);

  private static native int weekRule(String tag);

  public static native String displayName(String tag, String type, String code);

  public static native String currencySymbol(String tag, String code);

  /** The number of decimal places of a currency, or -1 if there is no such currency. */
  public static native int currencyDigits(String code);

  public static native int collate(String tag, int strength, String a, String b);

  private static boolean isAmerican(Locale locale) {
    return (
      locale.getLanguage().isEmpty() ||
      (locale.getLanguage().equals("en") && (locale.getCountry().isEmpty() || locale.getCountry().equals("US")))
    );
  }

  /** The grouping separator, then the decimal separator. */
  public static String separators(Locale locale) {
    return isAmerican(locale) ? ",." : separators(locale.toLanguageTag());
  }

  public static String numberPattern(Locale locale, String style) {
    if (!isAmerican(locale)) return numberPattern(locale.toLanguageTag(), style);
    return style.equals("percent") ? "#,##0%" : "\u00a4#,##0.00";
  }

  public static String[] dateNames(Locale locale, String field, boolean full) {
    if (!isAmerican(locale)) return dateNames(locale.toLanguageTag(), field, full ? "long" : "short");
    if (field.equals("era")) return new String[] { "BC", "AD" };
    if (field.equals("dayPeriod")) return new String[] { "AM", "PM" };
    String[] names = field.equals("weekday")
      ? new String[] { "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday" }
      : new String[] {
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December",
        };
    for (int i = 0; i < names.length && (!full || locale.getLanguage().isEmpty()); i++) names[i] = names[i].substring(
      0,
      3
    );
    return names;
  }

  /** Styles run from 0 for full to 3 for short; -1 leaves the part out. */
  public static String datePattern(Locale locale, int dateStyle, int timeStyle) {
    if (!isAmerican(locale)) {
      String[] styles = { null, "full", "long", "medium", "short" };
      return datePattern(locale.toLanguageTag(), styles[dateStyle + 1], styles[timeStyle + 1]);
    }
    String[] dates = { "", "EEEE, MMMM d, y", "MMMM d, y", "MMM d, y", "M/d/yy" };
    String[] times = { "", "h:mm:ss a zzzz", "h:mm:ss a z", "h:mm:ss a", "h:mm a" };
    return (
      dates[dateStyle + 1] +
      (dateStyle < 0 || timeStyle < 0 ? "" : dateStyle < 2 ? " 'at' " : ", ") +
      times[timeStyle + 1]
    );
  }

  public static int firstDayOfWeek(Locale locale) {
    return isAmerican(locale) || locale.getCountry().isEmpty() ? 1 : weekRule(locale.toLanguageTag()) / 10;
  }

  public static int minimalDaysInFirstWeek(Locale locale) {
    return isAmerican(locale) || locale.getCountry().isEmpty() ? 1 : weekRule(locale.toLanguageTag()) % 10;
  }
}
