package java.text;

import evemaker.internal.time.DateTexts;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;

/** Turns dates into text and back. */
public abstract class DateFormat extends Format {

  public static final int FULL = 0;
  public static final int LONG = 1;
  public static final int MEDIUM = 2;
  public static final int SHORT = 3;
  public static final int DEFAULT = 2;
  protected Calendar calendar;
  protected NumberFormat numberFormat;

  protected DateFormat() {}

  public abstract StringBuffer format(Date date, StringBuffer out, FieldPosition position);

  public abstract Date parse(String text, ParsePosition position);

  public final StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
    if (value instanceof Number) return format(new Date(((Number) value).longValue()), out, position);
    if (!(value instanceof Date)) throw new IllegalArgumentException("Cannot format given Object as a Date");
    return format((Date) value, out, position);
  }

  public final String format(Date date) {
    return format((Object) date);
  }

  public Date parse(String text) throws ParseException {
    return (Date) parseOrThrow(text, "Unparseable date: \"" + text + "\"");
  }

  public Object parseObject(String text, ParsePosition position) {
    return parse(text, position);
  }

  public static DateFormat getDateInstance() {
    return getDateInstance(DEFAULT);
  }

  public static DateFormat getDateInstance(int style) {
    return getDateInstance(style, Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DateFormat getDateInstance(int style, Locale locale) {
    return getDateTimeInstance(style, -1, locale);
  }

  public static DateFormat getTimeInstance() {
    return getTimeInstance(DEFAULT);
  }

  public static DateFormat getTimeInstance(int style) {
    return getTimeInstance(style, Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DateFormat getTimeInstance(int style, Locale locale) {
    return getDateTimeInstance(-1, style, locale);
  }

  public static DateFormat getInstance() {
    return getDateTimeInstance(SHORT, SHORT);
  }

  public static DateFormat getDateTimeInstance() {
    return getDateTimeInstance(DEFAULT, DEFAULT);
  }

  public static DateFormat getDateTimeInstance(int dateStyle, int timeStyle) {
    return getDateTimeInstance(dateStyle, timeStyle, Locale.getDefault(Locale.Category.FORMAT));
  }

  public static DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale) {
    return new SimpleDateFormat(DateTexts.pattern(DateTexts.GREGORIAN, dateStyle, timeStyle, locale), locale);
  }

  public Calendar getCalendar() {
    return calendar;
  }

  public void setCalendar(Calendar calendar) {
    this.calendar = calendar;
  }

  public TimeZone getTimeZone() {
    return calendar.getTimeZone();
  }

  public void setTimeZone(TimeZone zone) {
    calendar.setTimeZone(zone);
  }

  public boolean isLenient() {
    return calendar.isLenient();
  }

  public void setLenient(boolean lenient) {
    calendar.setLenient(lenient);
  }

  public Object clone() {
    DateFormat copy = (DateFormat) super.clone();
    if (calendar != null) copy.calendar = (Calendar) calendar.clone();
    return copy;
  }
}
