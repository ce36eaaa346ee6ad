package evemaker.ui;

import eve.fx.Color;
import eve.fx.Drawing;
import eve.fx.Graphics;
import evemaker.screen.Outline;
import evemaker.screen.Stroke;

/** A picture made of a few strokes on a square of 16 units, sharp at any size. */
public final class Icon extends Drawing {

  private static final int UNITS = 16;

  private final String strokes;
  private final Color color;

  /** Strokes are apart by spaces. Each is a run of points of two hexadecimal digits. */
  Icon(String strokes, Color color, int size) {
    this.strokes = strokes;
    this.color = color;
    setSize(size, size);
  }

  public boolean usesAlpha() {
    return true;
  }

  public void free() {}

  public void doDraw(Graphics g, int options) {
    draw(g, 0, 0, getWidth(), getHeight(), options);
  }

  public void draw(Graphics g, int x, int y, int width, int height, int options) {
    Color ink = (options & DISABLED) != 0 ? Theme.DISABLED_TEXT : color;
    Outline lines = new Outline();
    for (int at = 0; at < strokes.length(); at++) {
      for (int first = at; at < strokes.length() && strokes.charAt(at) != ' '; at += 2) {
        float across = x + ((Character.digit(strokes.charAt(at), 16) + 0.5f) * width) / UNITS;
        float down = y + ((Character.digit(strokes.charAt(at + 1), 16) + 0.5f) * height) / UNITS;
        if (at == first) {
          lines.moveTo(across, down);
        } else {
          lines.lineTo(across, down);
        }
      }
    }
    Stroke pen = new Stroke();
    pen.width = (1.3f * width) / UNITS;
    pen.cap = Stroke.CAP_ROUND;
    pen.join = Stroke.JOIN_ROUND;
    g.target().stroke(lines, pen, ink.toInt());
  }
}
