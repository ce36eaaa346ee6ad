package eve.math;

import eve.sys.Cache;
import eve.sys.LocaleFormat;
import eve.util.mString;

/** Turns the digits before and after a number's point into a locale's text, and back. It cuts digits off, and never rounds. */
public class FormattedDecimal {

  /** LocaleFormat's. */
  public int formatOptions;
  public StringBuilder formattedNumber = new StringBuilder();
  public StringBuilder fractionalPart = new StringBuilder();
  public StringBuilder integerPart = new StringBuilder();
  public boolean isNegative;
  /** Whether parse refuses a second point, or a group's symbol after the point. */
  public boolean isStrict;

  static int optionsFor(boolean showsCurrency, boolean showsGroups) {
    return (
      (showsCurrency ? LocaleFormat.OPTION_SHOW_CURRENCY_SYMBOL : 0) |
      (showsGroups ? LocaleFormat.OPTION_SHOW_GROUPINGS : 0)
    );
  }

  public static FormattedDecimal getCached() {
    return new FormattedDecimal();
  }

  public void cache() {
    clear();
    Cache.put(this);
  }

  public void clear() {
    set("", "", false, false, false);
    isStrict = false;
  }

  private static void replace(StringBuilder text, CharSequence with) {
    text.setLength(0);
    text.append(mString.toString(with));
  }

  public FormattedDecimal set(
    String integer,
    String fraction,
    boolean negative,
    boolean showsCurrency,
    boolean showsGroups
  ) {
    replace(integerPart, integer);
    replace(fractionalPart, fraction);
    formattedNumber.setLength(0);
    isNegative = negative;
    formatOptions = optionsFor(showsCurrency, showsGroups);
    return this;
  }

  public FormattedDecimal setStrict(boolean strict) {
    isStrict = strict;
    return this;
  }

  /** Gives what restoreOptions needs to undo it. */
  public long modifyOptions(int set, int clear) {
    long before = ((long) (set | clear) << 32) | (formatOptions & (set | clear) & 0xffffffffL);
    formatOptions = (formatOptions | set) & ~clear;
    return before;
  }

  public long setOption(int option, boolean on) {
    return on ? modifyOptions(option, 0) : modifyOptions(0, option);
  }

  public void restoreOptions(long before) {
    formatOptions = (formatOptions & ~((int) (before >> 32))) | (int) before;
  }

  public FormattedDecimal optionsFromLocale(LocaleFormat format) {
    if (format == null) return this;
    formatOptions |= format.options;
    if (format.format instanceof String) applyFormat((String) format.format);
    return format.format instanceof DecimalFormat ? applyFormat((DecimalFormat) format.format) : this;
  }

  public FormattedDecimal applyFormat(String pattern) {
    return pattern == null ? this : applyFormat(DecimalFormat.getFor(pattern));
  }

  public FormattedDecimal applyFormat(DecimalFormat format) {
    formatOptions |= format.options;
    if (format.getMaxIntegerDigits() >= 0) integerPart.delete(
      0,
      Math.max(0, integerPart.length() - format.getMaxIntegerDigits())
    );
    if (format.getMaxFractionDigits() >= 0) fractionalPart.setLength(
      Math.min(fractionalPart.length(), format.getMaxFractionDigits())
    );
    while (integerPart.length() < format.getMinIntegerDigits()) integerPart.insert(0, '0');
    while (fractionalPart.length() < format.getMinFractionDigits()) fractionalPart.append('0');
    return this;
  }

  private static String localDigits(CharSequence text, DecimalSymbols symbols) {
    char[] chars = text.toString().toCharArray();
    for (int i = 0; i < chars.length; i++) if (chars[i] >= '0' && chars[i] <= '9') chars[i] = symbols.digits[
      chars[i] - '0'
    ];
    return new String(chars);
  }

  private void group(DecimalSymbols symbols) {
    for (int at = integerPart.length(), group = 0; symbols.groupings.length > 0; group++) {
      int size = symbols.groupings[Math.min(group, symbols.groupings.length - 1)];
      if (size <= 0 || (at -= size) <= 0) return;
      integerPart.insert(at, symbols.groupSymbol);
    }
  }

  public FormattedDecimal format(DecimalSymbols symbols) {
    if ((formatOptions & LocaleFormat.OPTION_SHOW_GROUPINGS) != 0) group(symbols);
    String number = localDigits(integerPart.length() == 0 ? "0" : integerPart, symbols);
    if (fractionalPart.length() > 0) number += symbols.decimalSymbol + localDigits(fractionalPart, symbols);
    String currency = (formatOptions & LocaleFormat.OPTION_SHOW_CURRENCY_SYMBOL) == 0 ? "" : symbols.currencySymbol;
    String[] parts = { number, currency, symbols.negativeSymbol, symbols.positiveSymbol };
    formattedNumber.setLength(0);
    for (char c : (isNegative ? symbols.negativeFormat : symbols.positiveFormat).toCharArray()) {
      int part = ".$-+".indexOf(c);
      formattedNumber.append(part < 0 ? String.valueOf(c) : parts[part]);
    }
    return this;
  }

  public static String format(
    DecimalSymbols symbols,
    String integer,
    String fraction,
    boolean negative,
    LocaleFormat format,
    int set,
    int clear
  ) {
    FormattedDecimal number = new FormattedDecimal()
      .set(integer, fraction, negative, false, false)
      .optionsFromLocale(format);
    number.modifyOptions(set, clear);
    return number.format(symbols).formattedNumber.toString();
  }

  /** Reads formattedNumber. Letters and spaces are passed over; another locale's point or sign is refused. */
  public FormattedDecimal parse(DecimalSymbols symbols) throws NumberFormatException {
    String text = formattedNumber.toString().replace(symbols.currencySymbol, "");
    isNegative = (!symbols.negativeSymbol.isEmpty() && text.contains(symbols.negativeSymbol)) || text.contains("(");
    text = text.replace(symbols.negativeSymbol, "").replace(symbols.positiveSymbol, "");
    int point = text.indexOf(symbols.decimalSymbol);
    String fraction = point < 0 ? "" : text.substring(point + symbols.decimalSymbol.length());
    if (
      isStrict &&
      (fraction.contains(symbols.decimalSymbol) ||
        (!symbols.groupSymbol.isEmpty() && fraction.contains(symbols.groupSymbol)))
    ) throw notANumber();
    replace(integerPart, digitsOf(point < 0 ? text : text.substring(0, point), symbols));
    replace(fractionalPart, digitsOf(fraction.replace(symbols.decimalSymbol, ""), symbols));
    if (point >= 0 && integerPart.length() == 0) integerPart.append('0');
    return this;
  }

  private StringBuilder digitsOf(String text, DecimalSymbols symbols) {
    StringBuilder digits = new StringBuilder();
    for (char c : text.replace(symbols.groupSymbol, "").toCharArray()) {
      if (symbols.toEnglishDigit(c) != 0) digits.append(symbols.toEnglishDigit(c));
      else if (".,-".indexOf(c) >= 0) throw notANumber();
    }
    return digits;
  }

  private NumberFormatException notANumber() {
    return new NumberFormatException("\"" + formattedNumber + "\" is not a number in this locale");
  }

  /** Writes the number as Java reads it. */
  public FormattedDecimal reformatAfterParse() {
    replace(
      formattedNumber,
      (isNegative ? "-" : "") + integerPart + (fractionalPart.length() == 0 ? "" : "." + fractionalPart)
    );
    return this;
  }
}
