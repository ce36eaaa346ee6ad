package eve.ui;

import eve.fx.Color;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.Cursor;
import evemaker.ui.Theme;

/** A label that is pressed like a link. */
public class HyperlinkLabel extends Label {

  public static Color defaultActiveColor = Theme.ACCENT;

  public boolean actionOnPress;
  public Color activeColor = defaultActiveColor;

  {
    modify(MouseSensitive, 0);
    cursor = Cursor.HAND_CURSOR;
  }

  public HyperlinkLabel(int rows, int columns) {
    super(rows, columns);
  }

  public HyperlinkLabel(String text) {
    super(text);
  }

  public HyperlinkLabel(String text, boolean hasHotKey) {
    super(text, hasHotKey);
  }

  Color textColor() {
    return isEnabled() && (foreGround == null || (penStatus & PEN_STATUS_PEN_IS_ON) != 0)
      ? activeColor
      : super.textColor();
  }

  public void doPaint(Graphics g, Rect area) {
    super.doPaint(g, area);
    if ((penStatus & PEN_STATUS_PEN_IS_ON) == 0) return;
    FontMetrics metrics = getFontMetrics();
    int length = metrics.getTextWidth(text);
    Theme.fill(
      g,
      spacing + Painter.alignX(width - 2 * spacing, length, anchor),
      spacing + Painter.alignY(height - 2 * spacing, metrics.getHeight(), anchor) + metrics.getAscent() + 1,
      length,
      1,
      textColor()
    );
  }

  public void penPressed(Point point) {
    if (actionOnPress) notifyAction();
  }

  public void penClicked(Point point) {
    if (!actionOnPress) notifyAction();
  }
}
