package sun.util.locale.provider;

import java.util.Locale;
import java.util.spi.LocaleServiceProvider;

/** Tells the JDK's classes which locales there are. */
public final class LocaleServiceProviderPool {

  private LocaleServiceProviderPool() {}

  public static LocaleServiceProviderPool getPool(Class<? extends LocaleServiceProvider> service) {
    return new LocaleServiceProviderPool();
  }

  public Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }
}
