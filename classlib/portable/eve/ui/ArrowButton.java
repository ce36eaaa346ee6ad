package eve.ui;

import eve.fx.Graphics;
import eve.fx.Rect;
import evemaker.ui.Theme;

/** A small button that shows an arrow. */
public class ArrowButton extends Button {

  public int style;

  public ArrowButton(int direction) {
    style = direction;
  }

  protected void calculateSizes() {
    preferredWidth = preferredHeight = Theme.SCROLL_BAR;
  }

  public void doPaint(Graphics g, Rect area) {
    if (parent instanceof ScrollBar) {
      Theme.fill(g, 0, 0, width, height, pressState ? Theme.SELECTION : Theme.TRACK);
    } else {
      new ButtonObject(this).drawButton(g);
    }
    Theme.arrow(g, width / 2, height / 2, style, getImageColor());
  }
}
