package eve.fx;

/** Reads and writes a rectangle of a Graphics as an image. */
public class GraphicsImageData extends ImageObject {

  private Graphics graphics;
  private int left;
  private int top;
  private boolean alpha;

  public GraphicsImageData setFor(Graphics g, Rect area, boolean useAlpha) {
    return setFor(g, area.x, area.y, area.width, area.height, useAlpha);
  }

  public GraphicsImageData setFor(Graphics g, int x, int y, int width, int height, boolean useAlpha) {
    graphics = g;
    left = x;
    top = y;
    this.width = width;
    this.height = height;
    alpha = useAlpha;
    return this;
  }

  public Graphics getGraphics() {
    return graphics;
  }

  public void free() {
    graphics = null;
  }

  public boolean usesAlpha() {
    return alpha;
  }

  public boolean isWriteableImage() {
    return true;
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int stride) {
    if (target == null) target = new int[offset + Math.max(stride, width) * height];
    graphics.getRGB(target, offset, left + x, top + y, width, height, stride);
    return target;
  }

  public boolean setPixels(int[] source, int offset, int x, int y, int width, int height, int stride) {
    graphics.drawRGB(source, offset, left + x, top + y, width, height, stride, alpha);
    return true;
  }
}
