package eve.sys;

import java.text.ParseException;
import java.util.Calendar;
import java.util.Date;
import java.util.TimeZone;

/** Formats and parses with the patterns of Time. */
public class SimpleDateFormat {

  public static final int OPTION_PARSE_MISSING_TIME_ZONE_TO_DEFAULT = 1;
  public static final int OPTION_PARSE_MISSING_TIME_ZONE_TO_GMT = 2;

  private final String format;
  private Locale locale;

  public SimpleDateFormat(String format) {
    this(format, Vm.getLocale());
  }

  public SimpleDateFormat(String format, Locale locale) {
    this.format = format;
    this.locale = locale;
  }

  public String getFormat() {
    return format;
  }

  public Locale getLocale() {
    return locale;
  }

  public void setLocale(Locale locale) {
    this.locale = locale;
  }

  public String format(Time time) {
    return time.format(format, locale);
  }

  /** The time's fields are shown as they are. */
  public String format(Time time, TimeZone zone) {
    return time.format(zone, format, locale);
  }

  public String format(Calendar calendar) {
    return format(new Time().fromCalendar(calendar), calendar.getTimeZone());
  }

  public String format(Date date) {
    Calendar calendar = Calendar.getInstance();
    calendar.setTime(date);
    return format(calendar);
  }

  public Time parse(String text, Time destination) throws ParseException {
    Time time = destination == null ? new Time() : destination;
    read(text, time);
    return time;
  }

  /** Gives the zone that the text names, or null. */
  private TimeZone read(String text, Time time) throws ParseException {
    TimePattern pattern = new TimePattern(format, locale);
    Time read = new Time(time.day, time.month, time.year);
    if (!pattern.parse(text, read)) throw new ParseException(text + " is not like " + format, 0);
    time.setTime(read.getTime());
    return pattern.parsedZone();
  }

  public Calendar parse(String text, Calendar destination, int options) throws ParseException {
    Calendar calendar = destination == null ? Calendar.getInstance() : destination;
    if ((options & OPTION_PARSE_MISSING_TIME_ZONE_TO_DEFAULT) != 0) calendar.setTimeZone(TimeZone.getDefault());
    if ((options & OPTION_PARSE_MISSING_TIME_ZONE_TO_GMT) != 0) calendar.setTimeZone(TimeZone.getTimeZone("GMT"));
    Time time = new Time();
    TimeZone named = read(text, time);
    if (named != null) calendar.setTimeZone(named);
    return time.toCalendar(calendar);
  }

  public Date parse(String text) throws ParseException {
    return parse(text, null, 0).getTime();
  }

  public Object parseObject(String text) throws ParseException {
    return parse(text);
  }

  public String toString() {
    return format;
  }

  public LocaleFormat toLocaleFormat(LocaleFormat destination) {
    if (destination == null) destination = new LocaleFormat();
    destination.format = format;
    destination.locale = Locale.orDefault(locale);
    return destination;
  }

  /** Reads "+0130" or "GMT+01:30" into the zone, and gives the place after it. */
  protected int parseTimeZoneOffset(String text, int start, java.util.SimpleTimeZone zone) throws ParseException {
    java.util.regex.Matcher found = java.util.regex.Pattern.compile(
      "GMT([-+])(\\d\\d?):(\\d\\d)|([-+])(\\d\\d)(\\d\\d)"
    )
      .matcher(text)
      .region(start, text.length());
    if (!found.lookingAt()) throw new ParseException(text, start);
    int first = found.group(1) == null ? 4 : 1;
    int minutes = Integer.parseInt(found.group(first + 1)) * 60 + Integer.parseInt(found.group(first + 2));
    zone.setRawOffset((found.group(first).equals("-") ? -minutes : minutes) * 60000);
    return found.end();
  }
}
