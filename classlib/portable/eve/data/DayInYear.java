package eve.data;

import eve.sys.DayOfYear;
import eve.util.TextEncodable;

/** A date that is saved as a number, whatever its format and the locale. */
public class DayInYear extends DayOfYear implements TextEncodable {

  public DayInYear() {}

  public DayInYear(int day, int month, int year) {
    super(day, month, year);
  }

  public String textEncode() {
    return getText();
  }

  public void textDecode(String text) {
    setText(text);
  }
}
