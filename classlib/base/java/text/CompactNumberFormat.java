package java.text;

import evemaker.internal.host.LocaleData;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/** Writes large numbers with a unit, as 12K or 12 thousand. It has a pattern for each power of ten. */
public final class CompactNumberFormat extends NumberFormat {

  private static final String[] CATEGORIES = { "other", "zero", "one", "two", "few", "many" };
  private final String[] patterns;
  private final String pluralRules;
  /** Whose plural rules the host applies, or null. */
  private Locale locale;
  /** Its affixes serve the numbers that have no unit. */
  private DecimalFormat plain;

  public CompactNumberFormat(String decimalPattern, DecimalFormatSymbols symbols, String[] patterns) {
    this(decimalPattern, symbols, patterns, "");
  }

  public CompactNumberFormat(
    String decimalPattern,
    DecimalFormatSymbols symbols,
    String[] patterns,
    String pluralRules
  ) {
    this.patterns = patterns.clone();
    this.pluralRules = pluralRules;
    PluralRules.select(pluralRules, 0);
    plain = new DecimalFormat(decimalPattern, symbols);
    setMaximumIntegerDigits(plain.getMaximumIntegerDigits());
    setMinimumIntegerDigits(plain.getMinimumIntegerDigits());
    setMaximumFractionDigits(0);
    setGroupingUsed(false);
    for (int power = 0; power < patterns.length; power++) {
      String form = form(power, "other");
      if (zerosIn(form) > power + 1) {
        throw new IllegalArgumentException(
          "Invalid Pattern [" + form + "]: min integer digits specified exceeds the limit for the index " + power
        );
      }
    }
  }

  CompactNumberFormat(String decimalPattern, DecimalFormatSymbols symbols, String[] patterns, Locale locale) {
    this(decimalPattern, symbols, patterns);
    this.locale = locale;
  }

  /** A pattern is one form, or several as in "{one:0' 'Million other:0' 'Millionen}". Empty if there is no unit. */
  private String form(int power, String category) {
    String all = power < 0 ? "" : patterns[power];
    if (!all.startsWith("{")) return all.equals("0") ? "" : all;
    all = all.substring(1, all.length() - 1);
    for (int at = 0, end; at < all.length(); at = end + 1) {
      end = DecimalFormat.findUnquoted(all, at, " ");
      if (!all.startsWith(category + ":", at)) continue;
      String form = all.substring(at + category.length() + 1, end);
      return form.equals("0") ? "" : form;
    }
    return category.equals("other") ? "" : form(power, "other");
  }

  private static int zerosIn(String form) {
    int start = DecimalFormat.findUnquoted(form, 0, "0");
    int end = start;
    while (form.startsWith("0", end)) end++;
    return end - start;
  }

  /** The power of ten that the unit stands for. */
  private int unitOf(int power) {
    String form = form(power, "other");
    return form.isEmpty() ? 0 : power + 1 - zerosIn(form);
  }

  private int powerOf(BigDecimal value) {
    return Math.min(value.precision() - value.scale(), patterns.length) - 1;
  }

  /** Writes the digits, and has the form's affixes. */
  private DecimalFormat formatOf(String form) {
    DecimalFormat format = (DecimalFormat) plain.clone();
    if (!form.isEmpty()) {
      DecimalFormat affixes = new DecimalFormat(form, plain.getDecimalFormatSymbols());
      format.setPositivePrefix(affixes.getPositivePrefix());
      format.setPositiveSuffix(affixes.getPositiveSuffix());
      format.setNegativePrefix(affixes.getNegativePrefix());
      format.setNegativeSuffix(affixes.getNegativeSuffix());
    }
    format.setMaximumIntegerDigits(getMaximumIntegerDigits());
    format.setMinimumIntegerDigits(getMinimumIntegerDigits());
    format.setMaximumFractionDigits(getMaximumFractionDigits());
    format.setMinimumFractionDigits(getMinimumFractionDigits());
    format.setGroupingUsed(isGroupingUsed());
    format.setParseIntegerOnly(isParseIntegerOnly());
    return format;
  }

  public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
    return format((Object) BigDecimal.valueOf(value), out, position);
  }

  public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
    if (value == 0 || !Double.isFinite(value)) return formatOf("").format(value, out, position);
    return format((Object) BigDecimal.valueOf(value), out, position);
  }

  public StringBuffer format(Object number, StringBuffer out, FieldPosition position) {
    if (number instanceof BigInteger) return format((Object) new BigDecimal((BigInteger) number), out, position);
    if (!(number instanceof BigDecimal)) return super.format(number, out, position);
    BigDecimal value = (BigDecimal) number;
    int unit = unitOf(powerOf(value));
    BigDecimal rounded = value.setScale(getMaximumFractionDigits() - unit, getRoundingMode());
    int power = powerOf(rounded);
    if (form(power, "other").isEmpty()) return formatOf("").format(number, out, position);
    BigDecimal shown = rounded.movePointLeft(unitOf(power));
    long whole = shown.abs().longValue();
    String category =
      locale != null
        ? LocaleData.pluralCategory(locale.toLanguageTag(), whole)
        : PluralRules.select(pluralRules, whole);
    String form = form(power, category);
    DecimalFormat format = formatOf(form);
    if (zerosIn(form) == 0) return out.append(
      value.signum() < 0 ? format.getNegativePrefix() : format.getPositivePrefix()
    );
    int start = out.length();
    format.format((Object) shown, out, position);
    position.report(-1, "prefix", start, start + format.getPositivePrefix().length());
    position.report(-1, "suffix", out.length() - format.getPositiveSuffix().length(), out.length());
    return out;
  }

  public AttributedCharacterIterator formatToCharacterIterator(Object value) {
    return FieldRecorder.marked(this, value, "java.text.NumberFormat$Field");
  }

  public Number parse(String text, ParsePosition position) {
    ParsePosition longest = new ParsePosition(position.getIndex());
    Number best = formatOf("").parse(text, longest);
    for (int power = 0; power < patterns.length; power++) {
      for (String category : CATEGORIES) {
        ParsePosition trial = new ParsePosition(position.getIndex());
        DecimalFormat format = formatOf(form(power, category));
        format.setParseBigDecimal(true);
        Number number = format.parse(text, trial);
        if (!(number instanceof BigDecimal) || trial.getIndex() <= longest.getIndex()) continue;
        longest = trial;
        BigDecimal value = ((BigDecimal) number).multiply(BigDecimal.TEN.pow(unitOf(power)));
        boolean isLong = value.stripTrailingZeros().scale() <= 0 && value.toBigInteger().bitLength() < 64;
        best = isParseBigDecimal() ? value : isLong ? (Number) value.longValue() : (Number) value.doubleValue();
      }
    }
    position.setIndex(longest.getIndex());
    if (best == null) position.setErrorIndex(longest.getErrorIndex());
    return best;
  }

  public RoundingMode getRoundingMode() {
    return plain.getRoundingMode();
  }

  public void setRoundingMode(RoundingMode mode) {
    plain.setRoundingMode(mode);
  }

  public int getGroupingSize() {
    return plain.getGroupingSize();
  }

  public void setGroupingSize(int size) {
    plain.setGroupingSize(size);
  }

  public boolean isParseBigDecimal() {
    return plain.isParseBigDecimal();
  }

  public void setParseBigDecimal(boolean value) {
    plain.setParseBigDecimal(value);
  }

  public boolean equals(Object other) {
    if (!super.equals(other)) return false;
    CompactNumberFormat that = (CompactNumberFormat) other;
    return plain.equals(that.plain) && Arrays.equals(patterns, that.patterns) && pluralRules.equals(that.pluralRules);
  }

  public int hashCode() {
    return Arrays.hashCode(patterns);
  }

  public CompactNumberFormat clone() {
    CompactNumberFormat copy = (CompactNumberFormat) super.clone();
    copy.plain = (DecimalFormat) plain.clone();
    return copy;
  }
}
