package eve.fx;

import eve.sys.ImageData;

/** Lets any ImageData be drawn. */
public class ImageAdapter extends ImageObject {

  protected ImageData imageData;

  public ImageAdapter() {}

  public ImageAdapter(ImageData image) {
    set(image);
  }

  public static IImage toIImage(ImageData image, ImageAdapter reused) {
    if (image == null || image instanceof IImage) return (IImage) image;
    if (reused == null) reused = new ImageAdapter();
    reused.set(image);
    return reused;
  }

  public static void drawRGB(ImageData image, Graphics g, int x, int y, boolean useAlpha) {
    int width = image.getImageWidth();
    int height = image.getImageHeight();
    g.drawRGB(Surfaces.pixelsOf(image, 0, 0, width, height), 0, x, y, width, height, width, useAlpha);
  }

  public void set(ImageData image) {
    imageData = image;
    width = image == null ? 0 : image.getImageWidth();
    height = image == null ? 0 : image.getImageHeight();
  }

  public void free() {
    if (imageData != null) imageData.freeImage();
  }

  public boolean usesAlpha() {
    return imageData.getImageType() == TYPE_ARGB;
  }

  public boolean isReadableImage() {
    return imageData.isReadableImage();
  }

  public boolean isWriteableImage() {
    return imageData.isWriteableImage();
  }

  public int getImageType() {
    return imageData.getImageType();
  }

  public int[] getImageColorTable() {
    return imageData.getImageColorTable();
  }

  public int getImageScanLineLength() {
    return imageData.getImageScanLineLength();
  }

  public int getImageScanLineType() {
    return imageData.getImageScanLineType();
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int stride) {
    return imageData.getPixels(target, offset, x, y, width, height, stride);
  }

  public boolean setPixels(int[] source, int offset, int x, int y, int width, int height, int stride) {
    return imageData.setPixels(source, offset, x, y, width, height, stride);
  }
}
