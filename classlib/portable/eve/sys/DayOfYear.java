package eve.sys;

/** A date that is compared without its time of day. */
public class DayOfYear extends Time {

  public static String doyDefaultFormat = "dddd d MMMM yyyy";

  public DayOfYear() {}

  public DayOfYear(int day, int month, int year) {
    super(day, month, year);
  }

  public String getDefaultFormat() {
    return doyDefaultFormat;
  }

  public int compareTo(Object other) {
    return other instanceof Time ? Long.compare(getEncodedTime() >> 32, ((Time) other).getEncodedTime() >> 32) : 1;
  }

  public int hashCode() {
    return (int) (getEncodedTime() >> 32);
  }
}
