package sun.awt.image;

import java.awt.image.IndexColorModel;

/** Takes a decoder's indexed pixels into an image of the Toolkit's. */
final class ImageRepresentationNatives {

  static boolean setICMpixels(
    ImageRepresentation self,
    int x,
    int y,
    int width,
    int height,
    int[] palette,
    byte[] indexes,
    int offset,
    int stride,
    IntegerComponentRaster target
  ) {
    int[] argb = target.getDataStorage();
    for (int row = 0; row < height; row++) {
      int to = target.getDataOffset(0) + (y + row) * target.getScanlineStride() + x;
      for (int from = offset + row * stride, end = from + width; from < end; from++) argb[to++] = palette[
        indexes[from] & 0xff
      ];
    }
    return true;
  }

  /** Declines to merge two palettes, upon which the JDK changes the image to RGB. */
  static boolean setDiffICM(
    ImageRepresentation self,
    int x,
    int y,
    int width,
    int height,
    int[] palette,
    int transparent,
    int size,
    IndexColorModel other,
    byte[] indexes,
    int offset,
    int stride,
    ByteComponentRaster target,
    int channel
  ) {
    return false;
  }
}
