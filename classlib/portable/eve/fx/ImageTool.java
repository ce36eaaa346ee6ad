package eve.fx;

import eve.sys.ImageData;

/** Scales images, and converts between ARGB and each type of scan line. */
public class ImageTool {

  public static final int SCALE_KEEP_ASPECT_RATIO = 2;
  public static final int SCALE_ROUGH = 1;
  public static final int SCALE_USE_EXACT_TYPE = 4;

  public int[] createColorTable;
  public int createOptions;

  private static final int OPAQUE = 0xff000000;

  public ImageTool() {}

  public ImageTool(int options) {
    this(options, null);
  }

  public ImageTool(int options, int[] colorTable) {
    createOptions = options;
    createColorTable = colorTable;
  }

  public Image createImage(int width, int height) {
    return new Image(width, height, createOptions);
  }

  public static Image createImageUsing(ImageTool tool, int width, int height, int type) {
    return tool == null ? new Image(width, height, type) : tool.createImage(width, height);
  }

  public static Image createCompatibleImage(ImageData like, int width, int height) {
    return createCompatibleImage(like, 0, width, height);
  }

  public static Image createCompatibleImage(ImageData like, int options, int width, int height) {
    return new Image(width, height, like.getImageType());
  }

  public static ImageData toImageData(IImage image) {
    return image;
  }

  static boolean isRough(int options) {
    return (options & (SCALE_ROUGH | ImageData.CREATE_OPTION_ROUGH_SCALING)) != 0;
  }

  /** Changes the wanted size as the options ask, for a source of the given size. */
  public static void adjustScale(Dimension size, int width, int height, int options) {
    if (width <= 0 || height <= 0) return;
    if ((options & ImageData.CREATE_OPTION_DONT_SCALE_UP) != 0) {
      size.set(Math.min(size.width, width), Math.min(size.height, height));
    }
    if ((options & (SCALE_KEEP_ASPECT_RATIO | ImageData.CREATE_OPTION_KEEP_ASPECT_RATIO)) == 0) return;
    if ((long) size.width * height > (long) size.height * width) {
      size.width = Math.max(1, (int) (((long) size.height * width) / height));
    } else {
      size.height = Math.max(1, (int) (((long) size.width * height) / width));
    }
  }

  /** An empty area becomes the whole image, and an empty size the area's. */
  public static void adjustAreaAndScale(int width, int height, Rect area, Dimension size, int options) {
    Rect whole = new Rect(0, 0, width, height);
    if (area.width <= 0 || area.height <= 0) area.set(whole);
    area.getIntersection(whole, area);
    if (size.width <= 0) size.width = area.width;
    if (size.height <= 0) size.height = area.height;
    adjustScale(size, area.width, area.height, options);
  }

  public static Image scale(ImageData image, int width, int height, int options) {
    return scale(image, null, width, height, options);
  }

  /** What that area of the image would become, were the whole image to get the given size. */
  public static Image scaleSourceSection(ImageData image, Rect area, int width, int height, int options) {
    if (area == null) return scale(image, width, height, options);
    int across = Math.max(1, (area.width * width) / image.getImageWidth());
    return scale(image, area, across, Math.max(1, (area.height * height) / image.getImageHeight()), options);
  }

  private static Image scale(ImageData image, Rect area, int width, int height, int options) {
    return new Image(
      Surfaces.section(Surfaces.of(image), area, new Dimension(width, height), options),
      image.getImageType() == ImageData.TYPE_ARGB
    );
  }

  /** A part of what the image would be at the given size. */
  public static Image scaleSection(ImageData image, int width, int height, Rect part, int options) {
    Image result = createCompatibleImage(image, part.width, part.height);
    drawScaled(image, new Graphics(result), -part.x, -part.y, width, height, options);
    return result;
  }

  public static void scaleSection(ImageData image, int width, int height, ImageData target, int x, int y, int options) {
    imprint(
      scaleSection(image, width, height, new Rect(x, y, target.getImageWidth(), target.getImageHeight()), options),
      target
    );
  }

  public static void scale(ImageData image, ImageData target) {
    scale(image, target, 0);
  }

  public static void scale(ImageData image, ImageData target, int options) {
    imprint(scale(image, target.getImageWidth(), target.getImageHeight(), options), target);
  }

  public static void drawScaled(ImageData image, Graphics g, int x, int y, int width, int height, int options) {
    Dimension size = new Dimension(width, height);
    adjustScale(size, image.getImageWidth(), image.getImageHeight(), options);
    g.drawImageData(image, null, new Rect(x, y, size.width, size.height), options);
  }

  public static void imprint(ImageData image, ImageData target) {
    int width = Math.min(image.getImageWidth(), target.getImageWidth());
    int height = Math.min(image.getImageHeight(), target.getImageHeight());
    target.setPixels(Surfaces.pixelsOf(image, 0, 0, width, height), 0, 0, 0, width, height, width);
  }

  public static Picture changeColor(IImage image, int from, int to) {
    PixelBuffer buffer = new PixelBuffer(image);
    int[] pixels = buffer.getBuffer();
    for (int i = 0; i < pixels.length; i++) {
      if (((pixels[i] ^ from) & ~OPAQUE) == 0) pixels[i] = (pixels[i] & OPAQUE) | (to & ~OPAQUE);
    }
    return buffer.toPicture();
  }

  public static Picture fillBackground(Drawable drawable, Color color) {
    Image image = new Image(drawable.getWidth(), drawable.getHeight());
    Graphics g = new Graphics(image);
    g.fill(0, 0, image.width, image.height, color.toInt());
    drawable.draw(g, 0, 0, 0);
    return new Picture(image.surface());
  }

  public static boolean isAGrayScaleImage(int type) {
    return type >= ImageData.TYPE_GRAY_SCALE_2 && type <= ImageData.TYPE_GRAY_SCALE_256;
  }

  public static boolean isAnIndexedImage(int type) {
    return type >= ImageData.TYPE_INDEXED_2 && type <= ImageData.TYPE_INDEXED_256;
  }

  public static boolean usesColorTable(int type) {
    return isAnIndexedImage(type);
  }

  static int bitsPerPixel(int type) {
    if (isAGrayScaleImage(type) || isAnIndexedImage(type)) return 1 << ((type - ImageData.TYPE_GRAY_SCALE_2) % 4);
    if (type == ImageData.TYPE_MASK) return 1;
    return type == ImageData.TYPE_ARGB ? 32 : 24;
  }

  public static int[] getGrayScaleColorTable(int type) {
    return isAGrayScaleImage(type) ? makeDefaultColorTable(type) : null;
  }

  public static int[] makeDefaultColorTable(int type) {
    int bits = bitsPerPixel(type);
    if (bits > 8) return null;
    int[] table = new int[1 << bits];
    for (int i = 0; i < table.length; i++) table[i] = OPAQUE | (((i * 255) / (table.length - 1)) * 0x010101);
    return table;
  }

  private static int[] palette(ImageData format) {
    int[] table = format.getImageColorTable();
    return table == null ? makeDefaultColorTable(format.getImageType()) : table;
  }

  public static Object getScanLineBuffer(ImageData image, int lines, Object old) {
    int length = image.getImageScanLineLength() * lines;
    if (image.getImageScanLineType() == ImageData.SCAN_LINE_INT_ARRAY) {
      return old instanceof int[] && ((int[]) old).length >= length ? old : new int[length];
    }
    return old instanceof byte[] && ((byte[]) old).length >= length ? old : new byte[length];
  }

  /** Converts the pixels of one scan line from minX up to maxX. */
  public static void toARGB(
    ImageData format,
    Object line,
    int offset,
    int[] target,
    int targetOffset,
    int minX,
    int maxX
  ) {
    int bits = bitsPerPixel(format.getImageType());
    int alpha = bits == 32 ? 0 : OPAQUE;
    int[] table = bits > 8 ? null : palette(format);
    for (int x = minX; x < maxX; x++) {
      int value = line instanceof int[] ? ((int[]) line)[offset + x] : unpack((byte[]) line, offset, x, bits);
      target[targetOffset++] = alpha | (table == null ? value : table[Math.min(value, table.length - 1)]);
    }
  }

  public static void fromARGB(
    int[] pixels,
    int offset,
    int count,
    ImageData format,
    Object line,
    int lineOffset,
    int firstX
  ) {
    if (line instanceof int[]) {
      System.arraycopy(pixels, offset, line, lineOffset + firstX, count);
      return;
    }
    int bits = bitsPerPixel(format.getImageType());
    int[] table = bits > 8 ? null : palette(format);
    for (int i = 0; i < count; i++) pack(
      (byte[]) line,
      lineOffset,
      firstX + i,
      bits,
      table == null ? pixels[offset + i] : nearest(table, pixels[offset + i])
    );
  }

  private static int unpack(byte[] line, int offset, int x, int bits) {
    int at = offset + (x * bits) / 8;
    if (bits <= 8) return (line[at] >> (8 - bits - ((x * bits) % 8))) & ((1 << bits) - 1);
    int rgb = Color.pack(line[at], line[at + 1], line[at + 2], 0);
    return bits == 32 ? rgb | (line[at + 3] << 24) : rgb;
  }

  private static void pack(byte[] line, int offset, int x, int bits, int value) {
    int at = offset + (x * bits) / 8;
    if (bits <= 8) {
      int shift = 8 - bits - ((x * bits) % 8);
      line[at] = (byte) ((line[at] & ~(((1 << bits) - 1) << shift)) | (value << shift));
      return;
    }
    for (int i = 0; i < bits / 8; i++) line[at + i] = (byte) (value >> (i == 3 ? 24 : 16 - 8 * i));
  }

  private static int nearest(int[] table, int pixel) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < table.length && least > 0; i++) {
      int distance = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        int gap = ((table[i] >> shift) & 255) - ((pixel >> shift) & 255);
        distance += gap * gap;
      }
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return best;
  }
}
