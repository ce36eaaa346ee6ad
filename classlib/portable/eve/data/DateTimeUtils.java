package eve.data;

import eve.util.CharArray;

/** Dates and times of day as decimal digits; a field that is zero or negative marks an invalid one. */
public class DateTimeUtils {

  public static boolean dateIsValid(int day, int month, int year) {
    return day > 0 && month > 0;
  }

  public static boolean dateIsValid(IDate date) {
    return date != null && date.dateIsValid();
  }

  public static boolean timeIsValid(int hour, int minute, int second, int millis) {
    return (hour | minute | second | millis) >= 0;
  }

  public static boolean timeIsValid(ITime time) {
    return time != null && time.timeIsValid();
  }

  public static int dateToInt(int day, int month, int year) {
    return year * 10000 + month * 100 + day;
  }

  public static int timeToInt(int hour, int minute, int second, int millis) {
    return hour * 10000000 + minute * 100000 + second * 1000 + millis;
  }

  public static CharArray dateTextEncode(CharArray destination, int day, int month, int year) {
    return appendDigits(destination, dateIsValid(day, month, year) ? dateToInt(day, month, year) : 0, 8);
  }

  /** The last three digits repeat the seconds, as in the original. */
  public static CharArray timeTextEncode(CharArray destination, int hour, int minute, int second, int millis) {
    boolean valid = timeIsValid(hour, minute, second, millis) && hour < 24;
    return appendDigits(destination, valid ? timeToInt(hour, minute, second, second) : PlainTime.INVALID_DIGITS, 9);
  }

  private static CharArray appendDigits(CharArray destination, int value, int width) {
    destination = CharArray.unNull(destination);
    for (int length = String.valueOf(value).length(); length < width; length++) destination.append('0');
    return destination.append(value);
  }

  public static void transferDate(IDate source, IDate destination) {
    if (!dateIsValid(source)) {
      destination.makeDateInvalid();
      return;
    }
    PlainDate date = source.getDate(null);
    destination.setDate(date.day, date.month, date.year);
  }

  public static void transferTime(ITime source, ITime destination) {
    if (!timeIsValid(source)) {
      destination.makeTimeInvalid();
      return;
    }
    PlainTime time = source.getTime(null);
    destination.setTime(time.hour, time.minute, time.second, time.millis);
  }
}
