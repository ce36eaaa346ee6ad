package eve.data;

/** Has a time of day, which may be invalid. */
public interface ITime {
  PlainTime getTime(PlainTime destination);
  void setTime(int hour, int minute, int second, int millis);
  boolean timeIsValid();
  void makeTimeInvalid();
}
