package java.util;

import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;

/** Formatter's conversions of dates and times. */
final class TimeConversion {

  private TimeConversion() {}

  static String format(char field, Object value, Locale locale) {
    Calendar time = new GregorianCalendar(locale);
    if (value instanceof Calendar) {
      time = (Calendar) value;
    } else if (value instanceof Date) {
      time.setTime((Date) value);
    } else if (value instanceof TemporalAccessor) {
      place(time, (TemporalAccessor) value);
    } else if (value instanceof Long) {
      time.setTimeInMillis((Long) value);
    } else {
      throw new IllegalFormatConversionException(field, value.getClass());
    }
    switch (field) {
      case 's':
        return Long.toString(time.getTimeInMillis() / 1000);
      case 'Q':
        return Long.toString(time.getTimeInMillis());
      case 'C':
        return String.format("%02d", time.get(Calendar.YEAR) / 100);
      case 'p':
        return format('P', "a", time, locale).toLowerCase(locale);
      case 'r':
        return format(field, "hh:mm:ss a", time, locale).toUpperCase(locale);
      default:
        return format(field, patternOf(field), time, locale);
    }
  }

  private static String format(char field, String pattern, Calendar time, Locale locale) {
    if (pattern == null) throw new UnknownFormatConversionException("t" + field);
    SimpleDateFormat format = new SimpleDateFormat(pattern, locale);
    format.setTimeZone(time.getTimeZone());
    return format.format(time.getTime());
  }

  private static String patternOf(char field) {
    String table =
      "|H=HH|I=hh|k=H|l=h|M=mm|S=ss|L=SSS|N=SSS000000|z=Z|Z=z|B=MMMM|b=MMM|h=MMM|A=EEEE|a=EEE|Y=yyyy|y=yy|j=DDD|m=MM" +
      "|d=dd|e=d|R=HH:mm|T=HH:mm:ss|D=MM/dd/yy|F=yyyy-MM-dd|c=EEE MMM dd HH:mm:ss z yyyy|";
    int at = table.indexOf("|" + field + "=");
    return at < 0 ? null : table.substring(at + 3, table.indexOf('|', at + 1));
  }

  private static void place(Calendar calendar, TemporalAccessor value) {
    LocalDate date = value.isSupported(ChronoField.EPOCH_DAY) ? LocalDate.from(value) : LocalDate.EPOCH;
    LocalTime time = value.isSupported(ChronoField.NANO_OF_DAY) ? LocalTime.from(value) : LocalTime.MIN;
    ZoneId zone = value.isSupported(ChronoField.OFFSET_SECONDS) ? ZoneId.from(value) : ZoneOffset.UTC;
    calendar.setTimeZone(TimeZone.getTimeZone(zone));
    calendar.setTime(
      Date.from(
        value.isSupported(ChronoField.INSTANT_SECONDS)
          ? Instant.from(value)
          : date.atTime(time).toInstant(ZoneOffset.UTC)
      )
    );
  }
}
