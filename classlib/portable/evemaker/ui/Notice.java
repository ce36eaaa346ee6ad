package evemaker.ui;

import eve.ui.Gui;
import eve.ui.MessageBox;
import eve.util.mString;

/** A message of any length, broken into lines that fit a small window. */
public final class Notice extends MessageBox {

  private static final int COLUMNS = 72;

  public Notice(String title, String text) {
    this(title, text, MBOK);
  }

  public Notice(String title, String text, int buttons) {
    super(title, wrapped(String.valueOf(text), Gui.isPDA || Gui.isSmartPhone ? COLUMNS / 2 : COLUMNS), buttons);
    textAlignment = LEFT;
  }

  private static String wrapped(String text, int columns) {
    StringBuilder lines = new StringBuilder();
    for (String line : mString.split(text.replace("\r", "").replace("\t", "    "), '\n')) {
      while (line.length() > columns) {
        int space = line.lastIndexOf(' ', columns);
        int end = space > columns / 3 ? space + 1 : columns;
        lines.append(line, 0, end).append('\n');
        line = line.substring(end);
      }
      lines.append(line).append('\n');
    }
    return lines.toString().trim();
  }
}
