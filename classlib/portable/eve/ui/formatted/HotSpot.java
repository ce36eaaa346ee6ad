package eve.ui.formatted;

import eve.fx.Color;
import eve.fx.gui.Cursor;
import evemaker.ui.Theme;

/** A link. On a page, its data is the address as a String. */
public class HotSpot extends TextFormatter {

  public static Color hotColor = Theme.ACCENT;

  HotSpot() {
    this(0, 0, 0);
  }

  public HotSpot(int line, int character, int length) {
    super(line, character, length);
    color = hotColor;
    cursor = Cursor.HAND_CURSOR;
  }
}
