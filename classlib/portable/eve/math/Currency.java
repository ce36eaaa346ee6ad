package eve.math;

import eve.sys.LocaleFormat;

/** An amount of money, which shows two decimals. */
public class Currency extends Decimal {

  {
    isCurrency = true;
    outputFormat = "#0.00";
    localeFormatOptionsToSet = LocaleFormat.OPTION_SHOW_GROUPINGS;
  }

  public Currency() {}

  public Currency(double value) {
    super(value);
  }

  public Currency(String text) {
    super(text);
  }

  public Currency(BigDecimal value) {
    super(value);
  }

  public Currency(java.math.BigDecimal value) {
    super(value);
  }
}
