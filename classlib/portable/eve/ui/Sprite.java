package eve.ui;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.Image;
import eve.fx.Point;
import eve.fx.Rect;
import evemaker.ui.Theme;

/** An image that floats over everything in a window. */
public class Sprite {

  public IImage image;

  private Window window;
  private final Rect place = new Rect();

  public Sprite(IImage image) {
    this.image = image;
  }

  public Sprite(int width, int height, Color color) {
    Image block = new Image(width, height);
    Theme.fill(new Graphics(block), 0, 0, width, height, color);
    image = block;
  }

  /** Shows the image at a point of a control, or with null takes it away. */
  public void moveTo(Control control, int x, int y) {
    Window before = window;
    Rect left = new Rect().set(place);
    window = control == null ? null : control.getWindow();
    if (before != null && before.sprite == this) before.sprite = null;
    if (window != null) {
      Point origin = control.getPosInParent(null);
      place.set(origin.x + x, origin.y + y, image.getWidth(), image.getHeight());
      window.sprite = this;
      window.invalidate(place);
    }
    if (before != null) before.invalidate(left);
  }

  void paint(Graphics g) {
    image.draw(g, place.x, place.y, 0);
  }
}
