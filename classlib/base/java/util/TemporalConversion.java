package java.util;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;

/** Lets {@link TimeConversion} read the values of java.time. */
final class TemporalConversion extends TimeConversion {

  private char conversion;
  private TemporalAccessor time;

  public TemporalConversion() {
    super(null);
  }

  TimeConversion with(char conversion, Object value) {
    if (!(value instanceof TemporalAccessor)) throw new IllegalFormatConversionException(conversion, value.getClass());
    this.conversion = conversion;
    time = (TemporalAccessor) value;
    return this;
  }

  private long read(ChronoField field) {
    if (!time.isSupported(field)) throw new IllegalFormatConversionException(conversion, time.getClass());
    return time.getLong(field);
  }

  int get(int field) {
    switch (field) {
      case Calendar.YEAR:
        return (int) read(ChronoField.YEAR_OF_ERA);
      case Calendar.MONTH:
        return (int) read(ChronoField.MONTH_OF_YEAR) - 1;
      case Calendar.DATE:
        return (int) read(ChronoField.DAY_OF_MONTH);
      case Calendar.DAY_OF_YEAR:
        return (int) read(ChronoField.DAY_OF_YEAR);
      case Calendar.DAY_OF_WEEK:
        return ((int) read(ChronoField.DAY_OF_WEEK) % 7) + 1;
      case Calendar.HOUR_OF_DAY:
        return (int) read(ChronoField.HOUR_OF_DAY);
      case Calendar.MINUTE:
        return (int) read(ChronoField.MINUTE_OF_HOUR);
      default:
        return (int) read(ChronoField.SECOND_OF_MINUTE);
    }
  }

  int nanos() {
    return (int) read(ChronoField.NANO_OF_SECOND);
  }

  int offsetMinutes() {
    return (int) read(ChronoField.OFFSET_SECONDS) / 60;
  }

  long epochMillis() {
    return read(ChronoField.INSTANT_SECONDS) * 1000 + nanos() / 1000000;
  }

  String zoneName(Locale locale) {
    ZoneId zone = time.query(TemporalQueries.zone());
    if (zone == null) throw new IllegalFormatConversionException(conversion, time.getClass());
    if (zone instanceof ZoneOffset || !time.isSupported(ChronoField.INSTANT_SECONDS)) return zone.getId();
    TimeZone named = TimeZone.getTimeZone(zone.getId());
    return named.getDisplayName(named.inDaylightTime(new Date(epochMillis())), TimeZone.SHORT, locale);
  }
}
