package eve.fx;

import eve.sys.ImageData;

/** Shows any image as scan lines of ints. */
public class RGBImageData extends ImageAdapter implements IImage {

  public RGBImageData() {}

  public RGBImageData(ImageData image) {
    super(image);
  }

  public static boolean actsAsRGBImageData(ImageData image) {
    return image.getImageScanLineType() == SCAN_LINE_INT_ARRAY && ImageTool.bitsPerPixel(image.getImageType()) > 8;
  }

  public static ImageData toImageData(ImageData image, RGBImageData reused) {
    if (actsAsRGBImageData(image)) return image;
    if (reused == null) reused = new RGBImageData();
    reused.set(image);
    return reused;
  }

  public int getImageType() {
    return usesAlpha() ? TYPE_ARGB : TYPE_RGB;
  }

  public int[] getImageColorTable() {
    return null;
  }

  public int getImageScanLineLength() {
    return width;
  }

  public int getImageScanLineType() {
    return SCAN_LINE_INT_ARRAY;
  }
}
