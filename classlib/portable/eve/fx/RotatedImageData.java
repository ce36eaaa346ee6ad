package eve.fx;

import eve.sys.ImageData;

/** Shows another image turned clockwise by right angles. */
public class RotatedImageData extends ImageObject {

  public static final int ROTATE_180 = 2;
  public static final int ROTATE_270 = 3;
  public static final int ROTATE_90 = 1;
  public static final int ROTATE_NONE = 0;

  private final ImageData source;
  private final int rotation;

  public RotatedImageData(ImageData source, int rotation) {
    this.source = source;
    this.rotation = rotation & 3;
    boolean turned = (rotation & 1) != 0;
    width = turned ? source.getImageHeight() : source.getImageWidth();
    height = turned ? source.getImageWidth() : source.getImageHeight();
  }

  public boolean usesAlpha() {
    return source.getImageType() == TYPE_ARGB;
  }

  public boolean isWriteableImage() {
    return source.isWriteableImage();
  }

  private Rect inSource(int x, int y, int across, int down) {
    switch (rotation) {
      case ROTATE_90:
        return new Rect(y, width - x - across, down, across);
      case ROTATE_180:
        return new Rect(width - x - across, height - y - down, across, down);
      case ROTATE_270:
        return new Rect(height - y - down, x, down, across);
      default:
        return new Rect(x, y, across, down);
    }
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int across, int down, int stride) {
    PixelBuffer part = new PixelBuffer(source, inSource(x, y, across, down));
    if (rotation != ROTATE_NONE) part = part.transform(rotation, null);
    return part.getPixels(target, offset, 0, 0, across, down, stride);
  }

  public boolean setPixels(int[] pixels, int offset, int x, int y, int across, int down, int stride) {
    PixelBuffer part = new PixelBuffer(across, down);
    part.setPixels(pixels, offset, 0, 0, across, down, stride);
    if (rotation != ROTATE_NONE) part = part.transform(4 - rotation, null);
    Rect area = inSource(x, y, across, down);
    return source.setPixels(part.getBuffer(), 0, area.x, area.y, area.width, area.height, 0);
  }
}
