package eve.fx;

import eve.sys.ImageData;
import eve.util.FormattedDataSource;
import evemaker.screen.Surface;

/** An image that cannot change. A mask is a transparent Color, a Mask, or an image or its name. */
public class Picture extends ImageObject {

  public static final int OPTION_KEEP_ASPECT_RATIO = 0x1000000;

  private final Surface surface;
  private Boolean alpha;

  Picture(Surface surface) {
    this.surface = surface;
    width = surface.width();
    height = surface.height();
  }

  public Picture(int options, Object nativeImage) {
    this((Surface) nativeImage);
  }

  public Picture(String name) {
    this(Surfaces.load(name));
  }

  public Picture(String name, int options) {
    this(name);
  }

  public Picture(String name, String maskName) {
    this(name, maskName, 0);
  }

  public Picture(String name, Object mask, int options) {
    this(masked(Surfaces.load(name), mask));
  }

  public Picture(ImageData image, int options) {
    this(Surfaces.copyOf(image));
  }

  public Picture(ImageData image, Object mask, int options) {
    this(masked(Surfaces.copyOf(image), mask));
  }

  public Picture(FormattedDataSource source, int options) {
    this(Surfaces.decode(source));
  }

  public Picture(FormattedDataSource source, Object mask, int options) {
    this(masked(Surfaces.decode(source), mask));
  }

  public Picture(FormattedDataSource source, Rect area, int options) {
    this(source, area, null, options);
  }

  public Picture(FormattedDataSource source, Rect area, Dimension size, int options) {
    this(Surfaces.section(Surfaces.decode(source), area, size, options));
  }

  public static Picture newPicture(FormattedDataSource source, Rect area, int width, int height, int options) {
    return new Picture(source, area, new Dimension(width, height), options);
  }

  private static Surface masked(Surface surface, Object mask) {
    if (mask == null) return surface;
    int width = surface.width();
    int height = surface.height();
    int[] pixels = Surfaces.read(surface, null, 0, 0, 0, width, height, 0);
    Mask shape = mask instanceof Color ? null : Mask.of(mask);
    int key = shape == null ? ((Color) mask).toInt() : 0;
    for (int i = 0; i < pixels.length; i++) {
      if (shape == null ? ((pixels[i] ^ key) & 0xffffff) == 0 : !shape.has(i % width, i / width)) pixels[i] = 0;
    }
    surface.writePixels(pixels, 0, width, 0, 0, width, height);
    return surface;
  }

  public Surface surface() {
    return surface;
  }

  public Object getNativeObject() {
    return surface;
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int stride) {
    return Surfaces.read(surface, target, offset, x, y, width, height, stride);
  }

  public boolean usesAlpha() {
    if (alpha == null) {
      int common = -1;
      for (int pixel : Surfaces.read(surface, null, 0, 0, 0, width, height, 0)) common &= pixel;
      alpha = common >>> 24 != 255;
    }
    return alpha;
  }

  public Picture makeGray() {
    return new Picture(new GrayScaleImage(this), 0);
  }

  public Image toImage(int options) {
    return new Image(Surfaces.copyOf(this), usesAlpha());
  }
}
