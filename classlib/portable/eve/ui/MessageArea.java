package eve.ui;

import eve.fx.FormattedTextSpecs;

/** A label of several lines, centred. */
public class MessageArea extends Label {

  protected String[] lines;

  {
    alignment = anchor = CENTER;
    isData = true;
    format = new FormattedTextSpecs();
  }

  public MessageArea(int rows, int columns) {
    super(rows, columns);
  }

  public MessageArea(String text) {
    super(text, false);
  }

  public String[] splitLines() {
    return Painter.lines(getDisplayText());
  }

  String[] textLines() {
    return (lines = splitLines());
  }

  public void update() {
    repaintDataNow();
  }
}
