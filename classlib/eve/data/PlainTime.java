package eve.data;

import eve.sys.Convert;
import eve.sys.Locale;
import eve.sys.Time;
import eve.sys.TimeOfDay;
import eve.util.CharArray;
import eve.util.Intable;

/** A time of day with no date and no zone. */
public class PlainTime extends DataObject implements ITime, Intable, Value {

  public int hour;
  public int minute;
  public int second;
  public int millis;

  public PlainTime() {
    new Time().getTime(this);
  }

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
    return hour >= 0;
  }

  public void makeTimeInvalid() {
    hour = -1;
  }

  /** The decimal digits HHmmssSSS. */
  public int getInt() {
    return hour * 10000000 + minute * 100000 + second * 1000 + millis;
  }

  public void setInt(int digits) {
    setTime(digits / 10000000, (digits / 100000) % 100, (digits / 1000) % 100, digits % 1000);
  }

  public int compareTo(Object other) {
    return other instanceof ITime ? Integer.compare(getInt(), ((ITime) other).getTime(null).getInt()) : 1;
  }

  public int hashCode() {
    return getInt();
  }

  public CharArray format(String format, Locale locale, CharArray destination) {
    Time time = new TimeOfDay();
    time.setTime(hour, minute, second, millis);
    return CharArray.unNull(destination).append(time.format(format, locale));
  }

  public CharArray toString(CharArray destination) {
    return CharArray.unNull(destination).append(getInt());
  }

  public String toString() {
    return toString(null).toString();
  }

  public void fromString(String text) {
    setInt(Convert.toInt(text));
  }

  public void fromString(char[] chars, int start, int length) {
    fromString(new String(chars, start, length));
  }
}
