package eve.fx;

import eve.sys.ImageData;
import eve.sys.ImageDataInfo;

/** The base of images. A subclass gives its pixels, and the rest follows from them. */
public abstract class ImageObject implements IImage, ImageMaker {

  protected Color background;
  protected int height;
  protected int width;

  public abstract int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int stride);

  public abstract boolean usesAlpha();

  public boolean setPixels(int[] source, int offset, int x, int y, int width, int height, int stride) {
    return false;
  }

  public boolean isReadableImage() {
    return true;
  }

  public boolean isWriteableImage() {
    return false;
  }

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return height;
  }

  public int getImageWidth() {
    return getWidth();
  }

  public int getImageHeight() {
    return getHeight();
  }

  public Color getBackground() {
    return background;
  }

  public int getImageType() {
    return usesAlpha() ? TYPE_ARGB : TYPE_RGB;
  }

  public int getImageScanLineType() {
    return SCAN_LINE_INT_ARRAY;
  }

  public int getImageScanLineLength() {
    return getImageWidth();
  }

  public int[] getImageColorTable() {
    return null;
  }

  public Object getNativeDrawable() {
    return Surfaces.of(this);
  }

  /** For subclasses that hold more than memory, which is collected. */
  public void free() {}

  public void freeImage() {
    free();
  }

  public void draw(Graphics g, int x, int y, int options) {
    Surfaces.draw(Surfaces.of(this), g, x, y, getWidth(), getHeight(), options);
  }

  public void draw(Graphics g, int x, int y, int width, int height, int options) {
    if (width == getWidth() && height == getHeight()) {
      draw(g, x, y, options);
    } else {
      Surfaces.draw(Surfaces.of(this), g, x, y, width, height, options);
    }
  }

  public void getImageScanLines(int firstLine, int count, Object target, int offset, int lineLength) {
    getScanLinesUsingPixels(firstLine, count, target, offset, lineLength);
  }

  public void setImageScanLines(int firstLine, int count, Object source, int offset, int lineLength) {
    setScanLinesUsingPixels(firstLine, count, source, offset, lineLength);
  }

  protected void getScanLinesUsingPixels(int firstLine, int count, Object target, int offset, int lineLength) {
    int across = getImageWidth();
    int[] row = new int[across];
    for (int i = 0; i < count; i++) {
      getPixels(row, 0, 0, firstLine + i, across, 1, across);
      ImageTool.fromARGB(row, 0, across, this, target, offset + i * lineLength, 0);
    }
  }

  protected void setScanLinesUsingPixels(int firstLine, int count, Object source, int offset, int lineLength) {
    int across = getImageWidth();
    int[] row = new int[across];
    for (int i = 0; i < count; i++) {
      ImageTool.toARGB(this, source, offset + i * lineLength, row, 0, 0, across);
      if (!setPixels(row, 0, 0, firstLine + i, across, 1, across)) {
        throw new IllegalStateException("The image cannot be written to");
      }
    }
  }

  protected int[] getPixelsUsingScanLines(int[] target, int offset, int x, int y, int width, int height, int stride) {
    if (stride == 0) stride = width;
    if (target == null) target = new int[offset + stride * height];
    Object line = ImageTool.getScanLineBuffer(this, 1, null);
    for (int i = 0; i < height; i++) {
      getImageScanLines(y + i, 1, line, 0, getImageScanLineLength());
      ImageTool.toARGB(this, line, 0, target, offset + i * stride, x, x + width);
    }
    return target;
  }

  protected boolean setPixelsUsingScanLines(int[] source, int offset, int x, int y, int width, int height, int stride) {
    if (!isWriteableImage()) return false;
    if (stride == 0) stride = width;
    Object line = ImageTool.getScanLineBuffer(this, 1, null);
    for (int i = 0; i < height; i++) {
      if (isReadableImage()) getImageScanLines(y + i, 1, line, 0, getImageScanLineLength());
      ImageTool.fromARGB(source, offset + i * stride, width, this, line, 0, x);
      setImageScanLines(y + i, 1, line, 0, getImageScanLineLength());
    }
    return true;
  }

  public void createImageFor(ImageDataInfo info, Rect wanted) {
    if (!isWriteableImage()) throw new IllegalArgumentException("The image cannot be written to");
    if (wanted != null) wanted.getIntersection(new Rect(0, 0, getWidth(), getHeight()), wanted);
  }

  public boolean setScanLinePixels(int line, int[] pixels, int offset, int x, int xStep, int count, int sourceStep) {
    if (line >= getHeight()) return false;
    if (xStep == 1 && sourceStep == 1) return setPixels(pixels, offset, x, line, Math.min(count, getWidth() - x), 1, 0);
    for (int i = 0; i < count && x + i * xStep < getWidth(); i++) setPixels(
      pixels,
      offset + i * sourceStep,
      x + i * xStep,
      line,
      1,
      1,
      0
    );
    return true;
  }

  public void scanLinesComplete() {}

  public ImageData getImageData() {
    return this;
  }
}
