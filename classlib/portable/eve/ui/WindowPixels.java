package eve.ui;

import eve.fx.Font;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.ISurface;
import eve.fx.Image;
import evemaker.screen.NativeWindow;
import evemaker.screen.Surface;

/** A window as something to draw on and to copy from. */
final class WindowPixels implements ISurface {

  private final Window window;

  WindowPixels(Window window) {
    this.window = window;
  }

  public int getSurfaceType() {
    return WINDOW_SURFACE;
  }

  public FontMetrics getFontMetrics(Font font) {
    return new FontMetrics(font, this);
  }

  public Object getNativeDrawable() {
    NativeWindow peer = window.peer;
    if (peer == null) throw new UnsupportedOperationException("The window is not open");
    return peer.surface();
  }

  public Graphics getGraphics() {
    return new Graphics((Surface) getNativeDrawable(), this);
  }

  public Image getCompatibleImage(int width, int height) {
    return new Image(width, height);
  }

  public boolean canCapture() {
    return window.isCreated();
  }

  public boolean canMove() {
    return window.isCreated();
  }

  public boolean captureImage(Image destination, int x, int y, int width, int height) {
    if (!canCapture()) return false;
    new Graphics(destination).copyRect(getGraphics(), x, y, width, height, 0, 0);
    return true;
  }

  public boolean moveImage(int x, int y, int width, int height, int toX, int toY) {
    if (!canMove()) return false;
    getGraphics().moveRect(x, y, width, height, toX, toY);
    return true;
  }

  public void drawImage(
    Image image,
    int clipX,
    int clipY,
    int clipWidth,
    int clipHeight,
    int x,
    int y,
    int width,
    int height
  ) {
    Graphics g = getGraphics();
    g.setClip(clipX, clipY, clipWidth, clipHeight);
    image.draw(g, x, y, width, height, 0);
  }
}
