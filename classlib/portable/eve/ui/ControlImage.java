package eve.ui;

import eve.fx.Drawing;
import eve.fx.Graphics;

/** A control as an image. */
final class ControlImage extends Drawing {

  private final Control control;

  ControlImage(Control control) {
    this.control = control;
    setSize(control.width, control.height);
  }

  public void doDraw(Graphics g, int options) {
    control.draw(g, 0, 0, options);
  }
}
