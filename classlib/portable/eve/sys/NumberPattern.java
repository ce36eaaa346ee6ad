package eve.sys;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.ParsePosition;

/** Eve's number formats, such as ",0.00": zeros are digits that must show, and a comma asks for groups. */
final class NumberPattern {

  private static final int FREE_DECIMALS = 3;

  private NumberPattern() {}

  static DecimalFormat forNumbers(String pattern, java.util.Locale locale) {
    if (pattern == null) pattern = "0.#";
    int point = (pattern + ".").indexOf('.');
    int decimals = zeros(pattern.substring(point));
    DecimalFormat format = new DecimalFormat("#,##0", new DecimalFormatSymbols(locale));
    format.setGroupingUsed(pattern.contains(","));
    format.setMinimumIntegerDigits(Math.max(1, zeros(pattern.substring(0, point))));
    format.setMaximumFractionDigits(decimals == 0 && point < pattern.length() ? FREE_DECIMALS : decimals);
    format.setMinimumFractionDigits(pattern.indexOf('#', point) < 0 ? decimals : 0);
    return format;
  }

  /** A "$" in the pattern asks for the locale's currency sign, in the locale's place for it. */
  static DecimalFormat forMoney(String pattern, java.util.Locale locale) {
    if (pattern == null) pattern = "$,0.00";
    DecimalFormat format = forNumbers(pattern, locale);
    if (!pattern.contains("$")) return format;
    DecimalFormat local = (DecimalFormat) NumberFormat.getCurrencyInstance(locale);
    String before = local.getPositivePrefix().replace('\u00a0', ' ');
    String after = local.getPositiveSuffix().replace('\u00a0', ' ');
    boolean bracketed = locale.getCountry().equals("US");
    format.setPositivePrefix(before);
    format.setPositiveSuffix(after);
    format.setNegativePrefix((bracketed ? "(" : "-") + before);
    format.setNegativeSuffix(bracketed ? after + ")" : after);
    return format;
  }

  /** Reads the number that the text starts with. */
  static Number parse(String text, DecimalFormat format) {
    Number number = format.parse(text, new ParsePosition(0));
    if (number == null) throw new NumberFormatException("\"" + text + "\" is not a number");
    return number;
  }

  private static int zeros(String text) {
    return text.length() - text.replace("0", "").length();
  }
}
