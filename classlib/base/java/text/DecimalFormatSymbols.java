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
  private char zeroDigit = '0';
  private char minusSign = '-';
  private char percent = '%';
  private char perMill = '\u2030';
  private String infinity = "\u221e";
  private String notANumber = "NaN";
  private String exponentSeparator = "E";
  private String currencySymbol;
  private Currency currency;

  public DecimalFormatSymbols() {
    this(Locale.getDefault(Locale.Category.FORMAT));
  }

  public DecimalFormatSymbols(Locale locale) {
    this.locale = locale;
    String separators = LocaleData.separators(locale);
    groupingSeparator = separators.charAt(0);
    decimalSeparator = separators.charAt(1);
    monetarySeparator = decimalSeparator;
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
    exponentSeparator = value;
  }

  public Currency getCurrency() {
    try {
      return currency != null ? currency : Currency.getInstance(locale);
    } catch (IllegalArgumentException noCountry) {
      return null;
    }
  }

  public void setCurrency(Currency currency) {
    this.currency = Objects.requireNonNull(currency);
    currencySymbol = null;
  }

  public String getCurrencySymbol() {
    if (currencySymbol == null) currencySymbol = getCurrency() == null ? "\u00a4" : getCurrency().getSymbol(locale);
    return currencySymbol;
  }

  public void setCurrencySymbol(String symbol) {
    currencySymbol = symbol;
  }

  public String getInternationalCurrencySymbol() {
    return Objects.toString(getCurrency(), "XXX");
  }

  public Object clone() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }
}
