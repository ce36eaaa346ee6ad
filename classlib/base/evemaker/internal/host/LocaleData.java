package evemaker.internal.host;

import java.util.Locale;

/** What locales call things, from the host's Intl. American English is answered here, since Intl is slow to start. */
public final class LocaleData {

  private LocaleData() {}

  private static native String separators(String tag);

  private static native String numberPattern(String tag, String style);

  public static native String displayName(String tag, String type, String code);

  public static native String currencySymbol(String tag, String code);

  /** The number of decimal places of a currency, or -1 if there is no such currency. */
  public static native int currencyDigits(String code);

  public static native int collate(String tag, int strength, String a, String b);

  public static boolean isAmerican(Locale locale) {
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

  /** The extension {@code rg} names a region whose conventions replace those of the locale's own. */
  public static Locale withRegionOverride(Locale locale) {
    String region = locale.getUnicodeLocaleType("rg");
    if (region == null || region.length() != 6 || !region.endsWith("zzzz")) return locale;
    return new Locale.Builder().setLocale(locale).setRegion(region.substring(0, 2)).build();
  }
}
