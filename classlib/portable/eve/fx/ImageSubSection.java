package eve.fx;

import eve.sys.ImageData;

/** Shows a rectangle of another image. */
public class ImageSubSection extends ImageObject {

  private ImageData source;
  private int left;
  private int top;

  public void setFor(ImageData source, int x, int y, int width, int height) {
    this.source = source;
    left = x;
    top = y;
    this.width = width;
    this.height = height;
  }

  public void freeImage() {
    setFor(null, 0, 0, 0, 0);
  }

  public boolean usesAlpha() {
    return source.getImageType() == TYPE_ARGB;
  }

  public boolean isReadableImage() {
    return source.isReadableImage();
  }

  public boolean isWriteableImage() {
    return source.isWriteableImage();
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int stride) {
    return source.getPixels(target, offset, left + x, top + y, width, height, stride);
  }

  public boolean setPixels(int[] pixels, int offset, int x, int y, int width, int height, int stride) {
    return source.setPixels(pixels, offset, left + x, top + y, width, height, stride);
  }
}
