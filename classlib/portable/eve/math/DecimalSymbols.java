package eve.math;

import eve.sys.Locale;
import eve.sys.Vm;

/** How a locale writes numbers or money. */
public class DecimalSymbols implements Cloneable {

  public String currencySymbol;
  public String decimalSymbol;
  public char[] digits = new char[10];
  public String groupSymbol;
  /** The sizes of the groups, from the point leftwards. The last one repeats. */
  public int[] groupings = { 3 };
  /** In these two, "." is the number, "$" the currency's symbol, and "-" and "+" are the signs. */
  public String negativeFormat = "-$.";
  public String positiveFormat = "$.";
  public String negativeSymbol;
  public String positiveSymbol = "+";
  protected boolean amCurrency;
  protected Locale myLocale;

  public DecimalSymbols(Locale locale, boolean isCurrency) {
    myLocale = locale == null ? Vm.getLocale() : locale;
    amCurrency = isCurrency;
    java.text.DecimalFormatSymbols symbols = new java.text.DecimalFormatSymbols(myLocale.toJavaLocale());
    currencySymbol = symbols.getCurrencySymbol();
    decimalSymbol = String.valueOf(amCurrency ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator());
    groupSymbol = String.valueOf(symbols.getGroupingSeparator());
    negativeSymbol = String.valueOf(symbols.getMinusSign());
    for (int i = 0; i < digits.length; i++) digits[i] = (char) (symbols.getZeroDigit() + i);
  }

  public static DecimalSymbols getFor(Locale locale, boolean isCurrency) {
    return new DecimalSymbols(locale, isCurrency);
  }

  /** Gives 0 for what is not one of the digits. */
  public char toEnglishDigit(char digit) {
    int value = new String(digits).indexOf(digit);
    return value < 0 ? 0 : (char) ('0' + value);
  }

  public Object clone() {
    try {
      DecimalSymbols copy = (DecimalSymbols) super.clone();
      copy.digits = digits.clone();
      copy.groupings = groupings.clone();
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
