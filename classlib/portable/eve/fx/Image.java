package eve.fx;

import eve.sys.ImageData;
import eve.sys.ImageDataInfo;
import eve.util.FormattedDataSource;
import evemaker.screen.Surface;
import java.io.IOException;

/** An image that can be drawn on. It starts black, or transparent if its type has alpha. */
public class Image extends ImageObject implements ISurface {

  public static boolean debugImages;

  private final Surface surface;
  private final boolean alpha;

  public Image(int width, int height) {
    this(width, height, TYPE_RGB);
  }

  public Image(int width, int height, int type) {
    if (width < 0 || height < 0) throw new IllegalArgumentException("An image cannot be " + width + " by " + height);
    this.width = width;
    this.height = height;
    alpha = type == TYPE_ARGB;
    surface = Surfaces.create(width, height);
    if (!alpha) new Graphics(surface).fillRect(0, 0, width, height);
  }

  public Image(int width, int height, Object compatibleWith) {
    this(width, height, compatibleWith instanceof ImageData ? ((ImageData) compatibleWith).getImageType() : TYPE_RGB);
  }

  public Image(int width, int height, int type, Object scanLines, int offset, int lineLength, int[] colorTable) {
    this(width, height, type);
    if (scanLines == null) return;
    ImageDataInfo format = new ImageDataInfo();
    format.type = type;
    format.colorTable = colorTable;
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      ImageTool.toARGB(format, scanLines, offset + y * lineLength, row, 0, 0, width);
      Surfaces.write(surface, row, 0, 0, y, width, 1, 0);
    }
  }

  public Image(Image other, int options) {
    this(Surfaces.copyOf(other), other.alpha);
  }

  public Image(int options, Object nativeImage) {
    this((Surface) nativeImage, true);
  }

  Image(Surface surface, boolean alpha) {
    this.surface = surface;
    this.alpha = alpha;
    width = surface.width();
    height = surface.height();
  }

  public static ImageInfo getImageInfo(FormattedDataSource source, ImageInfo target) throws IOException {
    if (target == null) target = new ImageInfo();
    if (!new ImageDecoder().analyze(source, target)) throw new UnsupportedImageFormatException();
    return target;
  }

  public Surface surface() {
    return surface;
  }

  public boolean usesAlpha() {
    return alpha;
  }

  public boolean isWriteableImage() {
    return true;
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int stride) {
    return Surfaces.read(surface, target, offset, x, y, width, height, stride);
  }

  public boolean setPixels(int[] source, int offset, int x, int y, int width, int height, int stride) {
    if (alpha) {
      Surfaces.write(surface, source, offset, x, y, width, height, stride);
      return true;
    }
    int[] opaque = new int[width * height];
    if (stride == 0) stride = width;
    for (int row = 0; row < height; row++) {
      for (int i = 0; i < width; i++) opaque[row * width + i] = source[offset + row * stride + i] | 0xff000000;
    }
    Surfaces.write(surface, opaque, 0, x, y, width, height, 0);
    return true;
  }

  public Picture toPicture() {
    return toPicture(null);
  }

  public Picture toPicture(Object mask) {
    return new Picture(this, mask, 0);
  }

  public Graphics getGraphics() {
    return newGraphics();
  }

  public Graphics newGraphics() {
    return new Graphics(this);
  }

  public int getSurfaceType() {
    return IMAGE_SURFACE;
  }

  public FontMetrics getFontMetrics(Font font) {
    return new FontMetrics(font, this);
  }

  public Image getCompatibleImage(int width, int height) {
    return new Image(width, height, getImageType());
  }

  public boolean canCapture() {
    return true;
  }

  public boolean canMove() {
    return true;
  }

  public boolean captureImage(Image target, int x, int y, int width, int height) {
    new Graphics(target).copyRect(this, x, y, width, height, 0, 0);
    return true;
  }

  public boolean moveImage(int x, int y, int width, int height, int toX, int toY) {
    new Graphics(this).moveRect(x, y, width, height, toX, toY);
    return true;
  }

  public void drawImage(
    Image image,
    int clipX,
    int clipY,
    int clipWidth,
    int clipHeight,
    int x,
    int y,
    int width,
    int height
  ) {
    Graphics g = new Graphics(this);
    g.setClip(clipX, clipY, clipWidth, clipHeight);
    g.copyRect(image, 0, 0, width, height, x, y);
  }
}
