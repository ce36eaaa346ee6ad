package eve.data;

import eve.sys.Time;
import eve.util.TextEncodable;

/** A date and time that is saved as a number, whatever its format and the locale. */
public class TimeAndDate extends Time implements TextEncodable {

  public TimeAndDate() {}

  public TimeAndDate(int day, int month, int year) {
    super(day, month, year);
  }

  public String textEncode() {
    return getText();
  }

  public void textDecode(String text) {
    setText(text);
  }
}
