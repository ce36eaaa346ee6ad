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

/** A date with no time and no zone. */
public class PlainDate extends DataObject implements IDate, Intable, Value, LocaleFormatted {

  public int day;
  public int month;
  public int year;

  /** Makes an invalid date. */
  public PlainDate() {}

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
    return DateTimeUtils.dateIsValid(day, month, year);
  }

  public void makeDateInvalid() {
    setDate(0, 0, 0);
  }

  /** The decimal digits yyyyMMdd. */
  public int getInt() {
    return DateTimeUtils.dateToInt(day, month, year);
  }

  public void setInt(int digits) {
    setDate(digits % 100, (digits / 100) % 100, digits / 10000);
  }

  public int compareTo(Object other) {
    return other instanceof PlainDate ? getInt() - ((PlainDate) other).getInt() : 1;
  }

  public int hashCode() {
    return getInt();
  }

  public CharArray format(String format, Locale locale, CharArray destination) {
    if (format == null) return LocaleFormat.format(destination, this, null, locale);
    return CharArray.unNull(destination).append(toTime().format(format, locale));
  }

  public void format(LocaleFormat format, CharArray destination) {
    destination.append(DateFormats.of(format, Locale.SHORT_DATE_FORMAT).format(toTime()));
  }

  public void parse(LocaleFormat format, char[] chars, int start, int length) throws ParseException {
    DateFormats.of(format, Locale.SHORT_DATE_FORMAT)
      .parse(new String(chars, start, length), null)
      .getDate(this);
  }

  private Time toTime() {
    Time time = new Time(1, 1, 2000);
    time.setDate(day, month, year);
    return time;
  }

  public CharArray toString(CharArray destination) {
    return DateTimeUtils.dateTextEncode(destination, day, month, year);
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
