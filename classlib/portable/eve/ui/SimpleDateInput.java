package eve.ui;

import eve.data.IDate;
import eve.data.PlainDate;
import eve.data.Value;
import eve.sys.Time;
import eve.sys.Vm;

/** An input into which a date is typed. */
public class SimpleDateInput extends Input implements IDate {

  public String format = "dd/MM/yyyy";
  public String invalidText = "- Invalid Date -";
  public String notEnteredText = "- Not Entered -";

  private final Time date = new Time();

  public SimpleDateInput() {
    columns = 10;
    date.makeDateInvalid();
  }

  protected void displayMyTime(boolean wasEntered) {
    setText(date.dateIsValid() ? date.format(format) : wasEntered ? invalidText : notEnteredText);
  }

  protected boolean textToTime(boolean display) {
    boolean entered = !text.trim().isEmpty() && !text.equals(notEnteredText);
    boolean understood = entered && Time.fromString(text, date, format, Vm.getLocale());
    if (!understood) date.makeDateInvalid();
    if (display) displayMyTime(entered);
    return understood;
  }

  public void lostFocus(int how) {
    super.lostFocus(how);
    textToTime(true);
  }

  public boolean dateIsValid() {
    return textToTime(false);
  }

  public void makeDateInvalid() {
    date.makeDateInvalid();
    displayMyTime(false);
  }

  public void setDate(int day, int month, int year) {
    date.setDate(day, month, year);
    displayMyTime(true);
  }

  public PlainDate getDate(PlainDate destination) {
    return getTime(null).getDate(destination);
  }

  public Time getTime(Time destination) {
    Time time = destination == null ? new Time() : destination;
    if (textToTime(false)) {
      time.setDate(date.day, date.month, date.year);
    } else {
      time.makeDateInvalid();
    }
    return time;
  }

  public void setTime(Time time) {
    if (time == null || !time.dateIsValid()) {
      makeDateInvalid();
    } else {
      setDate(time.day, time.month, time.year);
    }
  }

  public void getValue(Value destination) {
    getTime((Time) destination);
  }

  public void setValue(Value value) {
    setTime((Time) value);
  }
}
