package eve.fx;

import eve.sys.ImageData;
import eve.sys.ImageDataInfo;
import eve.util.FormattedDataSource;
import eve.util.IntArray;
import eve.util.StringList;
import java.util.Arrays;

/** An image held as an array of ARGB values, for composing with alpha. */
public class PixelBuffer extends ImageObject {

  public static final int PUT_BLEND = 1;
  public static final int PUT_NONTRANSPARENT_ONLY = 0x80000000;
  public static final int PUT_SET = 2;
  public static final int SCALE_KEEP_ASPECT_RATIO = 1;
  public static final int TRANSFORM_MIRROR_HORIZONTAL = 4;
  public static final int TRANSFORM_MIRROR_VERTICAL = 5;
  public static final int TRANSFORM_ROTATE_180 = 2;
  public static final int TRANSFORM_ROTATE_270 = 3;
  public static final int TRANSFORM_ROTATE_90 = 1;

  private static final int RGB = 0xffffff;
  private int[] pixels = new int[0];
  private Image drawing;
  private Graphics drawingGraphics;
  private Rect drawingArea;
  private Color drawingKey;
  private double drawingAlpha;

  public PixelBuffer() {}

  public PixelBuffer(int width, int height) {
    this(width, height, null);
  }

  public PixelBuffer(int width, int height, int[] buffer) {
    resizeTo(width, height, buffer);
  }

  public PixelBuffer(IntArray buffer, int width, int height) {
    if (buffer != null) buffer.setLength(width * height);
    resizeTo(width, height, buffer == null ? null : buffer.data);
  }

  public PixelBuffer(IntArray buffer, ImageData image, Rect area) {
    setTo(image, area);
  }

  public PixelBuffer(ImageData image) {
    setTo(image);
  }

  public PixelBuffer(ImageData image, Rect area) {
    setTo(image, area);
  }

  public PixelBuffer(ImageData image, Rect area, Dimension size, Object buffer) {
    setTo(image, area);
    if (size != null) setTo(scale(size.width, size.height));
  }

  public PixelBuffer(String name) {
    this(new Picture(name));
  }

  public PixelBuffer(FormattedDataSource source) {
    setTo(source);
  }

  public PixelBuffer(FormattedDataSource source, Rect area, Dimension size, int options) {
    this(new Picture(source, area, size, options));
  }

  public static PixelBuffer getCached() {
    return new PixelBuffer();
  }

  public static int[] getPixelsFor(IImage image, int[] target, int offset, Rect area, int options, Color background) {
    if (area == null) area = new Rect(0, 0, image.getWidth(), image.getHeight());
    return image.getPixels(target, offset, area.x, area.y, area.width, area.height, 0);
  }

  public static PixelBuffer getImageSection(IImage image, Mask mask, Point corner, double alpha) {
    PixelBuffer section = new PixelBuffer(mask.width, mask.height);
    section.put(new PixelBuffer(image), -corner.x, -corner.y, PUT_SET);
    return section.setAlpha(mask, alpha);
  }

  public void cache() {
    free();
  }

  public void free() {
    drawing = null;
    drawingGraphics = null;
  }

  public boolean usesAlpha() {
    return true;
  }

  public boolean isWriteableImage() {
    return true;
  }

  public int[] getBuffer() {
    return pixels;
  }

  /** The array is read afresh at each drawing, so there is no copy to bring up to date. */
  public void bufferChanged() {}

  public void clear() {
    Arrays.fill(pixels, 0);
  }

  public int[] resizeTo(int width, int height, int[] buffer) {
    if (width < 0 || height < 0) throw new IllegalArgumentException("An image cannot be " + width + " by " + height);
    this.width = width;
    this.height = height;
    if (buffer != null) pixels = buffer;
    if (pixels.length < width * height) pixels = new int[width * height];
    return pixels;
  }

  public void createImageFor(ImageDataInfo info, Rect wanted) {
    resizeTo(info.width, info.height, null);
    clear();
  }

  private void check(int x, int y, int across, int down) {
    if (x < 0 || y < 0 || across < 0 || down < 0 || x + across > width || y + down > height) {
      throw new IllegalArgumentException(
        new Rect(x, y, across, down) + " is outside an image of " + width + " by " + height
      );
    }
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int across, int down, int stride) {
    check(x, y, across, down);
    if (stride == 0) stride = across;
    if (target == null) target = new int[offset + stride * down];
    for (int row = 0; row < down; row++) System.arraycopy(
      pixels,
      (y + row) * width + x,
      target,
      offset + row * stride,
      across
    );
    return target;
  }

  public boolean setPixels(int[] source, int offset, int x, int y, int across, int down, int stride) {
    check(x, y, across, down);
    if (stride == 0) stride = across;
    for (int row = 0; row < down; row++) System.arraycopy(
      source,
      offset + row * stride,
      pixels,
      (y + row) * width + x,
      across
    );
    return true;
  }

  public void setTo(FormattedDataSource source) {
    setTo(new Picture(source, 0));
  }

  public PixelBuffer setTo(ImageData image) {
    return setTo(image, null);
  }

  public PixelBuffer setTo(ImageData image, Rect area) {
    if (area == null) area = new Rect(0, 0, image.getImageWidth(), image.getImageHeight());
    resizeTo(area.width, area.height, Surfaces.pixelsOf(image, area.x, area.y, area.width, area.height));
    return this;
  }

  public PixelBuffer setTo(ImageData image, Rect area, Color opaque, Color transparent, double alpha) {
    return setTo(image, area).setAlpha(opaque, transparent, alpha);
  }

  public PixelBuffer setTo(Drawable drawable, int x, int y, Color unused) {
    Image image = new Image(
      width == 0 ? drawable.getWidth() : width,
      height == 0 ? drawable.getHeight() : height,
      TYPE_ARGB
    );
    drawable.draw(new Graphics(image), -x, -y, 0);
    return setTo(image);
  }

  public PixelBuffer setTo(Font font, String text, int alignment, Color color, double alpha) {
    return setTo(font, new StringList(text, '\n'), alignment, color, alpha, null);
  }

  public PixelBuffer setTo(
    Font font,
    StringList text,
    int alignment,
    Color color,
    double alpha,
    FormattedTextSpecs format
  ) {
    FontMetrics metrics = new FontMetrics(font, null);
    String[] lines = text.toStringArray();
    Dimension size = new Dimension();
    Metrics.getSize(metrics, lines, 0, lines.length, size, format);
    Image image = new Image(size.width, size.height, TYPE_ARGB);
    Graphics g = new Graphics(image);
    g.setColor(color);
    Metrics.drawTextIn(g, metrics, lines, new Rect(size), alignment, 0, lines.length, format);
    return setTo(image).scaleAlpha(alpha);
  }

  public PixelBuffer getArea(int x, int y, int across, int down) {
    return new PixelBuffer(this, new Rect(x, y, across, down));
  }

  public Image toImage() {
    return new Image(Surfaces.copyOf(this), true);
  }

  public Picture toPicture() {
    return new Picture(this, 0);
  }

  private static int withAlpha(int pixel, double alpha) {
    return (Math.max(0, Math.min(255, (int) alpha)) << 24) | (pixel & RGB);
  }

  private static int brightness(int pixel) {
    return ((pixel >> 16) & 255) + ((pixel >> 8) & 255) + (pixel & 255);
  }

  public PixelBuffer setAlpha(double alpha) {
    return setAlpha((Color) null, alpha);
  }

  public PixelBuffer setAlpha(Color transparent, double alpha) {
    int key = transparent == null ? -1 : transparent.toInt() & RGB;
    for (int i = 0; i < width * height; i++) pixels[i] = withAlpha(
      pixels[i],
      (pixels[i] & RGB) == key ? 0 : alpha * 255
    );
    return this;
  }

  public PixelBuffer setAlpha(Mask mask, double alpha) {
    for (int i = 0; i < width * height; i++) pixels[i] = withAlpha(
      pixels[i],
      mask == null || mask.has(i % width, i / width) ? alpha * 255 : 0
    );
    return this;
  }

  public PixelBuffer setAlpha(Color opaque, Color transparent, double alpha) {
    int zero = brightness(transparent.toInt());
    double range = brightness(opaque.toInt()) - zero;
    if (range == 0) return setAlpha(transparent, alpha);
    for (int i = 0; i < width * height; i++) pixels[i] = withAlpha(
      pixels[i],
      Math.min(1, (brightness(pixels[i]) - zero) / range) * alpha * 255
    );
    return this;
  }

  public PixelBuffer scaleAlpha(double factor) {
    for (int i = 0; i < width * height; i++) pixels[i] = withAlpha(pixels[i], (pixels[i] >>> 24) * factor);
    return this;
  }

  public void blend(PixelBuffer other, int x, int y) {
    put(other, x, y, PUT_BLEND);
  }

  public void put(PixelBuffer other, int x, int y, int operation) {
    put(other, x, y, operation, null);
  }

  public void put(PixelBuffer other, int x, int y, int operation, Mask mask) {
    boolean blending = (operation & PUT_BLEND) != 0;
    boolean skipClear = blending || (operation & PUT_NONTRANSPARENT_ONLY) != 0;
    for (int row = Math.max(0, -y); row < Math.min(other.height, height - y); row++) {
      for (int column = Math.max(0, -x); column < Math.min(other.width, width - x); column++) {
        int pixel = other.pixels[row * other.width + column];
        if ((skipClear && pixel >>> 24 == 0) || (mask != null && !mask.has(column, row))) continue;
        int at = (y + row) * width + x + column;
        pixels[at] = blending ? over(pixel, pixels[at]) : pixel;
      }
    }
  }

  // As in the original, the mixed colour is weighed by both alphas and not divided by the result's.
  private static int over(int top, int under) {
    int alpha = top >>> 24;
    if (alpha == 255) return top;
    int covered = under >>> 24;
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int below = (((under >> shift) & 255) * covered) / 255;
      mixed |= (below + ((((top >> shift) & 255) - below) * alpha) / 256) << shift;
    }
    return ((covered + ((255 - covered) * alpha) / 256) << 24) | mixed;
  }

  /** The buffer starts clear rather than in the key colour, so that smoothed edges do not pick that colour up. */
  public Graphics getDrawingBuffer(Rect area, Color transparent, double alpha) {
    drawingArea = area == null ? new Rect(0, 0, width, height) : area.getRect(null);
    drawingKey = transparent == null ? new Color(80, 255, 80) : transparent.getCopy();
    drawingAlpha = alpha;
    drawing = new Image(drawingArea.width, drawingArea.height, TYPE_ARGB);
    drawingGraphics = new Graphics(drawing);
    return drawingGraphics;
  }

  public Graphics getDrawingBuffer(Rect area, Color transparent, double alpha, Color drawingColor) {
    Graphics g = getDrawingBuffer(area, transparent, alpha);
    g.setColor(drawingColor);
    return g;
  }

  public Graphics getCurrentDrawingBuffer() {
    return drawingGraphics;
  }

  private PixelBuffer drawn() {
    if (drawing == null) throw new IllegalStateException("Call getDrawingBuffer first");
    return new PixelBuffer(drawing);
  }

  public void putDrawingBuffer(int operation) {
    putDrawingBuffer(operation, null);
  }

  public void putDrawingBuffer(int operation, Mask mask) {
    PixelBuffer drawn = drawn();
    int key = drawingKey.toInt();
    for (int i = 0; i < drawn.pixels.length; i++) {
      if (drawn.pixels[i] == key) drawn.pixels[i] = 0;
    }
    put(drawn.scaleAlpha(drawingAlpha), drawingArea.x, drawingArea.y, operation, mask);
  }

  public void putDrawingBuffer(int operation, Color opaque, Color transparent) {
    PixelBuffer flat = new PixelBuffer(ImageTool.fillBackground(drawn(), drawingKey));
    put(flat.setAlpha(opaque, transparent, drawingAlpha), drawingArea.x, drawingArea.y, operation);
  }

  public PixelBuffer scale(int newWidth, int newHeight) {
    return scale(newWidth, newHeight, null, 0, null);
  }

  public PixelBuffer scale(int newWidth, int newHeight, Object buffer) {
    return scale(newWidth, newHeight, null, 0, buffer);
  }

  public PixelBuffer scale(int newWidth, int newHeight, Rect area, int options, Object buffer) {
    if (area == null) area = new Rect(0, 0, width, height);
    check(area.x, area.y, area.width, area.height);
    Dimension size = new Dimension(newWidth, newHeight);
    if ((options & SCALE_KEEP_ASPECT_RATIO) != 0) {
      ImageTool.adjustScale(size, area.width, area.height, CREATE_OPTION_KEEP_ASPECT_RATIO);
    }
    PixelBuffer result = new PixelBuffer(size.width, size.height);
    for (int y = 0; y < size.height; y++) {
      int row = (area.y + (y * area.height) / size.height) * width + area.x;
      for (int x = 0; x < size.width; x++) result.pixels[y * size.width + x] = pixels[
        row + (x * area.width) / size.width
      ];
    }
    return result;
  }

  public PixelBuffer transform(int transformation, Object buffer) {
    if (transformation < TRANSFORM_ROTATE_90 || transformation > TRANSFORM_MIRROR_VERTICAL) {
      throw new IllegalArgumentException("Unknown transformation " + transformation);
    }
    boolean turned = transformation == TRANSFORM_ROTATE_90 || transformation == TRANSFORM_ROTATE_270;
    boolean flipX = transformation != TRANSFORM_ROTATE_90 && transformation != TRANSFORM_MIRROR_VERTICAL;
    boolean flipY = transformation != TRANSFORM_ROTATE_270 && transformation != TRANSFORM_MIRROR_HORIZONTAL;
    int[] moved = new int[width * height];
    for (int y = 0; y < height; y++) {
      int toY = flipY ? height - 1 - y : y;
      for (int x = 0; x < width; x++) {
        int toX = flipX ? width - 1 - x : x;
        moved[turned ? toX * height + toY : toY * width + toX] = pixels[y * width + x];
      }
    }
    PixelBuffer result = buffer instanceof PixelBuffer ? (PixelBuffer) buffer : new PixelBuffer();
    result.resizeTo(turned ? height : width, turned ? width : height, moved);
    return result;
  }
}
