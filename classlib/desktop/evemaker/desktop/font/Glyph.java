package evemaker.desktop.font;

import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.function.Supplier;

/** A glyph at one size, in a surface's pixels from its origin. Most are only measured, so the rest is made when asked for. */
public final class Glyph {

  public final float advanceX;
  public final float advanceY;
  private final Supplier<Path2D.Float> tracer;
  /** The heights that are moved onto the edges of pixels, in order. */
  private final Supplier<float[]> zones;
  private Path2D.Float outline;
  private Coverage image;

  public Glyph(float advanceX, float advanceY, Supplier<Path2D.Float> tracer, Supplier<float[]> zones) {
    this.advanceX = advanceX;
    this.advanceY = advanceY;
    this.tracer = tracer;
    this.zones = zones;
  }

  /** Not to be changed. */
  public Path2D.Float outline() {
    if (outline == null) outline = tracer.get();
    return outline;
  }

  public Coverage image() {
    if (image == null) image = new Coverage(outline(), zones.get());
    return image;
  }

  public Rectangle pixelBounds() {
    Coverage image = image();
    return new Rectangle(image.left, image.top, image.width, image.height);
  }
}
