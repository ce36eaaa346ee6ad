package eve.fx;

/** An image that is cleared and drawn on again and again. */
public class Buffer extends Image {

  public Buffer(int width, int height, int type) {
    super(width, height, type);
  }

  public Graphics clear(int x, int y, int width, int height, Color color) {
    if (color != null) nativeClear(x, y, width, height, color.toInt());
    return new Graphics(this);
  }

  public boolean nativeClear(int x, int y, int width, int height, int rgb) {
    new Graphics(this).fill(x, y, width, height, rgb | 0xff000000);
    return true;
  }
}
