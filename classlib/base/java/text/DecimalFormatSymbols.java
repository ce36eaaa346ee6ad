package java.text;

import evemaker.internal.host.LocaleData;
import java.io.Serializable;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;

/** The characters and words that a locale writes numbers with. */
public class DecimalFormatSymbols implements Cloneable, Serializable {

  private final Locale locale;
  private char groupingSeparator;
  private char decimalSeparator;
  private char monetarySeparator;
  private char monetaryGroupingSeparator;
  private char zeroDigit;
  private char minusSign;
  private char percent;
  private char digit = '#';
  private char patternSeparator = ';';
  private char perMill = '\u2030';
  private String infinity = "\u221e";
  private String notANumber;
  private String exponentSeparator;
  // Each is null until it is set or needed.
  private String currencySymbol;
  private String currencyCode;

  public DecimalFormatSymbols() {
    this(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DecimalFormatSymbols getInstance() {
    return new DecimalFormatSymbols();
  }

  public static DecimalFormatSymbols getInstance(Locale locale) {
    return new DecimalFormatSymbols(locale);
  }

  public char getGroupingSeparator() {
    return groupingSeparator;
  }

  public void setGroupingSeparator(char value) {
    groupingSeparator = value;
  }

  public char getDecimalSeparator() {
    return decimalSeparator;
  }

  public void setDecimalSeparator(char value) {
    decimalSeparator = value;
  }

  public char getMonetaryDecimalSeparator() {
    return monetarySeparator;
  }

  public void setMonetaryDecimalSeparator(char value) {
    monetarySeparator = value;
  }

  public char getZeroDigit() {
    return zeroDigit;
  }

  public void setZeroDigit(char value) {
    zeroDigit = value;
  }

  public char getMinusSign() {
    return minusSign;
  }

  public void setMinusSign(char value) {
    minusSign = value;
  }

  public char getPercent() {
    return percent;
  }

  public void setPercent(char value) {
    percent = value;
  }

  public char getPerMill() {
    return perMill;
  }

  public void setPerMill(char value) {
    perMill = value;
  }

  public String getInfinity() {
    return infinity;
  }

  public void setInfinity(String value) {
    infinity = value;
  }

  public String getNaN() {
    return notANumber;
  }

  public void setNaN(String value) {
    notANumber = value;
  }

  public String getExponentSeparator() {
    return exponentSeparator;
  }

  public void setExponentSeparator(String value) {
    exponentSeparator = Objects.requireNonNull(value);
  }

  public void setCurrencySymbol(String symbol) {
    currencySymbol = symbol;
  }

  public Object clone() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  public DecimalFormatSymbols(Locale locale) {
    this.locale = locale;
    String[] symbols = LocaleData.numberSymbols(locale);
    groupingSeparator = symbols[LocaleData.GROUPING].charAt(0);
    decimalSeparator = symbols[LocaleData.DECIMAL].charAt(0);
    monetaryGroupingSeparator = symbols[LocaleData.MONETARY_GROUPING].charAt(0);
    monetarySeparator = symbols[LocaleData.MONETARY_DECIMAL].charAt(0);
    zeroDigit = symbols[LocaleData.ZERO].charAt(0);
    minusSign = symbols[LocaleData.MINUS].charAt(0);
    percent = symbols[LocaleData.PERCENT].charAt(0);
    exponentSeparator = symbols[LocaleData.EXPONENT];
    notANumber = symbols[LocaleData.NAN];
  }

  public static Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  public Locale getLocale() {
    return locale;
  }

  public char getDigit() {
    return digit;
  }

  public void setDigit(char value) {
    digit = value;
  }

  public char getPatternSeparator() {
    return patternSeparator;
  }

  public void setPatternSeparator(char value) {
    patternSeparator = value;
  }

  public char getMonetaryGroupingSeparator() {
    return monetaryGroupingSeparator;
  }

  public void setMonetaryGroupingSeparator(char value) {
    monetaryGroupingSeparator = value;
  }

  public String getInternationalCurrencySymbol() {
    try {
      if (currencyCode == null) currencyCode = Objects.toString(Currency.getInstance(locale), "XXX");
    } catch (IllegalArgumentException noCountry) {
      currencyCode = "XXX";
    }
    return currencyCode;
  }

  public void setInternationalCurrencySymbol(String code) {
    getCurrencySymbol();
    currencyCode = code;
    if (getCurrency() != null) currencySymbol = getCurrency().getSymbol();
  }

  public Currency getCurrency() {
    try {
      return Currency.getInstance(getInternationalCurrencySymbol());
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  public void setCurrency(Currency currency) {
    currencyCode = currency.getCurrencyCode();
    currencySymbol = null;
  }

  public String getCurrencySymbol() {
    if (currencySymbol == null) currencySymbol = getInternationalCurrencySymbol().equals("XXX")
      ? "\u00a4"
      : getCurrency().getSymbol(locale);
    return currencySymbol;
  }

  private String plainSymbols() {
    char[] chars = {
      zeroDigit,
      groupingSeparator,
      decimalSeparator,
      monetaryGroupingSeparator,
      monetarySeparator,
      percent,
      perMill,
      digit,
      minusSign,
      patternSeparator,
    };
    return String.join(" ", new String(chars), infinity, notANumber, exponentSeparator);
  }

  public boolean equals(Object other) {
    if (other == null || other.getClass() != getClass()) return false;
    DecimalFormatSymbols that = (DecimalFormatSymbols) other;
    return (
      locale.equals(that.locale) &&
      plainSymbols().equals(that.plainSymbols()) &&
      getInternationalCurrencySymbol().equals(that.getInternationalCurrencySymbol()) &&
      (currencySymbol == that.currencySymbol || getCurrencySymbol().equals(that.getCurrencySymbol()))
    );
  }

  public int hashCode() {
    return plainSymbols().hashCode();
  }
}
