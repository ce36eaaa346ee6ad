package sun.util.locale.provider;

import evemaker.internal.time.DateTexts;
import java.text.spi.BreakIteratorProvider;
import java.text.spi.CollatorProvider;
import java.util.Locale;
import java.util.spi.LocaleServiceProvider;
import sun.text.spi.JavaTimeDateTimePatternProvider;

/** Where the JDK's classes ask for locale data. It has several sources of that; here there is one. */
public final class LocaleProviderAdapter {

  private static final LocaleProviderAdapter ONLY = new LocaleProviderAdapter();

  private LocaleProviderAdapter() {}

  public static LocaleProviderAdapter getAdapter(Class<? extends LocaleServiceProvider> service, Locale locale) {
    return ONLY;
  }

  public static LocaleProviderAdapter getResourceBundleBased() {
    return ONLY;
  }

  public static LocaleProviderAdapter forJRE() {
    return ONLY;
  }

  public LocaleResources getLocaleResources(Locale locale) {
    return new LocaleResources(locale);
  }

  public JavaTimeDateTimePatternProvider getJavaTimeDateTimePatternProvider() {
    return new JavaTimeDateTimePatternProvider() {
      public Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
      }

      public String getJavaTimeDateTimePattern(int timeStyle, int dateStyle, String calendar, Locale locale) {
        return DateTexts.pattern(CalendarDataUtility.hostName(calendar), dateStyle, timeStyle, locale);
      }

      public String getJavaTimeDateTimePattern(String skeleton, String calendar, Locale locale) {
        return DateTexts.skeletonPattern(locale.toLanguageTag(), CalendarDataUtility.hostName(calendar), skeleton);
      }
    };
  }

  public BreakIteratorProvider getBreakIteratorProvider() {
    return new RuleBreaks();
  }

  public CollatorProvider getCollatorProvider() {
    return new RuleCollators();
  }
}
