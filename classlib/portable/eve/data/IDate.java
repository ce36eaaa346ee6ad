package eve.data;

/** Has a date, which may be invalid. */
public interface IDate {
  PlainDate getDate(PlainDate destination);
  void setDate(int day, int month, int year);
  boolean dateIsValid();
  void makeDateInvalid();
}
