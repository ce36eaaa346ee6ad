package eve.sys;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;

/** Eve's number formats, such as ",0.00": zeros are digits that must show, and a comma asks for groups. */
final class NumberPattern {

  private static final int FREE_DECIMALS = 3;
  private final int wholeDigits;
  private final int decimals;
  private final boolean free;
  private final boolean grouped;
  private final DecimalFormatSymbols symbols;

  NumberPattern(String pattern, DecimalFormatSymbols symbols) {
    if (pattern == null) pattern = "0.#";
    int point = (pattern + ".").indexOf('.');
    free = pattern.indexOf('#', point) >= 0;
    wholeDigits = zeros(pattern.substring(0, point));
    decimals = free ? FREE_DECIMALS : zeros(pattern.substring(point));
    grouped = pattern.contains(",");
    this.symbols = symbols;
  }

  private static int zeros(String text) {
    return text.length() - text.replace("0", "").length();
  }

  String format(double value) {
    if (Double.isNaN(value) || Double.isInfinite(value)) return String.valueOf(value);
    BigDecimal rounded = new BigDecimal(Math.abs(value)).setScale(decimals, RoundingMode.HALF_EVEN);
    return layOut(value < 0, (free ? rounded.stripTrailingZeros() : rounded).toPlainString());
  }

  String format(long value) {
    return layOut(value < 0, String.valueOf(value).replace("-", ""));
  }

  private String layOut(boolean negative, String digits) {
    int point = (digits + ".").indexOf('.');
    StringBuilder text = new StringBuilder(digits.replace('.', symbols.getDecimalSeparator()));
    for (; point < wholeDigits; point++) text.insert(0, '0');
    for (int at = point - 3; grouped && at > 0; at -= 3) text.insert(at, symbols.getGroupingSeparator());
    return negative ? "-" + text : text.toString();
  }
}
