package eve.sys;

/** A time that is compared without its date. */
public class TimeOfDay extends Time {

  public static String todDefaultFormat = "h:mm tt";

  public TimeOfDay() {}

  public TimeOfDay(int hour, int minute, int second) {
    setTime(hour, minute, second, 0);
  }

  public String getDefaultFormat() {
    return todDefaultFormat;
  }

  public int compareTo(Object other) {
    return other instanceof Time ? Integer.compare((int) getEncodedTime(), (int) ((Time) other).getEncodedTime()) : 1;
  }

  public int hashCode() {
    return (int) getEncodedTime();
  }
}
