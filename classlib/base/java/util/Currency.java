package java.util;

import evemaker.internal.host.LocaleData;
import java.io.Serializable;

/** A currency, by its ISO 4217 code. */
public final class Currency implements Serializable {

  private static final Map<String, Currency> KNOWN = new HashMap<>();
  private final String code;
  private final int digits;

  private Currency(String code) {
    this.code = code;
    digits = LocaleData.currencyDigits(code);
    if (digits < 0) throw new IllegalArgumentException();
  }

  public static synchronized Currency getInstance(String code) {
    return KNOWN.computeIfAbsent(Objects.requireNonNull(code), Currency::new);
  }

  public static Currency getInstance(Locale locale) {
    String code = IsoCodes.currencyOf(locale.getCountry());
    if (code == null) throw new IllegalArgumentException("No currency is known for " + locale);
    return getInstance(code);
  }

  public String getCurrencyCode() {
    return code;
  }

  public int getDefaultFractionDigits() {
    return digits;
  }

  public String getSymbol() {
    return getSymbol(Locale.getDefault());
  }

  public String getSymbol(Locale in) {
    return LocaleData.currencySymbol(in.toLanguageTag(), code);
  }

  public String getDisplayName() {
    return getDisplayName(Locale.getDefault());
  }

  public String getDisplayName(Locale in) {
    return LocaleData.displayName(in.toLanguageTag(), "currency", code);
  }

  public String toString() {
    return code;
  }
}
