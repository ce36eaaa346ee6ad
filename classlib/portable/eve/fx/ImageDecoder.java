package eve.fx;

import eve.sys.ImageData;
import eve.sys.ImageDataInfo;
import eve.util.FormattedDataSource;
import evemaker.screen.Surface;
import java.io.IOException;

/** Reads the size of a PNG, GIF, JPEG or BMP, and decodes it into an ImageMaker. */
public class ImageDecoder {

  private FormattedDataSource source;
  private ImageMaker maker;
  private Rect area;
  private Dimension size;
  private int options;
  private final ImageInfo info = new ImageInfo();

  public ImageDecoder() {}

  public ImageDecoder(FormattedDataSource source, ImageMaker maker) {
    decode(source, maker);
  }

  public boolean analyze(FormattedDataSource source) throws IOException {
    return analyze(source, new ImageInfo());
  }

  public void analyze(FormattedDataSource source, Dimension target) throws IOException {
    if (!analyze(source)) throw new UnsupportedImageFormatException();
    if (target != null) target.set(info.width, info.height);
  }

  public boolean analyze(FormattedDataSource source, ImageInfo target) throws IOException {
    this.source = source;
    byte[] bytes = source.getByteArray(null).toBytes();
    source.rewind();
    if (!readHeader(bytes)) return false;
    if (target != null) {
      target.format = info.format;
      target.width = info.width;
      target.height = info.height;
      target.size = bytes.length;
      target.canScale = true;
    }
    return true;
  }

  private static int number(byte[] bytes, int at, int length, boolean bigEndian) {
    int value = 0;
    for (int i = 0; i < length; i++) value = (value << 8) | (bytes[bigEndian ? at + i : at + length - 1 - i] & 255);
    return value;
  }

  private boolean found(int format, int width, int height) {
    info.format = format;
    info.width = width;
    info.height = Math.abs(height);
    return true;
  }

  private boolean readHeader(byte[] bytes) {
    if (bytes.length < 26) return false;
    int magic = number(bytes, 0, 2, true);
    if (magic == 0x8950) return found(ImageInfo.FORMAT_PNG, number(bytes, 16, 4, true), number(bytes, 20, 4, true));
    if (magic == 0x4749) return found(ImageInfo.FORMAT_GIF, number(bytes, 6, 2, false), number(bytes, 8, 2, false));
    if (magic == 0x424d) {
      int field = bytes[14] == 12 ? 2 : 4;
      return found(ImageInfo.FORMAT_BMP, number(bytes, 18, field, false), number(bytes, 18 + field, field, false));
    }
    if (magic != 0xffd8) return false;
    for (int at = 2; at + 9 < bytes.length; ) {
      int marker = bytes[at + 1] & 255;
      boolean frame = marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
      if (frame) return found(ImageInfo.FORMAT_JPEG, number(bytes, at + 7, 2, true), number(bytes, at + 5, 2, true));
      at += marker == 0xff ? 1 : 2 + number(bytes, at + 2, 2, true);
    }
    return false;
  }

  public ImageDataInfo getImageDataInfo(ImageDataInfo target) {
    if (target == null) target = new ImageDataInfo();
    target.width = info.width;
    target.height = info.height;
    target.type = info.format == ImageInfo.FORMAT_JPEG ? ImageData.TYPE_RGB : ImageData.TYPE_ARGB;
    target.scanLineType = ImageData.SCAN_LINE_INT_ARRAY;
    target.scanLineLength = info.width;
    return target;
  }

  public void setSourceAndDestination(Rect area, Dimension size, int options, Dimension result) {
    this.area = area;
    this.size = size;
    this.options = options;
    if (result == null) return;
    result.set(size == null ? new Dimension() : size);
    ImageTool.adjustAreaAndScale(
      info.width,
      info.height,
      area == null ? new Rect() : area.getRect(null),
      result,
      options
    );
  }

  public Picture decodeFully() throws IOException {
    return new Picture(source, area, size, options);
  }

  public void decodeFully(ImageMaker target) throws IOException {
    feed(decodeFully(), target == null ? maker : target);
  }

  public void decode(FormattedDataSource source, ImageMaker maker) {
    decode(source, maker, null, null, 0);
  }

  public void decode(FormattedDataSource source, ImageMaker maker, Rect area, Dimension size, int options) {
    this.source = source;
    this.maker = maker;
    feed(new Picture(source, area, size, options), maker);
  }

  private static void feed(Picture picture, ImageMaker maker) {
    int width = picture.width;
    Rect wanted = new Rect(0, 0, width, picture.height);
    maker.createImageFor(ImageDataInfo.toImageDataInfo(picture), wanted);
    int[] pixels = picture.getPixels(null, 0, 0, 0, width, picture.height, 0);
    for (int y = wanted.y; y < wanted.y + wanted.height; y++) {
      if (!maker.setScanLinePixels(y, pixels, y * width, 0, 1, width, 1)) break;
    }
    maker.scanLinesComplete();
  }

  private static Picture fitted(FormattedDataSource source, int width, int height, int options, Dimension fullSize) {
    Surface whole = Surfaces.decode(source);
    if (fullSize != null) fullSize.set(whole.width(), whole.height());
    return new Picture(Surfaces.section(whole, null, new Dimension(width, height), options));
  }

  public static IImage decodeScaled(
    FormattedDataSource source,
    int width,
    int height,
    boolean keepAspect,
    int options,
    Dimension fullSize,
    ImageMaker maker
  ) throws IOException {
    Picture picture = fitted(
      source,
      width,
      height,
      options | (keepAspect ? ImageData.CREATE_OPTION_KEEP_ASPECT_RATIO : 0),
      fullSize
    );
    if (maker == null) return picture;
    feed(picture, maker);
    return ImageAdapter.toIImage(maker.getImageData(), null);
  }

  public static Picture decodeScaledPicture(
    FormattedDataSource source,
    Dimension size,
    boolean keepAspect,
    boolean downOnly,
    Dimension fullSize
  ) throws IOException {
    return decodeScaledPicture(source, size.width, size.height, keepAspect, downOnly, false, fullSize);
  }

  public static Picture decodeScaledPicture(
    FormattedDataSource source,
    int width,
    int height,
    boolean keepAspect,
    boolean downOnly,
    boolean rough,
    Dimension fullSize
  ) throws IOException {
    return fitted(source, width, height, options(keepAspect, downOnly, rough), fullSize);
  }

  static int options(boolean keepAspect, boolean downOnly, boolean rough) {
    return (
      (keepAspect ? ImageData.CREATE_OPTION_KEEP_ASPECT_RATIO : 0) |
      (downOnly ? ImageData.CREATE_OPTION_DONT_SCALE_UP : 0) |
      (rough ? ImageData.CREATE_OPTION_ROUGH_SCALING : 0)
    );
  }

  public String toString() {
    return "Image of " + info.width + " by " + info.height;
  }
}
