package evemaker.desktop.raster;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import sun.awt.image.ByteComponentRaster;
import sun.awt.image.IntegerComponentRaster;

/** Reads and writes the rows of an image of any layout as ARGB that is not premultiplied. */
public class Pixels {

  public final int width;
  public final int height;
  public final boolean isOpaque;
  /** The image's own array if it holds RGB or ARGB, else null. Where it is opaque, the top byte means nothing. */
  public final int[] ints;
  final int origin;
  final int stride;
  final WritableRaster raster;
  private final ColorModel model;

  Pixels(BufferedImage image) {
    raster = image.getRaster();
    model = image.getColorModel();
    width = image.getWidth();
    height = image.getHeight();
    isOpaque = model.getTransparency() == ColorModel.OPAQUE;
    int type = image.getType();
    if (type == BufferedImage.TYPE_INT_RGB || type == BufferedImage.TYPE_INT_ARGB) {
      IntegerComponentRaster packed = (IntegerComponentRaster) raster;
      ints = packed.getDataStorage();
      origin = packed.getDataOffset(0);
      stride = packed.getScanlineStride();
    } else {
      ints = null;
      origin = stride = 0;
    }
  }

  public static Pixels of(BufferedImage image) {
    switch (image.getType()) {
      case BufferedImage.TYPE_3BYTE_BGR:
      case BufferedImage.TYPE_4BYTE_ABGR:
        return new Bytes(image);
      case BufferedImage.TYPE_INT_ARGB_PRE:
        return new Premultiplied(image);
      case BufferedImage.TYPE_BYTE_GRAY:
      case BufferedImage.TYPE_USHORT_GRAY:
        return new Gray(image);
      default:
        return image.getColorModel() instanceof IndexColorModel ? new Indexed(image) : new Pixels(image);
    }
  }

  final int indexOf(int x, int y) {
    return origin + y * stride + x;
  }

  public void read(int x, int y, int count, int[] argb, int at) {
    if (ints != null) {
      int alpha = isOpaque ? 0xff000000 : 0;
      for (int from = indexOf(x, y), end = at + count; at < end; ) argb[at++] = ints[from++] | alpha;
      return;
    }
    Object elements = null;
    for (int i = 0; i < count; i++) {
      elements = raster.getDataElements(x + i, y, elements);
      argb[at + i] = model.getRGB(elements);
    }
  }

  public void write(int x, int y, int count, int[] argb, int at) {
    if (ints != null) {
      System.arraycopy(argb, at, ints, indexOf(x, y), count);
      return;
    }
    Object elements = null;
    for (int i = 0; i < count; i++) {
      if (i == 0 || argb[at + i] != argb[at + i - 1]) elements = model.getDataElements(argb[at + i], elements);
      raster.setDataElements(x + i, y, elements);
    }
  }

  private static final class Premultiplied extends Pixels {

    Premultiplied(BufferedImage image) {
      super(image);
    }

    public void read(int x, int y, int count, int[] argb, int at) {
      for (int color : (int[]) raster.getDataElements(x, y, count, 1, null)) {
        int alpha = color >>> 24;
        argb[at++] = alpha == 0 || alpha == 255 ? color : scaled(color, 255, alpha);
      }
    }

    public void write(int x, int y, int count, int[] argb, int at) {
      int[] row = new int[count];
      for (int i = 0; i < count; i++) row[i] = scaled(argb[at + i], argb[at + i] >>> 24, 255);
      raster.setDataElements(x, y, count, 1, row);
    }

    private static int scaled(int color, int times, int over) {
      int result = color & 0xff000000;
      for (int shift = 0; shift < 24; shift += 8) result |=
        Math.min((((color >> shift) & 0xff) * times + over / 2) / over, 255) << shift;
      return result;
    }
  }

  /** Blue, green and red, perhaps after alpha. */
  private static final class Bytes extends Pixels {

    private final byte[] data;
    private final int firstRed;
    private final int rowLength;
    private final int step;

    Bytes(BufferedImage image) {
      super(image);
      ByteComponentRaster bytes = (ByteComponentRaster) raster;
      data = bytes.getDataStorage();
      firstRed = bytes.getDataOffset(0);
      rowLength = bytes.getScanlineStride();
      step = bytes.getPixelStride();
    }

    public void read(int x, int y, int count, int[] argb, int at) {
      for (int red = firstRed + y * rowLength + x * step, end = at + count; at < end; red += step) {
        int alpha = isOpaque ? 0xff : data[red - 3];
        argb[at++] =
          (alpha << 24) | ((data[red] & 0xff) << 16) | ((data[red - 1] & 0xff) << 8) | (data[red - 2] & 0xff);
      }
    }

    public void write(int x, int y, int count, int[] argb, int at) {
      for (int red = firstRed + y * rowLength + x * step, end = at + count; at < end; red += step) {
        int color = argb[at++];
        data[red] = (byte) (color >> 16);
        data[red - 1] = (byte) (color >> 8);
        data[red - 2] = (byte) color;
        if (!isOpaque) data[red - 3] = (byte) (color >> 24);
      }
    }
  }

  /** As Java draws it: by luminance, without the gamma that its colour model applies. */
  private static final class Gray extends Pixels {

    private final boolean isWide;

    Gray(BufferedImage image) {
      super(image);
      isWide = image.getType() == BufferedImage.TYPE_USHORT_GRAY;
    }

    public void read(int x, int y, int count, int[] argb, int at) {
      for (int gray : raster.getSamples(x, y, count, 1, 0, (int[]) null)) {
        argb[at++] = 0xff000000 | ((isWide ? gray >> 8 : gray) * 0x010101);
      }
    }

    public void write(int x, int y, int count, int[] argb, int at) {
      int[] grays = new int[count];
      for (int i = 0; i < count; i++) {
        int color = argb[at + i];
        int luminance = 77 * ((color >> 16) & 0xff) + 150 * ((color >> 8) & 0xff) + 29 * (color & 0xff);
        grays[i] = isWide ? (luminance * 257) >> 8 : (luminance + 128) >> 8;
      }
      raster.setSamples(x, y, count, 1, 0, grays);
    }
  }

  private static final class Indexed extends Pixels {

    private final int[] palette;

    Indexed(BufferedImage image) {
      super(image);
      IndexColorModel colors = (IndexColorModel) image.getColorModel();
      palette = new int[Math.max(1 << colors.getPixelSize(), Math.max(colors.getMapSize(), 256))];
      colors.getRGBs(palette);
    }

    public void read(int x, int y, int count, int[] argb, int at) {
      for (int index : raster.getSamples(x, y, count, 1, 0, (int[]) null)) argb[at++] = palette[index];
    }
  }
}
