package evemaker.awt;

import evemaker.screen.Outline;
import evemaker.screen.Stroke;
import evemaker.screen.Surface;
import evemaker.screen.Typeface;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;

/** A BufferedImage that has `scale` pixels for each logical one. */
class AwtSurface implements Surface {

  private final double scale;
  private BufferedImage image;
  private Graphics2D graphics;
  private int width;
  private int height;
  private Shape clip;
  private AffineTransform transform = new AffineTransform();
  private int mode;

  AwtSurface(int width, int height, double scale) {
    this.scale = scale;
    resize(width, height);
  }

  AwtSurface(BufferedImage content) {
    this(content.getWidth(), content.getHeight(), 1);
    graphics.drawImage(content, 0, 0, null);
  }

  /** Keeps what still fits. */
  final synchronized void resize(int width, int height) {
    BufferedImage kept = image;
    this.width = width;
    this.height = height;
    image = new BufferedImage(Math.max(device(width), 1), Math.max(device(height), 1), BufferedImage.TYPE_INT_ARGB);
    graphics = image.createGraphics();
    if (kept != null) graphics.drawImage(kept, 0, 0, null);
    graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    clip = new Rectangle(width, height);
  }

  final synchronized BufferedImage image() {
    return image;
  }

  /** Called with each area that is about to change. Only a window's surface cares. */
  void changing(Rectangle area) {}

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public synchronized void setClip(int x, int y, int width, int height) {
    clip = new Rectangle(x, y, Math.max(width, 0), Math.max(height, 0));
  }

  public synchronized void clipToPath(Outline outline, boolean evenOdd) {
    Area narrowed = new Area(clip);
    narrowed.intersect(new Area(shapeOf(outline, evenOdd)));
    clip = narrowed;
  }

  public synchronized void setTransform(double a, double b, double c, double d, double e, double f) {
    transform.setTransform(a, b, c, d, e, f);
  }

  public synchronized void setMode(int mode) {
    this.mode = mode;
  }

  public synchronized void fillRect(int x, int y, int width, int height, int argb) {
    prepare(argb, false, 1).fillRect(x, y, width, height);
  }

  public synchronized void fill(Outline outline, boolean evenOdd, int argb) {
    prepare(argb, true, 1).fill(shapeOf(outline, evenOdd));
  }

  public synchronized void stroke(Outline outline, Stroke stroke, int argb) {
    float thickness = stroke.width > 0 ? stroke.width : 1;
    float[] dashes = stroke.dashes == null || stroke.dashes.length == 0 ? null : stroke.dashes;
    graphics.setStroke(new BasicStroke(thickness, stroke.cap, stroke.join, Math.max(stroke.miterLimit, 1), dashes, 0));
    prepare(argb, true, 1).draw(shapeOf(outline, false));
  }

  public synchronized void drawText(String text, Typeface typeface, float x, float baseline, int argb) {
    graphics.setFont(((AwtTypeface) typeface).fontFor(text));
    prepare(argb, true, 1).drawString(text, x, baseline);
  }

  public void drawSurface(
    Surface source,
    int sourceX,
    int sourceY,
    int sourceWidth,
    int sourceHeight,
    int x,
    int y,
    int width,
    int height,
    float opacity,
    boolean smooth
  ) {
    if (sourceWidth <= 0 || sourceHeight <= 0 || width <= 0 || height <= 0) return;
    AwtSurface from = (AwtSurface) source;
    BufferedImage pixels = from.image();
    synchronized (this) {
      if (from == this) pixels = new BufferedImage(image.getColorModel(), image.copyData(null), false, null);
      graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        smooth ? RenderingHints.VALUE_INTERPOLATION_BILINEAR : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
      );
      prepare(0, false, opacity).drawImage(
        pixels,
        x,
        y,
        x + width,
        y + height,
        from.device(sourceX),
        from.device(sourceY),
        from.device(sourceX + sourceWidth),
        from.device(sourceY + sourceHeight),
        null
      );
    }
  }

  public synchronized void readPixels(int[] argb, int offset, int stride, int x, int y, int width, int height) {
    if (width <= 0 || height <= 0) return;
    if (scale == 1) {
      image.getRGB(x, y, width, height, argb, offset, stride);
      return;
    }
    AwtSurface reduced = new AwtSurface(width, height, 1);
    reduced.drawSurface(this, x, y, width, height, 0, 0, width, height, 1, true);
    reduced.readPixels(argb, offset, stride, 0, 0, width, height);
  }

  public synchronized void writePixels(int[] argb, int offset, int stride, int x, int y, int width, int height) {
    if (width <= 0 || height <= 0) return;
    BufferedImage given = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    given.setRGB(0, 0, width, height, argb, offset, stride);
    changing(new Rectangle(x, y, width, height));
    Graphics2D plain = image.createGraphics();
    plain.setComposite(AlphaComposite.Src);
    plain.scale(scale, scale);
    plain.drawImage(given, x, y, null);
    plain.dispose();
  }

  private Graphics2D prepare(int argb, boolean antialias, float opacity) {
    graphics.setTransform(AffineTransform.getScaleInstance(scale, scale));
    graphics.setClip(clip);
    graphics.transform(transform);
    graphics.setColor(new Color(argb, true));
    graphics.setRenderingHint(
      RenderingHints.KEY_ANTIALIASING,
      antialias ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF
    );
    int rule = mode == MODE_COPY ? AlphaComposite.SRC : AlphaComposite.SRC_OVER;
    if (mode == MODE_XOR) graphics.setXORMode(Color.WHITE);
    else graphics.setComposite(AlphaComposite.getInstance(rule, Math.max(0, Math.min(opacity, 1))));
    changing(clip.getBounds());
    return graphics;
  }

  private int device(int logical) {
    return (int) Math.round(logical * scale);
  }

  private static Shape shapeOf(Outline outline, boolean evenOdd) {
    Path2D.Float path = new Path2D.Float(evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    float[] data = outline.data;
    for (int at = 0; at < outline.length; ) {
      int kind = (int) data[at++];
      // As on a canvas, a path that does not start with a move starts at its first point.
      if (kind != Outline.MOVE && kind != Outline.CLOSE && path.getCurrentPoint() == null) {
        path.moveTo(data[at], data[at + 1]);
      }
      if (kind == Outline.MOVE) path.moveTo(data[at++], data[at++]);
      else if (kind == Outline.LINE) path.lineTo(data[at++], data[at++]);
      else if (kind == Outline.CURVE) {
        path.curveTo(data[at++], data[at++], data[at++], data[at++], data[at++], data[at++]);
      } else if (path.getCurrentPoint() != null) path.closePath();
    }
    return path;
  }
}
