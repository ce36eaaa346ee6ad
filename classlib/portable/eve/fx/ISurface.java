package eve.fx;

/** A window, image or page that can be drawn on. */
public interface ISurface {
  int IMAGE_SURFACE = 2;
  int PRINTERJOB_SURFACE = 3;
  int WINDOW_SURFACE = 1;

  boolean canCapture();
  boolean canMove();
  boolean captureImage(Image target, int x, int y, int width, int height);
  void drawImage(Image image, int clipX, int clipY, int clipWidth, int clipHeight, int x, int y, int width, int height);
  Image getCompatibleImage(int width, int height);
  FontMetrics getFontMetrics(Font font);
  Graphics getGraphics();
  Object getNativeDrawable();
  int getSurfaceType();
  boolean moveImage(int x, int y, int width, int height, int toX, int toY);
}
