package java.util;

import evemaker.internal.time.CivilDate;
import evemaker.internal.time.DateTexts;

/** Formatter's conversions of dates and times. */
class TimeConversion {

  private final Calendar calendar;

  TimeConversion(Calendar calendar) {
    this.calendar = calendar;
  }

  static String format(char conversion, Object value, Locale locale) {
    return of(conversion, value, locale).format(conversion, locale);
  }

  private static TimeConversion of(char conversion, Object value, Locale locale) {
    if (value instanceof Calendar) return new TimeConversion((Calendar) value);
    if (value instanceof Date || value instanceof Long) {
      Calendar calendar = new GregorianCalendar(locale);
      calendar.setTimeInMillis(value instanceof Date ? ((Date) value).getTime() : (Long) value);
      return new TimeConversion(calendar);
    }
    try {
      // By a computed name, so that a program which only formats does not carry java.time.
      String name = TimeConversion.class.getName().replace("Time", "Temporal");
      return ((TimeConversion) Class.forName(name).newInstance()).with(conversion, value);
    } catch (ReflectiveOperationException noTemporals) {
      throw new IllegalFormatConversionException(conversion, value.getClass());
    }
  }

  TimeConversion with(char conversion, Object value) {
    return new TimeConversion((Calendar) value);
  }

  /** By the numbers of {@link Calendar}. */
  int get(int field) {
    return calendar.get(field);
  }

  int nanos() {
    return calendar.get(Calendar.MILLISECOND) * 1000000;
  }

  int offsetMinutes() {
    return (calendar.get(Calendar.ZONE_OFFSET) + calendar.get(Calendar.DST_OFFSET)) / 60000;
  }

  long epochMillis() {
    return calendar.getTimeInMillis();
  }

  String zoneName(Locale locale) {
    return calendar.getTimeZone().getDisplayName(calendar.get(Calendar.DST_OFFSET) != 0, TimeZone.SHORT, locale);
  }

  private String format(char conversion, Locale locale) {
    switch (conversion) {
      case 'H':
      case 'k':
        return CivilDate.padded(get(Calendar.HOUR_OF_DAY), conversion == 'H' ? 2 : 1);
      case 'I':
      case 'l':
        return CivilDate.padded(((get(Calendar.HOUR_OF_DAY) + 11) % 12) + 1, conversion == 'I' ? 2 : 1);
      case 'M':
        return CivilDate.padded(get(Calendar.MINUTE), 2);
      case 'S':
        return CivilDate.padded(get(Calendar.SECOND), 2);
      case 'L':
        return CivilDate.padded(nanos() / 1000000, 3);
      case 'N':
        return CivilDate.padded(nanos(), 9);
      case 'p':
        return name(Calendar.AM_PM, get(Calendar.HOUR_OF_DAY) / 12, false, locale).toLowerCase(locale);
      case 'z':
        int minutes = Math.abs(offsetMinutes());
        return (offsetMinutes() < 0 ? "-" : "+") + CivilDate.padded((minutes / 60) * 100 + (minutes % 60), 4);
      case 'Z':
        return zoneName(locale);
      case 's':
        return Long.toString(epochMillis() / 1000);
      case 'Q':
        return Long.toString(epochMillis());
      case 'B':
      case 'b':
      case 'h':
        return name(Calendar.MONTH, get(Calendar.MONTH), conversion == 'B', locale);
      case 'A':
      case 'a':
        return name(Calendar.DAY_OF_WEEK, get(Calendar.DAY_OF_WEEK) - 1, conversion == 'A', locale);
      case 'C':
        return CivilDate.padded(get(Calendar.YEAR) / 100, 2);
      case 'Y':
        return CivilDate.padded(get(Calendar.YEAR), 4);
      case 'y':
        return CivilDate.padded(get(Calendar.YEAR) % 100, 2);
      case 'j':
        return CivilDate.padded(get(Calendar.DAY_OF_YEAR), 3);
      case 'm':
        return CivilDate.padded(get(Calendar.MONTH) + 1, 2);
      case 'd':
      case 'e':
        return CivilDate.padded(get(Calendar.DATE), conversion == 'd' ? 2 : 1);
      case 'R':
        return combine("H:M", locale);
      case 'T':
        return combine("H:M:S", locale);
      case 'r':
        return combine("I:M:S p", locale).toUpperCase(locale);
      case 'D':
        return combine("m/d/y", locale);
      case 'F':
        return combine("Y-m-d", locale);
      case 'c':
        return combine("a b d T Z Y", locale);
      default:
        throw new UnknownFormatConversionException("t" + conversion);
    }
  }

  private String combine(String conversions, Locale locale) {
    StringBuilder out = new StringBuilder();
    for (char c : conversions.toCharArray()) out.append(c < 'A' ? String.valueOf(c) : format(c, locale));
    return out.toString();
  }

  private static String name(int field, int index, boolean full, Locale locale) {
    return DateTexts.names(DateTexts.GREGORIAN, field, full ? Calendar.LONG : Calendar.SHORT, locale)[index];
  }
}
