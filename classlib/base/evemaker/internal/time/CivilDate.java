package evemaker.internal.time;

/** A year, month (from 1) and day, and their conversion to and from days since 1970. */
public final class CivilDate {

  public final int year;
  public final int month;
  public final int day;

  private CivilDate(int year, int month, int day) {
    this.year = year;
    this.month = month;
    this.day = day;
  }

  public static boolean isLeap(long year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  }

  public static int monthLength(int month, boolean leap) {
    return month == 2 ? (leap ? 29 : 28) : 30 + ((month + month / 8) % 2);
  }

  public static long epochDay(long year, int month, int day, boolean julian) {
    // Years are counted from March, which puts the leap day last.
    double years = month > 2 ? year : year - 1;
    double days = 365 * years + Math.floor(years / 4) + (153 * ((month + 9) % 12) + 2) / 5 + day - 719471;
    return (long) (julian ? days : days - Math.floor(years / 100) + Math.floor(years / 400) + 2);
  }

  public static CivilDate of(long epochDay, boolean julian) {
    int year = (int) Math.floor((epochDay + 719468) / (julian ? 365.25 : 365.2425)) + 1;
    while (epochDay(year, 3, 1, julian) > epochDay) year--;
    int days = (int) (epochDay - epochDay(year, 3, 1, julian));
    int months = (5 * days + 2) / 153;
    return new CivilDate(months < 10 ? year : year + 1, ((months + 2) % 12) + 1, days - (153 * months + 2) / 5 + 1);
  }

  public static String padded(long value, int width) {
    String digits = Long.toString(value);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
