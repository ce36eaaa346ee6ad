package java.text;

import evemaker.internal.time.DateTexts;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;

/** Turns dates into text and back. */
public abstract class DateFormat extends Format {

  public static final int FULL = 0;
  public static final int LONG = 1;
  public static final int MEDIUM = 2;
  public static final int SHORT = 3;
  public static final int DEFAULT = 2;
  public static final int ERA_FIELD = 0;
  public static final int YEAR_FIELD = 1;
  public static final int MONTH_FIELD = 2;
  public static final int DATE_FIELD = 3;
  public static final int HOUR_OF_DAY1_FIELD = 4;
  public static final int HOUR_OF_DAY0_FIELD = 5;
  public static final int MINUTE_FIELD = 6;
  public static final int SECOND_FIELD = 7;
  public static final int MILLISECOND_FIELD = 8;
  public static final int DAY_OF_WEEK_FIELD = 9;
  public static final int DAY_OF_YEAR_FIELD = 10;
  public static final int DAY_OF_WEEK_IN_MONTH_FIELD = 11;
  public static final int WEEK_OF_YEAR_FIELD = 12;
  public static final int WEEK_OF_MONTH_FIELD = 13;
  public static final int AM_PM_FIELD = 14;
  public static final int HOUR1_FIELD = 15;
  public static final int HOUR0_FIELD = 16;
  public static final int TIMEZONE_FIELD = 17;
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
    ParsePosition position = new ParsePosition(0);
    Date date = parse(text, position);
    if (position.getIndex() == 0) throw new ParseException(
      "Unparseable date: \"" + text + "\"",
      position.getErrorIndex()
    );
    return date;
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

  public static DateFormat getTimeInstance() {
    return getTimeInstance(DEFAULT);
  }

  public static DateFormat getTimeInstance(int style) {
    return getTimeInstance(style, Locale.getDefault(Locale.Category.FORMAT));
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
    if (numberFormat != null) copy.numberFormat = (NumberFormat) numberFormat.clone();
    return copy;
  }

  private static int checked(int style, String kind) {
    if (style < FULL || style > SHORT) throw new IllegalArgumentException("Illegal " + kind + " style " + style);
    return style;
  }

  private static DateFormat styled(int dateStyle, int timeStyle, Locale locale) {
    return new SimpleDateFormat(DateTexts.pattern(DateTexts.GREGORIAN, dateStyle, timeStyle, locale), locale);
  }

  public static DateFormat getDateInstance(int style, Locale locale) {
    return styled(checked(style, "date"), -1, locale);
  }

  public static DateFormat getTimeInstance(int style, Locale locale) {
    return styled(-1, checked(style, "time"), locale);
  }

  public static DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale) {
    return styled(checked(dateStyle, "date"), checked(timeStyle, "time"), locale);
  }

  public static Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  public NumberFormat getNumberFormat() {
    return numberFormat;
  }

  public void setNumberFormat(NumberFormat format) {
    numberFormat = format;
  }

  public boolean equals(Object other) {
    if (other == null || other.getClass() != getClass()) return false;
    DateFormat that = (DateFormat) other;
    return (
      calendar.getFirstDayOfWeek() == that.calendar.getFirstDayOfWeek() &&
      calendar.getMinimalDaysInFirstWeek() == that.calendar.getMinimalDaysInFirstWeek() &&
      calendar.isLenient() == that.calendar.isLenient() &&
      calendar.getTimeZone().equals(that.calendar.getTimeZone()) &&
      (numberFormat == null || that.numberFormat == null || numberFormat.equals(that.numberFormat))
    );
  }

  public int hashCode() {
    return Objects.hashCode(numberFormat);
  }
}
