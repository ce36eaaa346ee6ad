package eve.fx.points;

import eve.fx.AlignmentConstants;
import eve.fx.Brush;
import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.IPath;
import eve.fx.Image;
import eve.fx.Pen;
import eve.fx.Rect;
import eve.sys.ImageData;
import eve.util.StringList;

/** Draws in points, 72 to the inch, on pixels or on a page of a document. */
public class PointGraphics implements AlignmentConstants, IPath {

  public static final int TRANSFORM_NONE = 0;
  public static final int TRANSFORM_ROTATE_NONE = 0;
  public static final int TRANSFORM_ROTATE_90 = 1;
  public static final int TRANSFORM_ROTATE_180 = 2;
  public static final int TRANSFORM_ROTATE_270 = 3;
  public static final int TRANSFORM_ROTATE_NOT_RIGHT = -1;

  private static final double POINTS_PER_INCH = 72;
  private static final float MITER_LIMIT = 10;

  public boolean dontFreeGraphics;

  protected double xdpi = POINTS_PER_INCH;
  protected double ydpi = POINTS_PER_INCH;
  protected double xscale = 1;
  protected double yscale = 1;

  private final AffineTransform transform = new AffineTransform();
  private final AffineTransform toPixels = new AffineTransform();
  private IPointCanvas canvas;
  private PointFont font = PointFont.STANDARD;
  private Color color = Color.Black;
  private int penStyle;
  private double penWidth = 1;
  private int originX;
  private int originY;

  /** For a subclass that overrides every method that draws. */
  protected PointGraphics() {}

  /** The point 0, 0 is at the pixel x, y. */
  public PointGraphics(Graphics g, int x, int y, double xdpi, double ydpi) {
    originX = x;
    originY = y;
    setDPI(xdpi, ydpi);
    canvas = new PixelCanvas(g, toPixels);
    reset();
  }

  public PointGraphics(Image image, double dpi) {
    this(new Graphics(image), 0, 0, dpi, dpi);
  }

  /** The whole image stands for an area of that many points. */
  public PointGraphics(Image image, double width, double height) {
    this(new Graphics(image), 0, 0, (72.0 * image.getWidth()) / width, (72.0 * image.getHeight()) / height);
  }

  public PointGraphics(IPointCanvas canvas) {
    this.canvas = canvas;
    reset();
  }

  /** Moves the first rectangle to its place within the second. */
  public static void anchor(PointRect inner, PointRect outer, int anchor) {
    inner.x = outer.x + (outer.width - inner.width) * ((anchor & WEST) != 0 ? 0 : (anchor & EAST) != 0 ? 1 : 0.5);
    inner.y = outer.y + (outer.height - inner.height) * ((anchor & NORTH) != 0 ? 0 : (anchor & SOUTH) != 0 ? 1 : 0.5);
  }

  protected void setDPI(double xdpi, double ydpi) {
    this.xdpi = xdpi;
    this.ydpi = ydpi;
    xscale = xdpi / POINTS_PER_INCH;
    yscale = ydpi / POINTS_PER_INCH;
    toPixels.set(xscale, 0, 0, yscale, originX, originY);
  }

  public double getXdpi() {
    return xdpi;
  }

  public double getYdpi() {
    return ydpi;
  }

  public double pixelWidth() {
    return 1 / xscale;
  }

  public double pixelHeight() {
    return 1 / yscale;
  }

  public int scaleWidth(double points) {
    return (int) (points * xscale);
  }

  public int scaleHeight(double points) {
    return (int) (points * yscale);
  }

  public Rect scaleToPixels(PointRect area, Rect target) {
    Rect pixels = target == null ? new Rect() : target;
    pixels.set(scaleWidth(area.x), scaleHeight(area.y), scaleWidth(area.width), scaleHeight(area.height));
    return pixels;
  }

  /** False: shapes are always scaled by the surface, and never rounded to pixels first. */
  public boolean canConvertToPixels() {
    return false;
  }

  /** For drawing a page that is scrolled by that many pixels. */
  public void startScreenUpdate(int x, int y) {
    originX = -x;
    originY = -y;
    setDPI(xdpi, ydpi);
  }

  /** The points that a rectangle of pixels shows, with a pixel to spare, when the page is scrolled by that many. */
  public void getScreenUpdateRect(int x, int y, int width, int height, PointRect target, int scrollX, int scrollY) {
    target.set((x + scrollX - 1) / xscale, (y + scrollY - 1) / yscale, (width + 2) / xscale, (height + 2) / yscale);
  }

  public IPointCanvas getPointCanvas() {
    return canvas;
  }

  public IPointDocument getPointDocument() {
    return canvas.getDocument();
  }

  public void reset() {
    setTransform(new AffineTransform());
    setPen(Color.Black, Pen.SOLID, 1);
    setBrush(Color.Black, Brush.SOLID);
    setFont(PointFont.STANDARD);
  }

  public void free() {
    if (!dontFreeGraphics) canvas.freePointCanvas();
  }

  public AffineTransform getTransform() {
    return getTransform(null);
  }

  public AffineTransform getTransform(AffineTransform target) {
    return copy(transform, target);
  }

  /** Returns the transform that it replaces. */
  public AffineTransform setTransform(AffineTransform replacement) {
    return setTransform(replacement, null);
  }

  public AffineTransform setTransform(AffineTransform replacement, AffineTransform earlier) {
    AffineTransform before = transform.getCopy();
    transform.set(replacement);
    surfaceSetTransform(transform.matrix);
    return copy(before, earlier);
  }

  public TransformState getTransformState() {
    return new TransformState(this);
  }

  public TransformState getTransformState(TransformState target) {
    return target == null ? getTransformState() : target.getFrom(this);
  }

  protected boolean surfaceCanTransform() {
    return canvas != null;
  }

  protected Object surfaceSetTransform(double[] matrix) {
    AffineTransform whole = new AffineTransform();
    canvas.getUnityTransform(whole);
    whole.concatenate(new AffineTransform(matrix));
    canvas.setTransform(whole);
    return whole;
  }

  /** Sets the colour of text, lines and fills together. */
  public void setColor(Color color) {
    setPen(color, penStyle, penWidth);
    setBrush(color, Brush.SOLID);
  }

  public void setPen(Color color, int style, double width) {
    setPen(color, style, width, width, MITER_LIMIT);
  }

  public void setPen(Color color, int style, double width, double height, float miterLimit) {
    this.color = color;
    penStyle = style;
    penWidth = width;
    canvas.setPen(color, style, width, height, miterLimit);
  }

  public void setBrush(Color color, int style) {
    setBrush(color, style, Brush.RULE_NONZERO_WINDING);
  }

  public void setBrush(Color color, int style, int rule) {
    canvas.setBrush(color, style, rule);
  }

  public void setFont(PointFont font) {
    this.font = font;
    canvas.setFont(font);
  }

  public PointFontMetrics getFontMetrics(PointFont font) {
    return canvas.getPointFontMetrics(font);
  }

  public void startPath(double x, double y) {
    canvas.startPath(x, y);
  }

  public void addToPath(double x, double y) {
    canvas.addToPath(x, y);
  }

  public void addToPath(double x1, double y1, double x2, double y2, double x, double y) {
    canvas.addToPath(x1, y1, x2, y2, x, y);
  }

  public void closePath() {
    canvas.closePath();
  }

  public void paintPath(boolean fill, boolean stroke) {
    canvas.paintPath(fill, stroke);
  }

  public void drawLine(double x1, double y1, double x2, double y2) {
    canvas.drawLine(x1, y1, x2, y2);
  }

  public void drawLines(double[] x, double[] y, int xOffset, int yOffset, int count) {
    drawLines(x, y, xOffset, yOffset, count, false);
  }

  public void drawLines(double[] x, double[] y, int xOffset, int yOffset, int count, boolean close) {
    canvas.drawLines(x, y, xOffset, yOffset, count, close);
  }

  public void paintPolygon(double[] x, double[] y, int xOffset, int yOffset, int count, boolean fill, boolean stroke) {
    canvas.paintPolygon(x, y, xOffset, yOffset, count, fill, stroke);
  }

  public void paintRect(double x, double y, double width, double height, boolean fill, boolean stroke) {
    canvas.paintRect(x, y, width, height, fill, stroke);
  }

  public void drawArc(double x, double y, double width, double height, float start, float extent) {
    traceArc(x, y, width, height, start, extent, true);
    paintPath(false, true);
  }

  public void paintClosedArc(
    double x,
    double y,
    double width,
    double height,
    float start,
    float extent,
    boolean fill,
    boolean stroke
  ) {
    traceArc(x, y, width, height, start, extent, true);
    closeAndPaint(fill, stroke);
  }

  public void paintPie(
    double x,
    double y,
    double width,
    double height,
    float start,
    float extent,
    boolean fill,
    boolean stroke
  ) {
    startPath(x + width / 2, y + height / 2);
    traceArc(x, y, width, height, start, extent, false);
    closeAndPaint(fill, stroke);
  }

  public void paintEllipse(double x, double y, double width, double height, boolean fill, boolean stroke) {
    paintClosedArc(x, y, width, height, 0, 360, fill, stroke);
  }

  public void paintRoundRect(
    double x,
    double y,
    double width,
    double height,
    double radius,
    boolean fill,
    boolean stroke
  ) {
    double size = Math.min(radius * 2, Math.min(width, height));
    traceArc(x + width - size, y, size, size, 0, 90, true);
    traceArc(x, y, size, size, 90, 90, false);
    traceArc(x, y + height - size, size, size, 180, 90, false);
    traceArc(x + width - size, y + height - size, size, size, 270, 90, false);
    closeAndPaint(fill, stroke);
  }

  public void drawImageData(ImageData image, double x, double y, double width, double height, int options) {
    drawImageData(image, x, y, width, height, null, options);
  }

  /** Nothing is drawn if the image lies outside `area`, which may be null. */
  public void drawImageData(
    ImageData image,
    double x,
    double y,
    double width,
    double height,
    PointRect area,
    int options
  ) {
    PointRect place = new PointRect(x, y, width, height);
    if (area != null && !area.isWithin(x, y, width, height)) return;
    if ((options & ImageData.CREATE_OPTION_KEEP_ASPECT_RATIO) != 0) {
      double scale = Math.min(width / image.getImageWidth(), height / image.getImageHeight());
      place.set(0, 0, image.getImageWidth() * scale, image.getImageHeight() * scale);
      anchor(place, new PointRect(x, y, width, height), CENTER);
    }
    canvas.drawImageData(image, place.x, place.y, place.width, place.height, area, options);
  }

  public void drawText(String text, double x, double y) {
    drawText(text.toCharArray(), 0, text.length(), x, y);
  }

  public void drawText(char[] text, int offset, int length, double x, double y) {
    canvas.drawText(text, offset, length, x, y);
    if ((font.getStyle() & (PointFont.UNDERLINE | PointFont.STRIKETHROUGH)) == 0) return;
    PointFontMetrics metrics = getFontMetrics(font);
    double right = x + metrics.getTextWidth(text, offset, length);
    double under = y + metrics.getAscent() + metrics.getDescent() / 2;
    double through = y + metrics.getAscent() * 0.7;
    canvas.setPen(color, Pen.SOLID, font.getSize() / 16, font.getSize() / 16, MITER_LIMIT);
    if ((font.getStyle() & PointFont.UNDERLINE) != 0) drawLine(x, under, right, under);
    if ((font.getStyle() & PointFont.STRIKETHROUGH) != 0) drawLine(x, through, right, through);
    setPen(color, penStyle, penWidth);
  }

  public void drawText(StringList lines, double x, double y, double width, double height, int alignment, int anchor) {
    drawText(lines, new PointRect(x, y, width, height), alignment, anchor, 0, lines.size());
  }

  /** Anchors the block of lines in the rectangle, and aligns each line in the block. */
  public void drawText(StringList lines, PointRect within, int alignment, int anchor, int start, int end) {
    PointFontMetrics metrics = getFontMetrics(font);
    PointRect block = metrics.getTextSize(lines, start, end, null);
    anchor(block, within, anchor);
    String[] texts = lines.toStringArray();
    for (int i = start; i < end; i++) {
      if (texts[i] == null) continue;
      PointRect line = new PointRect(0, 0, metrics.getTextWidth(texts[i]), 0);
      anchor(line, block, alignment);
      drawText(texts[i], line.x, block.y + (i - start) * (metrics.getHeight() + metrics.getLeading()));
    }
  }

  static AffineTransform copy(AffineTransform source, AffineTransform target) {
    AffineTransform result = target == null ? new AffineTransform() : target;
    result.set(source);
    return result;
  }

  private void closeAndPaint(boolean fill, boolean stroke) {
    closePath();
    paintPath(fill, stroke);
  }

  /** Angles are in degrees, counter-clockwise from three o'clock. One curve follows a quarter of an ellipse closely. */
  private void traceArc(double x, double y, double width, double height, double start, double extent, boolean starts) {
    int pieces = Math.max((int) Math.ceil(Math.abs(extent) / 90), 1);
    double step = Math.toRadians(extent) / pieces;
    double handle = (4 * Math.tan(step / 4)) / 3;
    AffineTransform fromUnitCircle = new AffineTransform(width / 2, 0, 0, -height / 2, x + width / 2, y + height / 2);
    for (int piece = 0; piece < pieces; piece++) {
      double[] p = {
        1,
        0,
        1,
        handle,
        Math.cos(step) + handle * Math.sin(step),
        Math.sin(step) - handle * Math.cos(step),
        Math.cos(step),
        Math.sin(step),
      };
      AffineTransform placement = fromUnitCircle.getCopy();
      placement.rotate(Math.toRadians(start) + piece * step);
      placement.transform(p, 0, p, 0, 4);
      if (piece == 0 && starts) startPath(p[0], p[1]);
      else if (piece == 0) addToPath(p[0], p[1]);
      addToPath(p[2], p[3], p[4], p[5], p[6], p[7]);
    }
  }
}
