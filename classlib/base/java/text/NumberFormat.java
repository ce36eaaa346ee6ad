package java.text;

import evemaker.internal.host.LocaleData;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Turns numbers into text and back. */
public abstract class NumberFormat extends Format {

  public static final int INTEGER_FIELD = 0;
  public static final int FRACTION_FIELD = 1;
  private int minInteger = 1;
  private int maxInteger = 40;
  private int minFraction;
  private int maxFraction = 3;
  private boolean grouping = true;
  private boolean integerOnly;

  /** How a compact number names its unit. */
  public enum Style {
    SHORT,
    LONG,
  }

  protected NumberFormat() {}

  public abstract Number parse(String text, ParsePosition position);

  public abstract StringBuffer format(double value, StringBuffer out, FieldPosition position);

  public final String format(double value) {
    return format(value, new StringBuffer(), new FieldPosition(0)).toString();
  }

  public abstract StringBuffer format(long value, StringBuffer out, FieldPosition position);

  public final String format(long value) {
    return format(value, new StringBuffer(), new FieldPosition(0)).toString();
  }

  public StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
    if (!(value instanceof Number)) throw new IllegalArgumentException("Cannot format given Object as a Number");
    Number number = (Number) value;
    boolean whole =
      value instanceof Long ||
      value instanceof Integer ||
      value instanceof AtomicLong ||
      (value instanceof BigInteger && ((BigInteger) value).bitLength() < 64);
    whole |= value instanceof Short || value instanceof Byte || value instanceof AtomicInteger;
    return whole ? format(number.longValue(), out, position) : format(number.doubleValue(), out, position);
  }

  public final Object parseObject(String text, ParsePosition position) {
    return parse(text, position);
  }

  public Number parse(String text) throws ParseException {
    return (Number) parseOrThrow(text, "Unparseable number: \"" + text + "\"");
  }

  public static NumberFormat getInstance() {
    return getInstance(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static NumberFormat getNumberInstance() {
    return getNumberInstance(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static NumberFormat getIntegerInstance() {
    return getIntegerInstance(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static NumberFormat getPercentInstance() {
    return getPercentInstance(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static NumberFormat getCurrencyInstance() {
    return getCurrencyInstance(Locale.getDefault(Locale.Category.FORMAT));
  }

  public static NumberFormat getInstance(Locale locale) {
    return getNumberInstance(locale);
  }

  public static NumberFormat getNumberInstance(Locale locale) {
    return new DecimalFormat("#,##0.###", new DecimalFormatSymbols(locale));
  }

  public static NumberFormat getIntegerInstance(Locale locale) {
    NumberFormat format = new DecimalFormat("#,##0", new DecimalFormatSymbols(locale));
    format.setParseIntegerOnly(true);
    return format;
  }

  public static NumberFormat getPercentInstance(Locale locale) {
    return new DecimalFormat(LocaleData.numberPattern(locale, "percent"), new DecimalFormatSymbols(locale));
  }

  public static NumberFormat getCurrencyInstance(Locale locale) {
    NumberFormat format = new DecimalFormat(
      LocaleData.numberPattern(locale, "currency"),
      new DecimalFormatSymbols(locale)
    );
    int places = format.getCurrency().getDefaultFractionDigits();
    if (places >= 0) {
      format.setMinimumFractionDigits(places);
      format.setMaximumFractionDigits(places);
    }
    return format;
  }

  public static Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  public int getMinimumIntegerDigits() {
    return minInteger;
  }

  public int getMaximumIntegerDigits() {
    return maxInteger;
  }

  public void setMinimumIntegerDigits(int count) {
    minInteger = Math.max(0, count);
    maxInteger = Math.max(minInteger, maxInteger);
  }

  public void setMaximumIntegerDigits(int count) {
    maxInteger = Math.max(0, count);
    minInteger = Math.min(minInteger, maxInteger);
  }

  public int getMinimumFractionDigits() {
    return minFraction;
  }

  public int getMaximumFractionDigits() {
    return maxFraction;
  }

  public void setMinimumFractionDigits(int count) {
    minFraction = Math.max(0, count);
    maxFraction = Math.max(minFraction, maxFraction);
  }

  public void setMaximumFractionDigits(int count) {
    maxFraction = Math.max(0, count);
    minFraction = Math.min(minFraction, maxFraction);
  }

  public boolean isGroupingUsed() {
    return grouping;
  }

  public void setGroupingUsed(boolean used) {
    grouping = used;
  }

  public boolean isParseIntegerOnly() {
    return integerOnly;
  }

  public void setParseIntegerOnly(boolean only) {
    integerOnly = only;
  }

  public RoundingMode getRoundingMode() {
    throw new UnsupportedOperationException();
  }

  public void setRoundingMode(RoundingMode value) {
    throw new UnsupportedOperationException();
  }

  public Currency getCurrency() {
    throw new UnsupportedOperationException();
  }

  public void setCurrency(Currency value) {
    throw new UnsupportedOperationException();
  }

  public static NumberFormat getCompactNumberInstance() {
    return getCompactNumberInstance(Locale.getDefault(Locale.Category.FORMAT), Style.SHORT);
  }

  public static NumberFormat getCompactNumberInstance(Locale locale, Style style) {
    String[] patterns = LocaleData.compactPatterns(locale.toLanguageTag(), style.name().toLowerCase(Locale.ROOT));
    return new CompactNumberFormat("#,##0.###", new DecimalFormatSymbols(locale), patterns, locale);
  }

  public Object clone() {
    return super.clone();
  }

  public boolean equals(Object other) {
    if (other == null || other.getClass() != getClass()) return false;
    NumberFormat that = (NumberFormat) other;
    return (
      minInteger == that.minInteger &&
      maxInteger == that.maxInteger &&
      minFraction == that.minFraction &&
      maxFraction == that.maxFraction &&
      grouping == that.grouping &&
      integerOnly == that.integerOnly
    );
  }

  public int hashCode() {
    return maxInteger * 37 + maxFraction;
  }
}
