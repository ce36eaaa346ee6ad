package eve.fx;

import eve.sys.ImageData;

/** Draws an area in one go. Windows are already buffered, so an image is used only where one is demanded. */
public class BufferedGraphics {

  public static final int OPTION_ALWAYS_BUFFER = 8;
  public static final int OPTION_DONT_ACCEPT_UNBUFFERED = 2;
  public static final int OPTION_DONT_BUFFER = 4;
  public static final int OPTION_DONT_COPY_FROM_ORIGINAL = 1;
  public static final int OPTION_EXACT_SIZE = 16;

  public boolean cacheWhenDone;
  public boolean dontFree;
  public boolean freeOriginal;

  private Graphics original;
  private Graphics graphics;
  private Image buffer;
  private Rect area;
  private Rect savedClip;
  private float opacity = 1;
  private Point shift;

  public BufferedGraphics() {}

  public BufferedGraphics(Graphics g, Rect area) {
    this(g, area, false);
  }

  public BufferedGraphics(Graphics g, Rect area, boolean dontBuffer) {
    setFor(g, area.x, area.y, area.width, area.height, dontBuffer ? OPTION_DONT_BUFFER : 0);
  }

  public static BufferedGraphics getCached() {
    return new BufferedGraphics();
  }

  public Graphics setFor(Graphics g, int x, int y, int width, int height, int options) {
    original = g;
    graphics = g;
    buffer = null;
    opacity = 1;
    shift = new Point();
    area = new Rect(x, y, width, height);
    savedClip = g.reduceClip(area);
    if ((options & (OPTION_ALWAYS_BUFFER | OPTION_DONT_ACCEPT_UNBUFFERED)) != 0) {
      drawOn(createNewImage(width, height));
      if ((options & OPTION_DONT_COPY_FROM_ORIGINAL) == 0) copyFromOriginal();
    }
    return graphics;
  }

  public Graphics setFor(ISurface surface, int originX, int originY, int x, int y, int width, int height, int options) {
    Graphics g = surface.getGraphics();
    g.translate(originX, originY);
    freeOriginal = true;
    return setFor(g, x, y, width, height, options);
  }

  private void drawOn(Image image) {
    buffer = image;
    graphics = new Graphics(image);
    graphics.translate(shift.x - area.x, shift.y - area.y);
    graphics.setFont(original.getFont());
  }

  protected Image createNewImage(int width, int height) {
    return new Image(width, height);
  }

  public void createAlphaLayer(double alpha) {
    opacity = (float) alpha;
    undoShift();
    drawOn(new Image(area.width, area.height, ImageData.TYPE_ARGB));
  }

  public Graphics getGraphics() {
    return graphics;
  }

  public Graphics getOriginal() {
    return original;
  }

  public boolean drawingToImage() {
    return buffer != null;
  }

  public boolean bufferedToSurface() {
    return buffer != null && freeOriginal;
  }

  public boolean canCopyFrom() {
    return graphics.canCopyFrom();
  }

  public boolean canCopyFromOriginal() {
    return original.canCopyFrom();
  }

  public boolean copyFromOriginal() {
    if (buffer != null) new Graphics(buffer).copyRect(original, area.x, area.y, area.width, area.height, 0, 0);
    return true;
  }

  public void clipSurface(int x, int y, int width, int height) {
    original.reduceClip(x, y, width, height, null);
  }

  public void translateToZero() {
    graphics.translate(area.x - shift.x, area.y - shift.y);
    shift.set(area);
  }

  private void undoShift() {
    graphics.translate(-shift.x, -shift.y);
    shift.set(0, 0);
  }

  public void flush() {
    if (buffer != null) {
      original.blit(
        buffer.surface(),
        new Rect(0, 0, area.width, area.height),
        area.x,
        area.y,
        area.width,
        area.height,
        opacity,
        false
      );
    }
    flushOriginal();
  }

  public void flushOriginal() {
    if (original != null) original.flush();
  }

  public void release() {
    flush();
    cancel();
  }

  public void cancel() {
    if (original == null) return;
    undoShift();
    original.restoreClip(savedClip);
    if (freeOriginal) original.free();
    free();
  }

  public void cache() {
    cached();
  }

  public void cached() {
    cancel();
  }

  protected void free() {
    original = null;
    graphics = null;
    buffer = null;
  }
}
