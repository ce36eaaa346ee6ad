package evemaker.internal.host;

import evemaker.internal.text.CommonLocales;
import java.util.Locale;

/** What locales call things, from the host's Intl. American English is answered here, since Intl is slow to start. */
public final class LocaleData {

  // The places in what numberSymbols gives.
  public static final int GROUPING = 0;
  public static final int DECIMAL = 1;
  public static final int MONETARY_GROUPING = 2;
  public static final int MONETARY_DECIMAL = 3;
  public static final int ZERO = 4;
  public static final int MINUS = 5;
  public static final int PERCENT = 6;
  public static final int EXPONENT = 7;
  public static final int NAN = 8;
  private static final String[] AMERICAN_SYMBOLS = { ",", ".", ",", ".", "0", "-", "%", "E", "NaN" };
  private static final String WITH_OWN_DIGITS = " ar as bn ckb dz fa ks mr my ne ps sa sd ur ";

  /** The latest locale asked for, and its symbols. */
  private static Object[] recent = { null, null };

  private LocaleData() {}

  private static native String[] numberSymbols(String tag);

  private static native String numberPattern(String tag, String style);

  /** For each power of ten, in the syntax of {@code CompactNumberFormat}. */
  public static native String[] compactPatterns(String tag, String width);

  /** Such as "one" or "few". */
  public static native String pluralCategory(String tag, double number);

  public static native String displayName(String tag, String type, String code);

  public static native String currencySymbol(String tag, String code);

  public static native String[] availableTags(String[] languages, String[] countries);

  public static boolean isAmerican(Locale locale) {
    return (
      locale.getLanguage().isEmpty() ||
      (locale.getLanguage().equals("en") && (locale.getCountry().isEmpty() || locale.getCountry().equals("US")))
    );
  }

  private static String tagOf(Locale locale) {
    return withRegionOverride(locale).toLanguageTag();
  }

  public static char zeroDigit(Locale locale) {
    boolean mayDiffer = locale.hasExtensions() || WITH_OWN_DIGITS.contains(" " + locale.getLanguage() + " ");
    return mayDiffer ? numberSymbols(locale)[ZERO].charAt(0) : '0';
  }

  public static String withDigitsFrom(char zero, String text) {
    if (zero == '0') return text;
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) if (chars[i] >= '0' && chars[i] <= '9') chars[i] += zero - '0';
    return new String(chars);
  }

  /** For a "percent" or a "currency". */
  public static String numberPattern(Locale locale, String style) {
    if (!isAmerican(locale) || locale.hasExtensions()) {
      String[] common = CommonLocales.line(locale, CommonLocales.PERCENT_AND_CURRENCY);
      return common != null ? common[style.equals("percent") ? 0 : 1] : numberPattern(tagOf(locale), style);
    }
    return style.equals("percent")
      ? "#,##0%"
      : locale.getLanguage().isEmpty()
        ? "\u00a4\u00a0#,##0.00"
        : "\u00a4#,##0.00";
  }

  /** The extension {@code rg} names a region whose conventions replace those of the locale's own. */
  public static Locale withRegionOverride(Locale locale) {
    String region = locale.getUnicodeLocaleType("rg");
    if (region == null || region.length() != 6 || !region.endsWith("zzzz")) return locale;
    return new Locale(locale.getLanguage(), region.substring(0, 2));
  }

  public static String[] numberSymbols(Locale locale) {
    if (isAmerican(locale) && !locale.hasExtensions()) return AMERICAN_SYMBOLS;
    Object[] known = recent;
    if (known[0] == locale) return (String[]) known[1];
    String[] symbols = CommonLocales.line(locale, CommonLocales.NUMBER_SYMBOLS);
    if (symbols == null) symbols = numberSymbols(tagOf(locale));
    recent = new Object[] { locale, symbols };
    return symbols;
  }
}
