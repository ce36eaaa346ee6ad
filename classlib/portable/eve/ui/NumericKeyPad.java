package eve.ui;

import evemaker.ui.Icons;
import evemaker.ui.Theme;
import java.util.Vector;

/** A key pad of digits, with any further keys that are added. */
public class NumericKeyPad extends InputKeyPad {

  protected Control back = new Button(Icons.glyph("left", Theme.TEXT));
  public Vector extras = new Vector();
  protected Control[] numbers = new Control[10];
  protected Control point;

  public NumericKeyPad() {
    for (int digit = 0; digit < numbers.length; digit++) numbers[digit] = new Button(String.valueOf(digit));
    for (int digit = 1; digit < numbers.length; digit++) keys.addNext(numbers[digit], digit % 3 == 0);
    keys.addNext(back);
    keys.addNext(numbers[0]);
  }

  public void addDecimalPoint() {
    addKey(".");
    point = (Control) extras.lastElement();
  }

  public void addKey(String label) {
    Button key = new Button(label);
    extras.add(key);
    keys.addNext(key, extras.size() % 3 == 1);
  }

  protected void pressed(Control key) {
    if (key == back) {
      backspace();
    } else if (key != point || value.indexOf('.') < 0) {
      super.pressed(key);
    }
  }
}
