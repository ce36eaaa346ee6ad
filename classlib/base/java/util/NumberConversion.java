package java.util;

import evemaker.internal.host.LocaleData;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Formatter's conversions of numbers. */
final class NumberConversion {

  private NumberConversion() {}

  static String integer(FormatSpecifier specifier, Object value, Locale locale) {
    int radix = specifier.conversion == 'd' ? 10 : specifier.conversion == 'o' ? 8 : 16;
    String text;
    if (value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte) {
      if (radix == 10) {
        text = value.toString();
      } else {
        specifier.refuse("+ (");
        long mask =
          value instanceof Long ? -1 : value instanceof Integer ? 0xffffffffL : value instanceof Short ? 0xffff : 0xff;
        text = Long.toUnsignedString(((Number) value).longValue() & mask, radix);
      }
    } else if (value instanceof BigInteger) {
      text = ((BigInteger) value).toString(radix);
    } else {
      throw specifier.mismatch(value);
    }
    boolean negative = text.startsWith("-");
    String digits = negative ? text.substring(1) : text;
    String prefix = !specifier.has('#') ? "" : radix == 8 ? "0" : "0x";
    return signed(specifier, negative, prefix, localize(specifier, digits, locale), true);
  }

  static String real(FormatSpecifier specifier, Object value, Locale locale) {
    String text;
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      if (number != number) return "NaN";
      if (Double.isInfinite(number)) return signed(specifier, number < 0, "", "Infinity", false);
      text = specifier.conversion == 'a' ? Double.toHexString(number) : Double.toString(number);
    } else if (value instanceof BigDecimal && specifier.conversion != 'a') {
      text = value.toString();
    } else {
      throw specifier.mismatch(value);
    }
    boolean negative = text.startsWith("-");
    if (negative) text = text.substring(1);
    if (specifier.conversion == 'a') {
      return signed(specifier, negative, "0x", hexadecimal(text, specifier.precision), true);
    }
    return signed(specifier, negative, "", localize(specifier, decimal(specifier, new Digits(text)), locale), true);
  }

  private static String hexadecimal(String text, int precision) {
    if (precision < 0) return text.substring(2);
    int places = Math.max(precision, 1);
    if (places < 13) {
      double value = Double.parseDouble(text);
      int shift = 4 * places - Math.getExponent(value);
      text = Double.toHexString(Math.scalb(Math.rint(Math.scalb(value, shift)), -shift));
    }
    int exponent = text.indexOf('p');
    return text.substring(2, exponent) + "0".repeat(Math.max(0, places - exponent + 4)) + text.substring(exponent);
  }

  private static String decimal(FormatSpecifier specifier, Digits digits) {
    int places = specifier.precision < 0 ? 6 : specifier.precision;
    boolean scientific = specifier.conversion == 'e';
    if (specifier.conversion == 'g') {
      int significant = Math.max(places, 1);
      digits.round(significant);
      scientific = digits.point < -3 || digits.point > significant;
      places = significant - (scientific ? 1 : digits.point);
    }
    digits.round(places + (scientific ? 1 : digits.point));
    int exponent = digits.point - 1;
    if (scientific) digits.point = 1;
    String text = digits.plain(places) + (places == 0 && specifier.has('#') ? "." : "");
    return scientific
      ? text + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent)
      : text;
  }

  private static String localize(FormatSpecifier specifier, String text, Locale locale) {
    int point = text.indexOf('.');
    if (point < 0 && !specifier.has(',')) return text;
    String[] symbols = LocaleData.numberSymbols(locale);
    int whole = point < 0 ? text.length() : point;
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < whole; i++) {
      if (i > 0 && (whole - i) % 3 == 0 && specifier.has(',')) out.append(symbols[LocaleData.GROUPING]);
      out.append(text.charAt(i));
    }
    if (point >= 0) out.append(symbols[LocaleData.DECIMAL]).append(text.substring(point + 1));
    return out.toString();
  }

  private static String signed(
    FormatSpecifier specifier,
    boolean negative,
    String prefix,
    String digits,
    boolean finite
  ) {
    boolean bracketed = negative && specifier.has('(');
    String head =
      (bracketed ? "(" : negative ? "-" : specifier.has('+') ? "+" : specifier.has(' ') ? " " : "") + prefix;
    String tail = bracketed ? digits + ")" : digits;
    int zeros = finite && specifier.has('0') ? specifier.width - head.length() - tail.length() : 0;
    return zeros > 0 ? head + "0".repeat(zeros) + tail : head + tail;
  }

  /** Decimal digits without leading zeros, and how many of them stand before the point. */
  private static final class Digits {

    private String digits;
    int point;

    Digits(String text) {
      int e = text.indexOf('E');
      String mantissa = e < 0 ? text : text.substring(0, e);
      int dot = mantissa.indexOf('.');
      digits = dot < 0 ? mantissa : mantissa.substring(0, dot) + mantissa.substring(dot + 1);
      int zeros = 0;
      while (zeros < digits.length() && digits.charAt(zeros) == '0') zeros++;
      digits = digits.substring(zeros);
      point = digits.isEmpty()
        ? 1
        : (dot < 0 ? mantissa.length() : dot) - zeros + (e < 0 ? 0 : Integer.parseInt(text.substring(e + 1)));
    }

    /** Keeps so many digits, rounding half up. */
    void round(int count) {
      if (count >= digits.length()) return;
      if (count < 0 || digits.charAt(count) < '5') {
        digits = digits.substring(0, Math.max(count, 0));
        return;
      }
      while (count > 0 && digits.charAt(count - 1) == '9') count--;
      if (count == 0) point++;
      digits = count == 0 ? "1" : digits.substring(0, count - 1) + (char) (digits.charAt(count - 1) + 1);
    }

    String plain(int places) {
      StringBuilder out = new StringBuilder();
      for (int i = Math.min(point - 1, 0); i < point + places; i++) {
        if (i == point) out.append('.');
        out.append(i >= 0 && i < digits.length() ? digits.charAt(i) : '0');
      }
      return out.toString();
    }
  }
}
