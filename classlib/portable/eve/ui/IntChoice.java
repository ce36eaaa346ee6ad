package eve.ui;

import eve.sys.Convert;
import eve.util.mString;

/** A choice between numbers, whose value is the number and not its index. */
public class IntChoice extends Choice {

  public IntChoice(String numbers, int value) {
    this(mString.split(numbers, '|'), value);
  }

  public IntChoice(int[] numbers, int value) {
    this(intToStrings(numbers), value);
  }

  public IntChoice(String[] numbers, int value) {
    super(numbers, -1);
    setInt(value);
  }

  public static String[] intToStrings(int[] numbers) {
    String[] texts = new String[numbers.length];
    for (int i = 0; i < texts.length; i++) texts[i] = String.valueOf(numbers[i]);
    return texts;
  }

  public int getInt() {
    return Convert.toInt(getText());
  }

  public void setInt(int value) {
    setText(String.valueOf(value));
  }
}
