package evemaker.ui;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.ui.UIConstants;

/** The colours and shapes that all controls share: flat, light and with one accent. */
public final class Theme {

  public static final Color WINDOW = new Color(0xf2, 0xf3, 0xf5);
  public static final Color PAGE = new Color(0xff, 0xff, 0xff);
  public static final Color TEXT = new Color(0x1b, 0x1f, 0x24);
  public static final Color DISABLED_TEXT = new Color(0x92, 0x98, 0xa1);
  public static final Color BORDER = new Color(0xbf, 0xc4, 0xcc);
  public static final Color TRACK = new Color(0xe5, 0xe7, 0xeb);
  public static final Color ACCENT = new Color(0x1f, 0x6f, 0xd6);
  /** Behind selected text, which keeps its own colour. */
  public static final Color SELECTION = new Color(0xcb, 0xe0, 0xfa);
  public static final int SCROLL_BAR = 15;

  private static final int CORNER = 4;

  private Theme() {}

  /** A rectangle one pixel thick. It leaves the pen alone. */
  public static void frame(Graphics g, int x, int y, int width, int height, Color color) {
    sides(g, x, y, width, height, 1, UIConstants.BF_RECT, color);
  }

  public static void fill(Graphics g, int x, int y, int width, int height, Color color) {
    if (width <= 0 || height <= 0) return;
    g.setColor(color);
    g.fillRect(x, y, width, height);
  }

  /** A rounded box. The outline may be null. */
  public static void box(Graphics g, int x, int y, int width, int height, Color inside, Color outline) {
    if (width <= 2 || height <= 2) return;
    g.setColor(outline == null ? inside : outline);
    g.fillRoundRect(x, y, width, height, CORNER);
    if (outline == null) return;
    g.setColor(inside);
    g.fillRoundRect(x + 1, y + 1, width - 2, height - 2, CORNER - 1);
  }

  /** Draws a border of UIConstants flat: every three-dimensional style becomes one thin line. */
  public static void border(Graphics g, int x, int y, int width, int height, int style, int thickness, Color color) {
    if ((style & UIConstants.BDR_NOBORDER) != 0 || (style == 0 && thickness <= 0)) return;
    int sides = (style & UIConstants.BF_RECT) == 0 ? UIConstants.BF_RECT : style;
    boolean relief = (style & (UIConstants.BDR_INNER | UIConstants.BDR_OUTER | UIConstants.BDR_DOTTED)) != 0;
    sides(
      g,
      x,
      y,
      width,
      height,
      style == 0 ? thickness : 1,
      sides,
      relief || color == null || color == Color.DarkGray ? BORDER : color
    );
  }

  /** A chevron around a centre, pointing in a direction of ControlConstants. */
  public static void arrow(Graphics g, int x, int y, int direction, Color color) {
    String name =
      direction == UIConstants.Up
        ? "up"
        : direction == UIConstants.Down
          ? "down"
          : direction == UIConstants.Left
            ? "left"
            : "right";
    Icons.glyph(name, color).draw(g, x - 8, y - 8, 0);
  }

  private static void sides(Graphics g, int x, int y, int width, int height, int thickness, int sides, Color color) {
    if ((sides & UIConstants.BF_TOP) != 0) fill(g, x, y, width, thickness, color);
    if ((sides & UIConstants.BF_BOTTOM) != 0) fill(g, x, y + height - thickness, width, thickness, color);
    if ((sides & UIConstants.BF_LEFT) != 0) fill(g, x, y, thickness, height, color);
    if ((sides & UIConstants.BF_RIGHT) != 0) fill(g, x + width - thickness, y, thickness, height, color);
  }
}
