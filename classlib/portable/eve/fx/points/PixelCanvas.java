package eve.fx.points;

import eve.fx.Brush;
import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Rect;
import eve.sys.ImageData;
import evemaker.screen.Outline;
import evemaker.screen.Platform;
import evemaker.screen.Stroke;
import evemaker.screen.Surface;
import evemaker.screen.Typeface;
import java.util.function.Consumer;

/** Draws points on the pixels of a Graphics. */
final class PixelCanvas extends PathCanvas {

  final Graphics graphics;

  private final AffineTransform toPixels;
  private final AffineTransform transform = new AffineTransform();
  private final Outline path = new Outline();
  private Stroke stroke = new Stroke();
  private int penColor = 0xff000000;
  private int brushColor = 0xff000000;
  private boolean evenOdd;
  private PointFont font = PointFont.STANDARD;

  PixelCanvas(Graphics graphics, AffineTransform toPixels) {
    this.graphics = graphics;
    this.toPixels = toPixels;
  }

  public void setPen(Color color, int style, double width, double height, float miterLimit) {
    // A line is never thinner than a pixel, or it would fade away.
    stroke = strokeOf(style, Math.max(width, 1 / toPixels.matrix[0]), miterLimit);
    penColor = 0xff000000 | color.toInt();
  }

  public void setBrush(Color color, int style, int rule) {
    brushColor = style == Brush.NULL ? 0 : 0xff000000 | color.toInt();
    evenOdd = rule == Brush.RULE_EVEN_ODD;
  }

  public void setFont(PointFont font) {
    this.font = font;
  }

  public void setTransform(AffineTransform transform) {
    this.transform.set(transform);
  }

  public PointFontMetrics getPointFontMetrics(PointFont font) {
    return new PointFontMetrics(new PointFontDescriptor(font), font);
  }

  public IPointDocument getDocument() {
    return null;
  }

  public void startPath(double x, double y) {
    path.moveTo((float) x, (float) y);
  }

  public void addToPath(double x, double y) {
    path.lineTo((float) x, (float) y);
  }

  public void addToPath(double x1, double y1, double x2, double y2, double x, double y) {
    path.curveTo((float) x1, (float) y1, (float) x2, (float) y2, (float) x, (float) y);
  }

  public void closePath() {
    path.close();
  }

  public void paintPath(boolean fill, boolean outline) {
    draw(new AffineTransform(), surface -> {
      if (fill && brushColor != 0) surface.fill(path, evenOdd, brushColor);
      if (outline && stroke != null) surface.stroke(path, stroke, penColor);
    });
    path.clear();
  }

  public void drawText(char[] text, int offset, int length, double x, double y) {
    Typeface face = font.typeface((float) font.getSize());
    draw(new AffineTransform(1, 0, 0, 1, x, y), surface ->
      surface.drawText(new String(text, offset, length), face, 0, face.ascent(), penColor)
    );
  }

  public void drawImageData(
    ImageData image,
    double x,
    double y,
    double width,
    double height,
    PointRect area,
    int options
  ) {
    int across = image.getImageWidth();
    int down = image.getImageHeight();
    if (across == 0 || down == 0) return;
    Surface pixels = Platform.get().newSurface(across, down);
    pixels.writePixels(pixelsOf(image, new Rect(0, 0, across, down)), 0, across, 0, 0, across, down);
    boolean smooth = (options & ImageData.CREATE_OPTION_ROUGH_SCALING) == 0;
    draw(new AffineTransform(width / across, 0, 0, height / down, x, y), surface ->
      surface.drawSurface(pixels, 0, 0, across, down, 0, 0, across, down, 1, smooth)
    );
  }

  public void freePointCanvas() {
    graphics.free();
  }

  private void draw(AffineTransform placement, Consumer<Surface> drawing) {
    AffineTransform whole = toPixels.getCopy();
    whole.concatenate(transform);
    whole.concatenate(placement);
    Object earlier = whole.concatenate(graphics);
    try {
      drawing.accept(graphics.target());
    } finally {
      graphics.restoreTransform(earlier);
    }
  }
}
