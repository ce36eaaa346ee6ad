package evemaker.internal.time;

import evemaker.internal.host.LocaleData;
import java.time.DateTimeException;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Locale;

/** Pieces of text that the date and time classes share. */
public final class TimeText {

  private TimeText() {}

  public static String camelCase(String constant) {
    StringBuilder text = new StringBuilder();
    for (String word : constant.split("_"))
      text.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    return text.toString();
  }

  public static String year(long year) {
    return (year < 0 ? "-" : year > 9999 ? "+" : "") + CivilDate.padded(Math.abs(year), 4);
  }

  /** A point and as many groups of digits as are needed, or nothing for zero. */
  public static String fraction(long nanos, int group) {
    String digits = CivilDate.padded(nanos, 9);
    while (digits.endsWith("0".repeat(group))) digits = digits.substring(0, digits.length() - group);
    return digits.isEmpty() ? "" : "." + digits;
  }

  public static int nanosOf(String digits) {
    return Integer.parseInt((digits + "000000000").substring(0, 9));
  }

  public static String name(String field, int index, TextStyle style, Locale locale) {
    String name = LocaleData.dateNames(locale, field, style.ordinal() < 2)[index];
    return style.ordinal() < 4 ? name : name.substring(0, 1);
  }

  public static RuntimeException unsupported(Object what) {
    return new UnsupportedTemporalTypeException(
      "Unsupported " + (what instanceof TemporalUnit ? "unit: " : "field: ") + what
    );
  }

  /** Reads a field that a conversion cannot do without. */
  public static long required(TemporalAccessor time, TemporalField field, String target) {
    if (time.isSupported(field)) return time.getLong(field);
    throw new DateTimeException(
      "Unable to obtain " + target + " from TemporalAccessor: " + time + " of type " + time.getClass().getName()
    );
  }
}
