package eve.fx;

import eve.sys.ImageData;

/** Shows another image in greys. */
public class GrayScaleImage extends ImageObject {

  private final ImageData source;

  public GrayScaleImage(ImageData source) {
    this.source = source;
    width = source.getImageWidth();
    height = source.getImageHeight();
  }

  public boolean usesAlpha() {
    return source.getImageType() == TYPE_ARGB;
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int stride) {
    int[] pixels = Surfaces.pixelsOf(source, x, y, width, height);
    for (int i = 0; i < pixels.length; i++) {
      int grey = (((pixels[i] >> 16) & 255) + ((pixels[i] >> 8) & 255) + (pixels[i] & 255)) / 3;
      pixels[i] = Color.pack(grey, grey, grey, pixels[i] >>> 24);
    }
    return new PixelBuffer(width, height, pixels).getPixels(target, offset, 0, 0, width, height, stride);
  }
}
