package eve.math;

import eve.data.DataObject;
import eve.data.Value;
import eve.sys.Locale;
import eve.sys.LocaleFormat;
import eve.sys.Vm;
import eve.util.ByteArray;
import eve.util.ByteDecodable;
import eve.util.ByteEncodable;
import eve.util.CharArray;
import eve.util.LocaleFormatted;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParseException;

/** A decimal number that can be changed, as an input control needs. */
public class Decimal extends DataObject implements Value, ByteEncodable, ByteDecodable, LocaleFormatted {

  /** Whether a decimal without an outputFormat leaves its digits ungrouped, whatever the options say. */
  public static boolean defaultFormatNoThousandGrouping;

  /** A pattern such as "0.0#": zeros are digits that must show, and further decimals are cut off. Null shows all. */
  public String outputFormat;
  public int localeFormatOptionsToSet;
  public int localeFormatOptionsToClear;
  protected boolean isCurrency;

  private BigDecimal value;

  public Decimal() {
    this("0");
  }

  public Decimal(double value) {
    setDouble(value);
  }

  public Decimal(String text) {
    fromString(text);
  }

  public Decimal(BigDecimal value) {
    setBigDecimal(value);
  }

  public Decimal(java.math.BigDecimal value) {
    setJavaBigDecimal(value);
  }

  public BigDecimal getBigDecimal() {
    return value;
  }

  public void setBigDecimal(BigDecimal value) {
    this.value = value;
  }

  public java.math.BigDecimal getJavaBigDecimal() {
    return BigDecimal.toJavaBigDecimal(value);
  }

  public void setJavaBigDecimal(java.math.BigDecimal value) {
    this.value = BigDecimal.toEveBigDecimal(value);
  }

  public Decimal setDouble(double number) {
    value = new BigDecimal(number);
    return this;
  }

  public void fromString(String text) {
    value = new BigDecimal(text.trim());
  }

  public void fromString(char[] chars, int start, int length) {
    fromString(new String(chars, start, length));
  }

  public int encodeBytes(ByteArray destination) {
    return value.encodeBytes(destination);
  }

  public int decodeBytes(byte[] bytes, int start, int length) {
    value = new BigDecimal(bytes, start, length);
    return length;
  }

  public void copyFrom(Object other) {
    if (other instanceof Decimal) value = ((Decimal) other).value;
  }

  public int compareTo(Object other) {
    return other instanceof Decimal ? value.compareTo(((Decimal) other).value) : 1;
  }

  public int hashCode() {
    return Double.hashCode(value.doubleValue());
  }

  public String toString() {
    return value.toString();
  }

  public CharArray toString(CharArray destination) {
    return value.toString(destination);
  }

  public boolean isCurrency() {
    return isCurrency;
  }

  private DecimalFormat formatFor(LocaleFormat format) {
    Locale locale = format == null || format.locale == null ? Vm.getLocale() : format.locale;
    return new DecimalFormat("#,##0", new DecimalFormatSymbols(locale.toJavaLocale()));
  }

  public void format(LocaleFormat format, CharArray destination) {
    int options = ((format == null ? 0 : format.options) | localeFormatOptionsToSet) & ~localeFormatOptionsToClear;
    DecimalFormat local = formatFor(format);
    local.setGroupingUsed(
      (options & LocaleFormat.OPTION_SHOW_GROUPINGS) != 0 && !(defaultFormatNoThousandGrouping && outputFormat == null)
    );
    local.setRoundingMode(RoundingMode.DOWN);
    if (outputFormat == null) {
      local.setMinimumFractionDigits(value.scale());
    } else {
      String[] parts = (outputFormat.replaceAll("[^0#.]", "") + ".").split("\\.", -1);
      local.setMinimumIntegerDigits(Math.max(1, parts[0].replace("#", "").length()));
      local.setMaximumFractionDigits(parts[1].length());
      local.setMinimumFractionDigits(parts[1].replace("#", "").length());
    }
    if ((options & LocaleFormat.OPTION_SHOW_CURRENCY_SYMBOL) != 0) {
      destination.append(local.getDecimalFormatSymbols().getCurrencySymbol());
    }
    destination.append(local.format(getJavaBigDecimal()));
  }

  public void parse(LocaleFormat format, char[] chars, int start, int length) throws ParseException {
    DecimalFormatSymbols symbols = formatFor(format).getDecimalFormatSymbols();
    String text = new String(chars, start, length);
    try {
      fromString(
        text
          .replace(symbols.getCurrencySymbol(), "")
          .replace(String.valueOf(symbols.getGroupingSeparator()), "")
          .replace(symbols.getDecimalSeparator(), '.')
      );
    } catch (NumberFormatException e) {
      throw new ParseException("\"" + text + "\" is not a number", 0);
    }
  }
}
