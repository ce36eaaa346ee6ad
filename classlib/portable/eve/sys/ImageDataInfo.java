package eve.sys;

import eve.data.DataObject;

/** The size and type of an image, without its pixels. */
public class ImageDataInfo extends DataObject implements ImageData {

  public int[] colorTable;
  public int height;
  public boolean isReadable;
  public boolean isWriteable;
  public int scanLineLength;
  public int scanLineType;
  public int type;
  public int width;

  public static ImageDataInfo toImageDataInfo(ImageData image) {
    return toImageDataInfo(image, null);
  }

  public static ImageDataInfo toImageDataInfo(ImageData image, ImageDataInfo target) {
    return (target == null ? new ImageDataInfo() : target).fromImageData(image);
  }

  public ImageDataInfo fromImageData(ImageData image) {
    width = image.getImageWidth();
    height = image.getImageHeight();
    type = image.getImageType();
    scanLineType = image.getImageScanLineType();
    scanLineLength = image.getImageScanLineLength();
    colorTable = image.getImageColorTable();
    isReadable = image.isReadableImage();
    isWriteable = image.isWriteableImage();
    return this;
  }

  public int getImageType() {
    return type;
  }

  public int getImageWidth() {
    return width;
  }

  public int getImageHeight() {
    return height;
  }

  public int getImageScanLineType() {
    return scanLineType;
  }

  public int getImageScanLineLength() {
    return scanLineLength;
  }

  public int[] getImageColorTable() {
    return colorTable;
  }

  public boolean isReadableImage() {
    return isReadable;
  }

  public boolean isWriteableImage() {
    return isWriteable;
  }

  public void freeImage() {
    colorTable = null;
  }

  public void getImageScanLines(int firstLine, int count, Object target, int offset, int lineLength) {
    throw new IllegalStateException("An ImageDataInfo holds no pixels");
  }

  public void setImageScanLines(int firstLine, int count, Object source, int offset, int lineLength) {
    throw new IllegalStateException("An ImageDataInfo holds no pixels");
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int stride) {
    return null;
  }

  public boolean setPixels(int[] source, int offset, int x, int y, int width, int height, int stride) {
    return false;
  }

  /** False, since it holds no pixels. */
  public boolean setScanLinePixels(
    int line,
    int[] pixels,
    int offset,
    int sourceStep,
    int firstPixel,
    int pixelStep,
    int count
  ) {
    return false;
  }
}
