package evemaker.desktop.raster;

import java.awt.AlphaComposite;
import java.awt.GraphicsConfiguration;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.Objects;
import sun.awt.SunHints;
import sun.awt.image.BufferedImageGraphicsConfig;
import sun.awt.image.SunWritableRaster;
import sun.java2d.SunGraphics2D;
import sun.java2d.SurfaceData;
import sun.java2d.loops.SurfaceType;
import sun.java2d.pipe.PixelToShapeConverter;
import sun.java2d.pipe.SpanShapeRenderer;

/** What every Graphics draws on: an image in memory, perhaps with several pixels for each logical one. */
public class PixelSurface extends SurfaceData {

  /** One type serves every layout, since our loops read and write through Pixels. */
  static final SurfaceType TYPE = SurfaceType.Any.deriveSubType("Pixels");
  /** From this length on, a row is copied faster than it is filled. */
  private static final int SHORTEST_COPY = 64;
  private static final GlyphPipe TEXT = new GlyphPipe();
  private static final SpanShapeRenderer COLOR_SPANS = new SpanShapeRenderer.Composite(colorPipe);
  private static final PixelToShapeConverter COLOR_VIA_SPANS = new PixelToShapeConverter(COLOR_SPANS);

  static {
    // A Graphics looks its hints up by number, and counts on native code having initialised their class.
    Objects.requireNonNull(SunHints.KEY_ANTIALIASING);
  }

  public final BufferedImage image;
  public final Pixels pixels;
  /** Null unless the program is off screen. */
  public final DrawnTexts texts;
  private final double scaleX;
  private final double scaleY;
  private GraphicsConfiguration configuration;

  public PixelSurface(BufferedImage image, double scaleX, double scaleY) {
    super(SunWritableRaster.stealTrackable(image.getRaster().getDataBuffer()), TYPE, image.getColorModel());
    this.image = image;
    this.scaleX = scaleX;
    this.scaleY = scaleY;
    pixels = Pixels.of(image);
    texts = DrawnTexts.ARE_WANTED ? new DrawnTexts(pixels) : null;
  }

  /** Hears of each area that has been drawn on. */
  protected void touch(int left, int top, int right, int bottom) {}

  /** Replaces an area, which must lie within the image. */
  final void fill(int left, int top, int right, int bottom, int argb) {
    int count = right - left;
    if (count <= 0 || top >= bottom) return;
    int[] ints = pixels.ints;
    if (ints == null) {
      int[] row = new int[count];
      Arrays.fill(row, argb);
      for (int y = top; y < bottom; y++) pixels.write(left, y, count, row, 0);
    } else {
      for (int y = top, at = pixels.indexOf(left, top); y < bottom; y++, at += pixels.stride) {
        if (count == 1) ints[at] = argb;
        else if (y == top || count < SHORTEST_COPY) Arrays.fill(ints, at, at + count, argb);
        else System.arraycopy(ints, at - pixels.stride, ints, at, count);
      }
    }
    touch(left, top, right, bottom);
  }

  @Override
  public void validatePipe(SunGraphics2D graphics) {
    // The JDK takes only a program's clip for a shape, and not what other heavyweights leave of this one.
    if (graphics.constrainClip != null && !graphics.constrainClip.isRectangular()) graphics.clipState =
      SunGraphics2D.CLIP_SHAPE;
    super.validatePipe(graphics);
    graphics.textpipe = TEXT;
    // The JDK would make a raster of the colour for each span.
    boolean isColor = graphics.paintState <= SunGraphics2D.PAINT_ALPHACOLOR;
    if (isColor && graphics.shapepipe == paintShape && graphics.composite instanceof AlphaComposite) {
      graphics.shapepipe = COLOR_SPANS;
      graphics.drawpipe = COLOR_VIA_SPANS;
      graphics.fillpipe = COLOR_VIA_SPANS;
    }
  }

  /** The JDK's own loops, for XOR and custom composites, draw through this. */
  @Override
  public Raster getRaster(int x, int y, int width, int height) {
    return image.getRaster();
  }

  @Override
  public int pixelFor(int argb) {
    return argb;
  }

  @Override
  public SurfaceData getReplacement() {
    return this;
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    if (configuration == null) configuration = BufferedImageGraphicsConfig.getConfig(image, scaleX, scaleY);
    return configuration;
  }

  @Override
  public Rectangle getBounds() {
    return new Rectangle(pixels.width, pixels.height);
  }

  @Override
  public Object getDestination() {
    return image;
  }

  @Override
  public double getDefaultScaleX() {
    return scaleX;
  }

  @Override
  public double getDefaultScaleY() {
    return scaleY;
  }
}
