package eve.data;

import eve.sys.TimeOfDay;
import eve.util.TextEncodable;

/** A time of day that is saved as a number, whatever its format and the locale. */
public class TimeInDay extends TimeOfDay implements TextEncodable {

  public TimeInDay() {}

  public TimeInDay(int hour, int minute, int second) {
    super(hour, minute, second);
  }

  public String textEncode() {
    return getText();
  }

  public void textDecode(String text) {
    setText(text);
  }
}
