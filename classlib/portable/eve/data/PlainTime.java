package eve.data;

import eve.sys.Convert;
import eve.sys.Locale;
import eve.sys.LocaleFormat;
import eve.sys.Time;
import eve.util.CharArray;
import eve.util.Intable;
import eve.util.LocaleFormatted;
import evemaker.support.DateFormats;
import java.text.ParseException;

/** A time of day with no date and no zone. */
public class PlainTime extends DataObject implements ITime, Intable, Value, LocaleFormatted {

  static final int INVALID_DIGITS = 999999999;

  public int hour;
  public int minute;
  public int second;
  public int millis;

  /** Makes midnight. */
  public PlainTime() {}

  public PlainTime(int hour, int minute, int second) {
    this(hour, minute, second, 0);
  }

  public PlainTime(int hour, int minute, int second, int millis) {
    setTime(hour, minute, second, millis);
  }

  public void setTime(int hour, int minute, int second, int millis) {
    this.hour = hour;
    this.minute = minute;
    this.second = second;
    this.millis = millis;
  }

  public PlainTime getTime(PlainTime destination) {
    if (destination == null) return new PlainTime(hour, minute, second, millis);
    destination.setTime(hour, minute, second, millis);
    return destination;
  }

  public boolean timeIsValid() {
    return DateTimeUtils.timeIsValid(hour, minute, second, millis);
  }

  public void makeTimeInvalid() {
    setTime(-1, -1, -1, -1);
  }

  /** The decimal digits HHmmssSSS, or -1 for an invalid time. */
  public int getInt() {
    return timeIsValid() ? DateTimeUtils.timeToInt(hour, minute, second, millis) : -1;
  }

  public void setInt(int digits) {
    if (digits < 0) makeTimeInvalid();
    else setTime(digits / 10000000, (digits / 100000) % 100, (digits / 1000) % 100, digits % 1000);
  }

  public int compareTo(Object other) {
    return other instanceof PlainTime ? getInt() - ((PlainTime) other).getInt() : 1;
  }

  public int hashCode() {
    return getInt();
  }

  public CharArray format(String format, Locale locale, CharArray destination) {
    return LocaleFormat.format(destination, this, format, locale);
  }

  public void format(LocaleFormat format, CharArray destination) {
    Time time = new Time();
    time.setTime(hour, minute, second, millis);
    destination.append(DateFormats.of(format, Locale.TIME_FORMAT).format(time));
  }

  public void parse(LocaleFormat format, char[] chars, int start, int length) throws ParseException {
    DateFormats.of(format, Locale.TIME_FORMAT)
      .parse(new String(chars, start, length), null)
      .getTime(this);
  }

  public CharArray toString(CharArray destination) {
    return DateTimeUtils.timeTextEncode(destination, hour, minute, second, millis);
  }

  public String toString() {
    return toString(null).toString();
  }

  public void fromString(String text) {
    int digits = Convert.toInt(text);
    setInt(text.length() != 9 || digits == INVALID_DIGITS ? -1 : digits);
  }

  public void fromString(char[] chars, int start, int length) {
    fromString(new String(chars, start, length));
  }
}
