package eve.data;

import eve.sys.Convert;
import eve.sys.Locale;
import eve.sys.Time;
import eve.util.CharArray;
import eve.util.Intable;

/** A date with no time and no zone. */
public class PlainDate extends DataObject implements IDate, Intable, Value {

  public int day;
  public int month;
  public int year;

  public PlainDate() {
    new Time().getDate(this);
  }

  public PlainDate(int day, int month, int year) {
    setDate(day, month, year);
  }

  public void setDate(int day, int month, int year) {
    this.day = day;
    this.month = month;
    this.year = year;
  }

  public PlainDate getDate(PlainDate destination) {
    if (destination == null) return new PlainDate(day, month, year);
    destination.setDate(day, month, year);
    return destination;
  }

  public boolean dateIsValid() {
    return day > 0;
  }

  public void makeDateInvalid() {
    day = 0;
  }

  /** The decimal digits yyyyMMdd. */
  public int getInt() {
    return year * 10000 + month * 100 + day;
  }

  public void setInt(int digits) {
    setDate(digits % 100, (digits / 100) % 100, digits / 10000);
  }

  public int compareTo(Object other) {
    return other instanceof IDate ? Integer.compare(getInt(), ((IDate) other).getDate(null).getInt()) : 1;
  }

  public int hashCode() {
    return getInt();
  }

  public CharArray format(String format, Locale locale, CharArray destination) {
    return CharArray.unNull(destination).append(new Time(day, month, year).format(format, locale));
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
