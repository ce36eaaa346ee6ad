package java.text;

import evemaker.internal.host.LocaleData;
import evemaker.internal.time.CivilDate;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Objects;

/** Formats numbers by a pattern such as #,##0.00. */
public class DecimalFormat extends NumberFormat {

  private static final char CURRENCY = '\u00a4';
  private static final char PER_MILL = '\u2030';
  private DecimalFormatSymbols symbols;
  private RoundingMode rounding = RoundingMode.HALF_EVEN;
  // The affixes are kept as patterns, so that they follow a change of symbols.
  private String positivePrefix;
  private String positiveSuffix;
  private String negativePrefix;
  private String negativeSuffix;
  private boolean isMonetary;
  private int multiplier = 1;
  private int groupingSize = 3;
  private int exponentDigits;
  private boolean pointAlways;
  private boolean parseBigDecimal;

  public DecimalFormat() {
    this("#,##0.###");
  }

  public DecimalFormat(String pattern) {
    this(pattern, new DecimalFormatSymbols());
  }

  public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
    setDecimalFormatSymbols(symbols);
    applyPattern(pattern);
  }

  static int findUnquoted(String pattern, int at, String wanted) {
    for (boolean quoted = false; at < pattern.length(); at++) {
      if (pattern.charAt(at) == '\'') quoted = !quoted;
      if (!quoted && wanted.indexOf(pattern.charAt(at)) >= 0) break;
    }
    return at;
  }

  private static int skip(String pattern, int at, String skipped) {
    while (at < pattern.length() && skipped.indexOf(pattern.charAt(at)) >= 0) at++;
    return at;
  }

  private boolean affixesHave(char symbol) {
    String affixes = positivePrefix + positiveSuffix;
    return findUnquoted(affixes, 0, String.valueOf(symbol)) < affixes.length();
  }

  private void applyDigits(String number, String pattern) {
    int e = number.indexOf('E');
    exponentDigits = e < 0 ? 0 : number.length() - e - 1;
    String mantissa = e < 0 ? number : number.substring(0, e);
    int point = mantissa.indexOf('.');
    if (point != mantissa.lastIndexOf('.')) {
      throw new IllegalArgumentException("Multiple decimal separators in pattern \"" + pattern + "\"");
    }
    String grouped = point < 0 ? mantissa : mantissa.substring(0, point);
    String whole = grouped.replace(",", "");
    String fraction = point < 0 ? "" : mantissa.substring(point + 1);
    String digits = whole + fraction;
    if (digits.contains("0#") && digits.lastIndexOf('0') > digits.indexOf("0#")) {
      throw new IllegalArgumentException("Unexpected '0' in pattern \"" + pattern + "\"");
    }
    if (whole.contains("0#") || fraction.contains("#0") || fraction.contains(",") || grouped.endsWith(",")) {
      throw new IllegalArgumentException("Malformed pattern \"" + pattern + "\"");
    }
    boolean zeroImplied = point >= 0 && !mantissa.contains("0");
    if (!pattern.isEmpty()) {
      setGroupingUsed(grouped.contains(","));
      groupingSize = isGroupingUsed() ? grouped.length() - grouped.lastIndexOf(',') - 1 : 0;
    }
    setMaximumIntegerDigits(e < 0 ? Integer.MAX_VALUE : whole.length());
    setMinimumIntegerDigits(zeroImplied && !whole.isEmpty() ? 1 : whole.length() - skip(whole, 0, "#"));
    setMaximumFractionDigits(pattern.isEmpty() ? 340 : fraction.length());

    setMinimumFractionDigits(zeroImplied && whole.isEmpty() ? 1 : skip(fraction, 0, "0"));
    pointAlways = point == 0 || (point > 0 && fraction.isEmpty());
  }

  public String toPattern() {
    int least = getMinimumIntegerDigits();
    int size = isGroupingUsed() ? groupingSize : 0;
    StringBuilder number = new StringBuilder();
    for (int i = exponentDigits > 0 ? getMaximumIntegerDigits() : Math.max(size, least) + 1; i > 0; i--) {
      if (size > 0 && i % size == 0 && number.length() > 0) number.append(',');
      number.append(i <= least ? '0' : '#');
    }
    if (getMaximumFractionDigits() > 0 || pointAlways) number.append('.');
    for (int i = 0; i < getMaximumFractionDigits(); i++) number.append(i < getMinimumFractionDigits() ? '0' : '#');
    if (exponentDigits > 0) number.append('E').append("0".repeat(exponentDigits));
    boolean plain = negativePrefix.equals("-" + positivePrefix) && negativeSuffix.equals(positiveSuffix);
    return positivePrefix + number + positiveSuffix + (plain ? "" : ";" + negativePrefix + number + negativeSuffix);
  }

  public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
    return format((Object) new BigDecimal(value), out, position);
  }

  private int significantDigits() {
    return (int) Math.min((long) getMaximumIntegerDigits() + getMaximumFractionDigits(), 1000);
  }

  private void writeScientific(BigDecimal value, StringBuffer out, FieldPosition position) {
    int most = getMaximumIntegerDigits();
    boolean engineering = most > 1 && most > getMinimumIntegerDigits();
    int magnitude = value.precision() - value.scale();
    int exponent =
      value.signum() == 0
        ? 0
        : engineering
          ? Math.floorDiv(magnitude - 1, most) * most
          : magnitude - getMinimumIntegerDigits();
    int whole = !engineering ? getMinimumIntegerDigits() : value.signum() == 0 ? 1 : magnitude - exponent;
    writeDigits(
      value.scaleByPowerOfTen(-exponent),
      whole,
      getMinimumIntegerDigits() + getMinimumFractionDigits() - whole,
      out,
      position
    );
    append(symbols.getExponentSeparator(), "exponent symbol", out, position);
    if (exponent < 0) append(String.valueOf(symbols.getMinusSign()), "exponent sign", out, position);
    append(
      LocaleData.withDigitsFrom(symbols.getZeroDigit(), CivilDate.padded(Math.abs(exponent), exponentDigits)),
      "exponent",
      out,
      position
    );
  }

  private void writeDigits(
    BigDecimal value,
    int leastWhole,
    int leastPlaces,
    StringBuffer out,
    FieldPosition position
  ) {
    String text = value.abs().stripTrailingZeros().toPlainString();
    int point = text.indexOf('.');
    String whole = text.substring(skip(text, 0, "0"), point < 0 ? text.length() : point);
    String fraction = point < 0 ? "" : text.substring(point + 1);
    fraction += "0".repeat(Math.max(0, leastPlaces - fraction.length()));
    whole =
      "0".repeat(Math.max(0, leastWhole - whole.length())) +
      whole.substring(Math.max(0, whole.length() - getMaximumIntegerDigits()));
    if (whole.isEmpty() && fraction.isEmpty()) whole = "0";
    int start = out.length();
    for (int i = 0; i < whole.length(); i++) {
      if (
        i > 0 && isGroupingUsed() && groupingSize > 0 && exponentDigits == 0 && (whole.length() - i) % groupingSize == 0
      ) {
        append(String.valueOf(groupingSeparator()), "grouping separator", out, position);
      }
      out.append(localDigit(whole.charAt(i)));
    }
    position.report(INTEGER_FIELD, "integer", start, out.length());
    if (pointAlways || !fraction.isEmpty()) append(
      String.valueOf(decimalSeparator()),
      "decimal separator",
      out,
      position
    );
    for (int i = 0; i < fraction.length(); i++) out.append(localDigit(fraction.charAt(i)));
    position.report(FRACTION_FIELD, "fraction", out.length() - fraction.length(), out.length());
  }

  private char localDigit(char digit) {
    return (char) (digit - '0' + symbols.getZeroDigit());
  }

  private char decimalSeparator() {
    return isMonetary ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
  }

  public Number parse(String text, ParsePosition position) {
    int start = position.getIndex();
    if (text.startsWith(symbols.getNaN(), start)) {
      position.setIndex(start + symbols.getNaN().length());
      return Double.NaN;
    }
    StringBuilder positive = new StringBuilder();
    StringBuilder negative = new StringBuilder("-");
    int positiveEnd = read(text, start, getPositivePrefix(), getPositiveSuffix(), positive);
    int negativeEnd = read(text, start, getNegativePrefix(), getNegativeSuffix(), negative);
    if (positiveEnd < 0 && negativeEnd < 0) {
      // Where only the suffix is wrong, that is the place.
      int reached = Math.max(
        read(text, start, getPositivePrefix(), "", positive),
        read(text, start, getNegativePrefix(), "", negative)
      );
      position.setErrorIndex(Math.max(start, reached));
      return null;
    }
    position.setIndex(Math.max(positiveEnd, negativeEnd));
    String number = (negativeEnd > positiveEnd ? negative : positive).toString();
    if (number.endsWith("Infinity")) return Double.parseDouble(number) * Integer.signum(multiplier);
    BigDecimal value = new BigDecimal(number).divide(
      new BigDecimal(multiplier),
      multiplier == 1 ? MathContext.UNLIMITED : MathContext.DECIMAL128
    );
    if (parseBigDecimal) return value;
    if (value.signum() == 0 && negativeEnd > positiveEnd && !isParseIntegerOnly()) return -0.0;
    boolean isWhole =
      value.precision() - value.scale() < 20 &&
      (value.stripTrailingZeros().scale() <= 0 || (isParseIntegerOnly() && multiplier != 1));
    if (isWhole && value.toBigInteger().bitLength() < 64) return value.longValue();
    return Double.parseDouble(number) / multiplier;
  }

  /** Copies a number in plain form, and returns where its suffix ends, or -1. */
  private int read(String text, int at, String prefix, String suffix, StringBuilder plain) {
    if (!text.startsWith(prefix, at)) return -1;
    at += prefix.length();
    if (text.startsWith(symbols.getInfinity(), at)) {
      plain.append("Infinity");
      at += symbols.getInfinity().length();
    } else {
      at = readDigits(text, at, plain);
    }
    return at >= 0 && text.startsWith(suffix, at) ? at + suffix.length() : -1;
  }

  private int readDigits(String text, int at, StringBuilder plain) {
    int end = -1;
    for (boolean pointSeen = false; at < text.length(); at++) {
      char c = text.charAt(at);
      int digit =
        c >= symbols.getZeroDigit() && c <= symbols.getZeroDigit() + 9
          ? c - symbols.getZeroDigit()
          : Character.digit(c, 10);
      if (digit >= 0) {
        plain.append(digit);
        end = at + 1;
      } else if (c == decimalSeparator() && !pointSeen && !isParseIntegerOnly()) {
        plain.append('.');
        pointSeen = true;
        if (end >= 0) end = at + 1;
      } else if (c != groupingSeparator() || pointSeen || !isGroupingUsed()) {
        break;
      }
    }
    if (end < 0 || !text.startsWith(symbols.getExponentSeparator(), end)) return end;
    int sign = end + symbols.getExponentSeparator().length();
    int first = text.startsWith(String.valueOf(symbols.getMinusSign()), sign) ? sign + 1 : sign;
    int last = skip(text, first, "0123456789");
    if (last == first) return end;
    plain
      .append('E')
      .append(first > sign ? "-" : "")
      .append(text.substring(first, Math.min(last, first + 9)));
    return last;
  }

  public String getPositivePrefix() {
    return expand(positivePrefix);
  }

  public void setPositivePrefix(String text) {
    positivePrefix = quote(text);
  }

  public String getPositiveSuffix() {
    return expand(positiveSuffix);
  }

  public void setPositiveSuffix(String text) {
    positiveSuffix = quote(text);
  }

  public String getNegativePrefix() {
    return expand(negativePrefix);
  }

  public void setNegativePrefix(String text) {
    negativePrefix = quote(text);
  }

  public String getNegativeSuffix() {
    return expand(negativeSuffix);
  }

  public void setNegativeSuffix(String text) {
    negativeSuffix = quote(text);
  }

  public int getMultiplier() {
    return multiplier;
  }

  public void setMultiplier(int value) {
    multiplier = value;
  }

  public int getGroupingSize() {
    return groupingSize;
  }

  public void setGroupingSize(int value) {
    if (value < 0 || value > Byte.MAX_VALUE) throw new IllegalArgumentException(
      "newValue is out of valid range. value: " + value
    );
    groupingSize = value;
  }

  public boolean isDecimalSeparatorAlwaysShown() {
    return pointAlways;
  }

  public void setDecimalSeparatorAlwaysShown(boolean value) {
    pointAlways = value;
  }

  public boolean isParseBigDecimal() {
    return parseBigDecimal;
  }

  public void setParseBigDecimal(boolean value) {
    parseBigDecimal = value;
  }

  public RoundingMode getRoundingMode() {
    return rounding;
  }

  public void setRoundingMode(RoundingMode value) {
    rounding = Objects.requireNonNull(value);
  }

  public DecimalFormatSymbols getDecimalFormatSymbols() {
    return (DecimalFormatSymbols) symbols.clone();
  }

  public void setDecimalFormatSymbols(DecimalFormatSymbols symbols) {
    this.symbols = (DecimalFormatSymbols) symbols.clone();
  }

  public Currency getCurrency() {
    return symbols.getCurrency();
  }

  public void setCurrency(Currency currency) {
    symbols = getDecimalFormatSymbols();
    symbols.setCurrency(currency);
  }

  private static int numberEnd(String pattern, int start) {
    int end = skip(pattern, start, "#0,.");
    if (end == start || !pattern.startsWith("E", end)) return end;
    if (!pattern.startsWith("E0", end)) throw new IllegalArgumentException(
      "Malformed exponential pattern \"" + pattern + "\""
    );
    return skip(pattern, end + 1, "0");
  }

  /** Java drops the characters of a number that stray into a suffix. */
  private static String suffixOf(String text) {
    int at = findUnquoted(text, 0, "#0,.");
    return at == text.length() ? text : text.substring(0, at) + suffixOf(text.substring(at + 1));
  }

  public void applyPattern(String pattern) {
    int split = findUnquoted(pattern, 0, ";");
    int start = Math.min(findUnquoted(pattern, 0, "#0,."), split);
    if (start == split && split < pattern.length()) {
      throw new IllegalArgumentException("Unquoted special character ';' in pattern \"" + pattern + "\"");
    }
    if ((pattern.length() - pattern.replace("'", "").length()) % 2 != 0) throw new IllegalArgumentException(
      "Malformed pattern \"" + pattern + "\""
    );
    int end = numberEnd(pattern, start);
    applyDigits(pattern.substring(start, end), pattern);
    positivePrefix = pattern.substring(0, start);
    positiveSuffix = suffixOf(pattern.substring(end, split));
    negativePrefix = "-" + positivePrefix;
    negativeSuffix = positiveSuffix;
    if (split + 1 < pattern.length()) {
      start = findUnquoted(pattern, split + 1, "#0,.");
      String prefix = pattern.substring(split + 1, start);
      String suffix = suffixOf(pattern.substring(numberEnd(pattern, start), findUnquoted(pattern, split + 1, ";")));
      if (!prefix.equals(positivePrefix) || !suffix.equals(positiveSuffix)) negativePrefix = prefix;
      negativeSuffix = suffix;
    }
    String affixes = positivePrefix + positiveSuffix;
    if (findUnquoted(affixes, findUnquoted(affixes, 0, "%\u2030") + 1, "%\u2030") < affixes.length()) {
      throw new IllegalArgumentException("Too many percent/per mille characters in pattern \"" + pattern + "\"");
    }
    multiplier = affixesHave('%') ? 100 : affixesHave(PER_MILL) ? 1000 : 1;
    isMonetary = affixesHave(CURRENCY);
  }

  public String toLocalizedPattern() {
    return translated(toPattern(), true);
  }

  public void applyLocalizedPattern(String pattern) {
    applyPattern(translated(pattern, false));
  }

  private String translated(String pattern, boolean toLocal) {
    String plain = "0#,.%\u2030-;";
    String local = new String(new char[] {
      symbols.getZeroDigit(),
      symbols.getDigit(),
      groupingSeparator(),
      decimalSeparator(),
      symbols.getPercent(),
      symbols.getPerMill(),
      symbols.getMinusSign(),
      symbols.getPatternSeparator(),
    });
    StringBuilder out = new StringBuilder();
    boolean quoted = false;
    for (char c : pattern.toCharArray()) {
      quoted ^= c == '\'';
      int at = quoted ? -1 : (toLocal ? plain : local).indexOf(c);
      if (at >= 0) out.append((toLocal ? local : plain).charAt(at));
      else out.append(!quoted && (toLocal ? local : plain).indexOf(c) >= 0 ? "'" + c + "'" : c);
    }
    return out.toString();
  }

  private static void append(String text, String field, StringBuffer out, FieldPosition position) {
    out.append(text);
    position.report(-1, field, out.length() - text.length(), out.length());
  }

  String expand(String affix) {
    return appendAffix(affix, new StringBuffer(), new FieldPosition(-1)).toString();
  }

  private StringBuffer appendAffix(String affix, StringBuffer out, FieldPosition position) {
    boolean quoted = false;
    for (int i = 0; i < affix.length(); i++) {
      char c = affix.charAt(i);
      boolean doubled = i + 1 < affix.length() && affix.charAt(i + 1) == c;
      if (c == '\'') {
        if (doubled) out.append(affix.charAt(++i));
        else quoted = !quoted;
      } else if (quoted || "\u00a4-%\u2030".indexOf(c) < 0) {
        out.append(c);
      } else if (c == CURRENCY) {
        append(
          doubled ? symbols.getInternationalCurrencySymbol() : symbols.getCurrencySymbol(),
          "currency",
          out,
          position
        );
        if (doubled) i++;
      } else {
        char symbol = c == '-' ? symbols.getMinusSign() : c == '%' ? symbols.getPercent() : symbols.getPerMill();
        append(String.valueOf(symbol), c == '-' ? "sign" : c == '%' ? "percent" : "per mille", out, position);
      }
    }
    return out;
  }

  private static String quote(String text) {
    String escaped = text.replace("'", "''");
    return findUnquoted(escaped, 0, "0#,.%\u2030-;\u00a4") < escaped.length() ? "'" + escaped + "'" : escaped;
  }

  private char groupingSeparator() {
    return isMonetary ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
  }

  public final StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
    Object number = value instanceof BigInteger ? new BigDecimal((BigInteger) value) : value;
    if (!(number instanceof BigDecimal)) return super.format(value, out, position);
    BigDecimal scaled = ((BigDecimal) number).multiply(new BigDecimal(multiplier));
    return write(scaled, scaled.signum() < 0, out, position);
  }

  public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
    double scaled = value * multiplier;
    if (scaled != scaled) {
      position.clear();
      position.report(INTEGER_FIELD, "integer", out.length(), out.append(symbols.getNaN()).length());
      return out;
    }
    boolean negative = scaled < 0 || 1 / scaled < 0;
    if (Double.isInfinite(scaled)) return write(null, negative, out, position);
    BigDecimal shortest = BigDecimal.valueOf(scaled).stripTrailingZeros();
    // Only the exact binary value can say which side of a half the number is on.
    boolean cut =
      exponentDigits > 0 ? shortest.precision() > significantDigits() : shortest.scale() > getMaximumFractionDigits();
    boolean endsInFive = shortest.unscaledValue().toString().endsWith("5");
    return write(cut && endsInFive ? new BigDecimal(scaled) : shortest, negative, out, position);
  }

  public AttributedCharacterIterator formatToCharacterIterator(Object value) {
    return FieldRecorder.marked(this, value, "java.text.NumberFormat$Field");
  }

  /** Null stands for infinity. */
  private StringBuffer write(BigDecimal value, boolean negative, StringBuffer out, FieldPosition position) {
    position.clear();
    appendAffix(negative ? negativePrefix : positivePrefix, out, position);
    if (value == null) {
      position.report(INTEGER_FIELD, "integer", out.length(), out.append(symbols.getInfinity()).length());
    } else if (exponentDigits > 0) {
      writeScientific(value.round(new MathContext(significantDigits(), rounding)), out, position);
    } else {
      int places = getMaximumFractionDigits();
      BigDecimal rounded = value.scale() > places ? value.setScale(places, rounding) : value;
      writeDigits(rounded, getMinimumIntegerDigits(), getMinimumFractionDigits(), out, position);
    }
    return appendAffix(negative ? negativeSuffix : positiveSuffix, out, position);
  }

  public Object clone() {
    return super.clone();
  }

  public boolean equals(Object other) {
    if (!super.equals(other)) return false;
    DecimalFormat that = (DecimalFormat) other;
    return (
      toPattern().equals(that.toPattern()) &&
      multiplier == that.multiplier &&
      groupingSize == that.groupingSize &&
      parseBigDecimal == that.parseBigDecimal &&
      rounding == that.rounding &&
      symbols.equals(that.symbols)
    );
  }

  public int hashCode() {
    return super.hashCode() * 37 + getPositivePrefix().hashCode();
  }
}
