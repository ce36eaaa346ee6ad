package eve.fx;

import eve.sys.ImageData;
import evemaker.screen.Stroke;
import evemaker.screen.Surface;

/** Draws on a window or an image. Lines and text take the pen's colour, and fills the brush's. */
public class Graphics implements GraphicsConstants, AlignmentConstants {

  public static final int DRAW_AND = 2;
  public static final int DRAW_OR = 3;
  public static final int DRAW_OVER = 1;
  public static final int DRAW_XOR = 4;
  public static final int OPTION_ANTI_ALIAS_DRAWING = 2;
  public static final int OPTION_ANTI_ALIAS_TEXT = 1;
  public static final int OPTION_TYPE_ANTI_ALIAS = 1;
  public static final int SPECIAL_TICK = 1;
  public static final int SPECIAL_X = 2;

  public static Color LighterGray = new Color(220, 220, 220);
  public static boolean canAlphaBlend = true;
  public static boolean canCopy;
  public static boolean canMove = true;
  public static int defaultAntiAliasOptions;
  protected int antiAliasOptions = defaultAntiAliasOptions;

  private static final int BLACK = 0xff000000;
  private final Surface surface;
  private final ISurface owner;
  /** Maps this object's coordinates to the surface's, in the order of Surface.setTransform. */
  private double[] matrix = { 1, 0, 0, 1, 0, 0 };
  /** In the surface's coordinates; null when nothing is clipped. */
  private Rect clip;
  private int penColor = BLACK;
  private int penStyle;
  private int penThickness = 1;
  private float miterLimit = 10;
  private int brushColor = BLACK;
  private int brushStyle = Brush.SOLID;
  private int brushRule = Brush.defaultRule;
  private int background = 0xffffffff;
  private int mode = Surface.MODE_OVER;
  private Font font;
  private boolean freed;

  public Graphics(Surface surface) {
    this(surface, null);
  }

  /** The owner is what getSurface() gives. */
  public Graphics(Surface surface, ISurface owner) {
    this.surface = surface;
    this.owner = owner;
    if (!(owner instanceof Image)) antiAliasOptions = OPTION_ANTI_ALIAS_DRAWING | OPTION_ANTI_ALIAS_TEXT;
  }

  public Graphics(Image image) {
    this(image.surface(), image);
  }

  public Graphics(Image image, boolean freeImage) {
    this(image);
  }

  public Graphics(int surfaceType, Object nativeDrawable) {
    this((Surface) nativeDrawable);
  }

  public ISurface getSurface() {
    return owner;
  }

  public int getSurfaceType() {
    return owner == null ? ISurface.WINDOW_SURFACE : owner.getSurfaceType();
  }

  public boolean isValid() {
    return !freed;
  }

  public void free() {
    flush();
    freed = true;
  }

  /** Nothing is queued: each call has reached the surface when it returns. */
  public void flush() {}

  public boolean canCopyFrom() {
    return true;
  }

  public boolean canTransform() {
    return true;
  }

  public void reset() {
    matrix = new double[] { 1, 0, 0, 1, 0, 0 };
    clip = null;
    mode = Surface.MODE_OVER;
    font = null;
    changePen(Color.Black, Pen.SOLID, 1);
    changeBrush(Color.Black, Brush.SOLID);
  }

  /** The surface, with this object's clip, transform and mode set on it. Not in Eve's API: for eve.fx.points. */
  public final Surface target() {
    if (clip == null) {
      surface.setClip(0, 0, surface.width(), surface.height());
    } else {
      surface.setClip(clip.x, clip.y, clip.width, clip.height);
    }
    surface.setTransform(matrix[0], matrix[1], matrix[2], matrix[3], matrix[4], matrix[5]);
    surface.setMode(mode);
    return surface;
  }

  public long modifyOptions(int type, int set, int clear) {
    int before = antiAliasOptions;
    if (type == OPTION_TYPE_ANTI_ALIAS) restoreOptions(type, (before & ~clear) | set);
    return before;
  }

  public void restoreOptions(int type, long saved) {
    if (type != OPTION_TYPE_ANTI_ALIAS) return;
    int before = antiAliasOptions;
    antiAliasOptions = (int) saved;
    optionsChanged(type, before, antiAliasOptions);
  }

  protected void optionsChanged(int type, int before, int after) {}

  public void setDrawOp(int operation) {
    mode = operation == DRAW_XOR ? Surface.MODE_XOR : Surface.MODE_OVER;
  }

  public static int mapColor(int rgb) {
    return rgb;
  }

  public void translate(int dx, int dy) {
    matrix[4] += matrix[0] * dx + matrix[2] * dy;
    matrix[5] += matrix[1] * dx + matrix[3] * dy;
  }

  public Object setTransform(double m00, double m10, double m01, double m11, double m02, double m12) {
    double[] before = matrix;
    matrix = new double[] { m00, m10, m01, m11, m02, m12 };
    return before;
  }

  public Object transform(double m00, double m10, double m01, double m11, double m02, double m12) {
    double[] m = matrix;
    return setTransform(
      m[0] * m00 + m[2] * m10,
      m[1] * m00 + m[3] * m10,
      m[0] * m01 + m[2] * m11,
      m[1] * m01 + m[3] * m11,
      m[0] * m02 + m[2] * m12 + m[4],
      m[1] * m02 + m[3] * m12 + m[5]
    );
  }

  public void restoreTransform(Object saved) {
    if (saved != null) matrix = ((double[]) saved).clone();
  }

  private boolean isShiftOnly() {
    return matrix[0] == 1 && matrix[1] == 0 && matrix[2] == 0 && matrix[3] == 1;
  }

  /** Moves a rectangle into the surface's coordinates, or back. A turned one becomes its bounding box. */
  private Rect map(Rect area, boolean back) {
    double[] m = matrix;
    if (isShiftOnly()) {
      int sign = back ? -1 : 1;
      return area.set(area.x + sign * (int) m[4], area.y + sign * (int) m[5], area.width, area.height);
    }
    if (back) {
      double scale = m[0] * m[3] - m[1] * m[2];
      m = new double[] {
        m[3] / scale,
        -m[1] / scale,
        -m[2] / scale,
        m[0] / scale,
        (m[2] * m[5] - m[3] * m[4]) / scale,
        (m[1] * m[4] - m[0] * m[5]) / scale,
      };
    }
    double left =
      m[0] * area.x + m[2] * area.y + m[4] + Math.min(0, m[0] * area.width) + Math.min(0, m[2] * area.height);
    double top =
      m[1] * area.x + m[3] * area.y + m[5] + Math.min(0, m[1] * area.width) + Math.min(0, m[3] * area.height);
    double right = left + Math.abs(m[0] * area.width) + Math.abs(m[2] * area.height);
    double bottom = top + Math.abs(m[1] * area.width) + Math.abs(m[3] * area.height);
    return area.setEdges(
      (int) Math.floor(left + 1e-6),
      (int) Math.floor(top + 1e-6),
      (int) Math.ceil(right - 1e-6),
      (int) Math.ceil(bottom - 1e-6)
    );
  }

  public void setClip(int x, int y, int width, int height) {
    clip = map(new Rect(x, y, Math.max(width, 0), Math.max(height, 0)), false);
  }

  public void clearClip() {
    clip = null;
  }

  /** Null when nothing is clipped. */
  public Rect getClip(Rect target) {
    return clip == null ? null : map(clip.getRect(target), true);
  }

  public Rect reduceClip(Rect area) {
    return reduceClip(area.x, area.y, area.width, area.height, null);
  }

  /** Returns what restoreClip needs. */
  public Rect reduceClip(int x, int y, int width, int height, Rect saved) {
    Rect outer = clip;
    saved = getClip(saved);
    setClip(x, y, width, height);
    if (outer != null) outer.getIntersection(clip, clip);
    return saved;
  }

  public void restoreClip(Rect saved) {
    if (saved == null) {
      clearClip();
    } else {
      setClip(saved.x, saved.y, saved.width, saved.height);
    }
  }

  private static Color copy(int argb, Color target) {
    if (target == null) target = new Color();
    target.fromInt(argb);
    return target;
  }

  public Color getColor() {
    return getColor(null);
  }

  public Color getColor(Color target) {
    return copy(penColor, target);
  }

  public void setColor(Color color) {
    if (color != null) useColor(color.toInt());
  }

  public void setColor(int red, int green, int blue) {
    useColor(Color.pack(red, green, blue, 255));
  }

  public Color setColor(Color color, Color saved) {
    int before = penColor;
    setColor(color);
    return copy(before, saved);
  }

  private void useColor(int argb) {
    penColor = argb;
    brushColor = argb;
    brushStyle = Brush.SOLID;
    penStyle = Pen.SOLID;
    penThickness = 1;
  }

  public void setForeground(Color color) {
    if (color != null) penColor = color.toInt();
  }

  public void setForeground(int red, int green, int blue) {
    penColor = Color.pack(red, green, blue, 255);
  }

  public Color getBackground() {
    return getBackground(null);
  }

  public Color getBackground(Color target) {
    return copy(background, target);
  }

  public void setBackground(Color color) {
    if (color != null) background = color.toInt();
  }

  public void setBackground(int red, int green, int blue) {
    background = Color.pack(red, green, blue, 255);
  }

  public Color setBackground(Color color, Color saved) {
    int before = background;
    setBackground(color);
    return copy(before, saved);
  }

  private boolean hasPen() {
    return (penStyle & Pen.STYLE_MASK) != Pen.NULL;
  }

  public Pen getPen() {
    return getPen(null);
  }

  public Pen getPen(Pen target) {
    if (target == null) target = new Pen();
    target.miterLimit = miterLimit;
    return target.set(Color.of(penColor), penStyle, penThickness);
  }

  public void set(Pen pen) {
    if (pen != null) changePen(pen.color, pen.style, pen.thickness, pen.miterLimit);
  }

  public Pen setPen(Pen pen) {
    return setPen(pen, null);
  }

  public Pen setPen(Pen pen, Pen saved) {
    Pen before = getPen(saved == pen ? null : saved);
    set(pen);
    return before;
  }

  public void changePen(Color color, int style, int thickness) {
    changePen(color, style, thickness, 10);
  }

  public void changePen(Color color, int style, int thickness, float miterLimit) {
    if (color != null) penColor = color.toInt();
    penStyle = style;
    penThickness = thickness;
    this.miterLimit = miterLimit;
  }

  public Brush getBrush() {
    return getBrush(null);
  }

  public Brush getBrush(Brush target) {
    if (target == null) target = new Brush();
    target.rule = brushRule;
    return target.set(Color.of(brushColor), brushStyle);
  }

  public void set(Brush brush) {
    if (brush == null) return;
    changeBrush(brush.color, brush.style);
    brushRule = brush.rule;
  }

  public Brush setBrush(Brush brush) {
    return setBrush(brush, null);
  }

  public Brush setBrush(Brush brush, Brush saved) {
    Brush before = getBrush(saved == brush ? null : saved);
    set(brush);
    return before;
  }

  public void changeBrush(Color color, int style) {
    if (color != null) brushColor = color.toInt();
    brushStyle = style;
  }

  public Font getFont() {
    return font == null ? Fx.getDefaultFont() : font;
  }

  public void setFont(Font font) {
    this.font = font;
  }

  public FontMetrics getFontMetrics(Font font) {
    return new FontMetrics(font, owner);
  }

  void fill(int x, int y, int width, int height, int argb) {
    if (width > 0 && height > 0) target().fillRect(x, y, width, height, argb);
  }

  // Programs mask images by colour and read their pixels, which smoothed edges would spoil.
  private boolean isExact() {
    return (antiAliasOptions & OPTION_ANTI_ALIAS_DRAWING) == 0 && isShiftOnly();
  }

  private boolean hasPlainPen() {
    return penThickness <= 1 && (penStyle & Pen.STYLE_MASK) == Pen.SOLID;
  }

  private void fill(Polyline shape) {
    if (shape.count < 3) return;
    boolean evenOdd = brushRule == Brush.RULE_EVEN_ODD;
    int top = (int) -matrix[5];
    if (isExact()) {
      shape.fillExactly(target(), top, top + surface.height(), evenOdd, brushColor);
    } else {
      target().fill(shape.toOutline(0, true), evenOdd, brushColor);
    }
  }

  private void stroke(Polyline shape, boolean closed) {
    if (shape.count < 2 || !hasPen()) return;
    if (isExact() && hasPlainPen()) {
      shape.strokeExactly(target(), closed, penColor);
      return;
    }
    Stroke stroke = new Stroke();
    stroke.width = Math.max(penThickness, 1);
    stroke.miterLimit = Math.max(miterLimit, 1);
    stroke.dashes = dashes(stroke.width);
    int cap = penStyle & Pen.CAP_MASK;
    int join = penStyle & Pen.JOIN_MASK;
    stroke.cap = cap == Pen.CAP_ROUND ? Stroke.CAP_ROUND : cap == Pen.CAP_BUTT ? Stroke.CAP_BUTT : Stroke.CAP_SQUARE;
    stroke.join =
      join == Pen.JOIN_ROUND ? Stroke.JOIN_ROUND : join == Pen.JOIN_BEVEL ? Stroke.JOIN_BEVEL : Stroke.JOIN_MITER;
    target().stroke(shape.toOutline((stroke.width % 2) / 2, closed), stroke, penColor);
  }

  private float[] dashes(float unit) {
    switch (penStyle & Pen.STYLE_MASK) {
      case Pen.DOT:
        return new float[] { 2 * unit, 2 * unit };
      case Pen.DASH:
        return new float[] { 4 * unit, 4 * unit };
      case Pen.DASHDOT:
        return new float[] { 4 * unit, 3 * unit, unit, 3 * unit };
      case Pen.DASHDOTDOT:
        return new float[] { 4 * unit, 3 * unit, unit, 3 * unit, unit, 3 * unit };
      default:
        return null;
    }
  }

  private void paint(Polyline shape, boolean inside, boolean outline) {
    if (inside && brushStyle != Brush.NULL) fill(shape);
    if (outline) stroke(shape, true);
  }

  /** Both ends are drawn. */
  public void drawLine(int x1, int y1, int x2, int y2) {
    if (hasPlainPen() && (x1 == x2 || y1 == y2)) {
      fill(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1, penColor);
    } else {
      stroke(new Polyline().add(x1, y1).add(x2, y2), false);
    }
  }

  public void drawDots(int x1, int y1, int x2, int y2) {
    int steps = Math.max(1, Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)));
    Surface target = target();
    for (int i = 0; i <= steps; i += 2) target.fillRect(
      x1 + ((x2 - x1) * i) / steps,
      y1 + ((y2 - y1) * i) / steps,
      1,
      1,
      penColor
    );
  }

  public void drawLines(int[] xs, int[] ys, int count) {
    drawLines(xs, ys, 0, 0, count, false);
  }

  public void drawLines(int[] xs, int[] ys, int xOffset, int yOffset, int count, boolean closed) {
    stroke(Polyline.of(xs, ys, xOffset, yOffset, count), closed);
  }

  public void fillRect(int x, int y, int width, int height) {
    fill(x + Math.min(width, 0), y + Math.min(height, 0), Math.abs(width), Math.abs(height), brushColor);
  }

  /** The outline lies inside the rectangle. One with a negative size lies around it. */
  public void drawRect(int x, int y, int width, int height) {
    int right = x + width - 1;
    int bottom = y + height - 1;
    if (!hasPlainPen() || width <= 0 || height <= 0) {
      stroke(new Polyline().add(x, y).add(right, y).add(right, bottom).add(x, bottom), true);
      return;
    }
    fill(x, y, width, 1, penColor);
    if (height > 1) fill(x, bottom, width, 1, penColor);
    fill(x, y + 1, 1, height - 2, penColor);
    if (width > 1) fill(right, y + 1, 1, height - 2, penColor);
  }

  public void paintRect(int x, int y, int width, int height) {
    paintRect(x, y, width, height, true, true);
  }

  public void paintRect(int x, int y, int width, int height, boolean inside, boolean outline) {
    if (inside && brushStyle != Brush.NULL) fillRect(x, y, width, height);
    if (outline) drawRect(x, y, width, height);
  }

  public void drawRoundRect(int x, int y, int width, int height, int radius) {
    stroke(Polyline.roundRect(x, y, width - 1, height - 1, radius), true);
  }

  public void fillRoundRect(int x, int y, int width, int height, int radius) {
    if (width > 0 && height > 0) fill(Polyline.roundRect(x, y, width, height, radius));
  }

  public void paintRoundRect(int x, int y, int width, int height, int radius, boolean inside, boolean outline) {
    if (inside && brushStyle != Brush.NULL) fillRoundRect(x, y, width, height, radius);
    if (outline) drawRoundRect(x, y, width, height, radius);
  }

  public void drawEllipse(int x, int y, int width, int height) {
    paintEllipse(x, y, width, height, false, true);
  }

  public void fillEllipse(int x, int y, int width, int height) {
    fill(new Polyline().arc(x, y, width, height, 0, 360));
  }

  public void paintEllipse(int x, int y, int width, int height) {
    paintEllipse(x, y, width, height, true, true);
  }

  public void paintEllipse(int x, int y, int width, int height, boolean inside, boolean outline) {
    paintClosedArc(x, y, width, height, 0, 360, inside, outline);
  }

  public void drawArc(int x, int y, int width, int height, float start, float sweep) {
    stroke(new Polyline().arc(x, y, width, height, start, sweep), false);
  }

  public void paintClosedArc(
    int x,
    int y,
    int width,
    int height,
    float start,
    float sweep,
    boolean inside,
    boolean outline
  ) {
    paint(new Polyline().arc(x, y, width, height, start, sweep), inside, outline);
  }

  public void paintPie(int x, int y, int width, int height, float start, float sweep, boolean inside, boolean outline) {
    paint(
      new Polyline().arc(x, y, width, height, start, sweep).add(x + width / 2.0, y + height / 2.0),
      inside,
      outline
    );
  }

  public void drawPolygon(int[] xs, int[] ys, int count) {
    stroke(Polyline.of(xs, ys, 0, 0, count), true);
  }

  public void fillPolygon(int[] xs, int[] ys, int count) {
    fill(Polyline.of(xs, ys, 0, 0, count));
  }

  public void paintPolygon(int[] xs, int[] ys, int count) {
    paintPolygon(xs, ys, 0, 0, count, true, true);
  }

  public void paintPolygon(int[] xs, int[] ys, int xOffset, int yOffset, int count, boolean inside, boolean outline) {
    paint(Polyline.of(xs, ys, xOffset, yOffset, count), inside, outline);
  }

  public void drawVerticalTriangle(Rect area, boolean up) {
    int half = (area.width - 1) / 2;
    for (int i = 0, reach; (reach = triangleReach(i, half, area.height)) >= 0; i++) {
      fill(area.x + half - reach, area.y + (up ? i : area.height - 1 - i), 2 * reach + 1, 1, penColor);
    }
  }

  /** How far a line at that distance from the tip extends to each side, or -1 beyond the base. */
  private static int triangleReach(int distance, int half, int length) {
    int reach = length > half + 1 ? distance / 2 : distance;
    return distance < length && reach <= half ? reach : -1;
  }

  public void drawHorizontalTriangle(Rect area, boolean left) {
    int half = (area.height - 1) / 2;
    for (int i = 0, reach; (reach = triangleReach(i, half, area.width)) >= 0; i++) {
      fill(area.x + (left ? i : area.width - 1 - i), area.y + half - reach, 1, 2 * reach + 1, penColor);
    }
  }

  /** Draws the half that lies in the given direction, or All. */
  public void drawDiamond(Rect area, int part) {
    double x = area.x + area.width / 2.0;
    double y = area.y + area.height / 2.0;
    double radius = Math.min(area.width, area.height) / 2.0;
    Polyline shape = new Polyline();
    if (part != Down) shape.add(x, y - radius);
    if (part != Left) shape.add(x + radius, y);
    if (part != Up) shape.add(x, y + radius);
    if (part != Right) shape.add(x - radius, y);
    fill(shape);
  }

  public void draw3DDiamond(Rect area, boolean pressed, Color inside) {
    draw3DDiamond(area, pressed, inside, false);
  }

  public void draw3DDiamond(Rect area, boolean pressed, Color inside, boolean flat) {
    Brush before = setBrush(new Brush(Color.DarkGray, Brush.SOLID));
    drawDiamond(area, All);
    changeBrush(inside == null ? Color.White : inside, Brush.SOLID);
    drawDiamond(new Rect(area.x + 1, area.y + 1, area.width - 2, area.height - 2), All);
    set(before);
  }

  public void draw3DRect(Rect area, int style, boolean flat, Color inside, Color outline) {
    Edges.draw(this, area, style, flat, inside, outline);
  }

  public void draw3DRect(Rect area, int style, boolean flat, Color inside, Color outline, int labelWidth) {
    Edges.draw(this, area, style, flat, inside, outline);
  }

  public void drawEdge(Rect area, int edge, int sides, int labelWidth) {
    Edges.draw(this, area, edge | sides, false, null, getColor());
  }

  public void drawSpecial(int which, Rect area, Pen pen, Brush brush) {
    Pen before = getPen();
    if (pen != null) {
      set(pen);
    } else if (brush != null) {
      changePen(brush.color, Pen.SOLID, 2);
    }
    int left = area.x + 1;
    int top = area.y + 1;
    int right = area.x + area.width - 2;
    int bottom = area.y + area.height - 2;
    if (which == SPECIAL_TICK) {
      stroke(
        new Polyline()
          .add(left, (top + bottom) / 2.0)
          .add(left + (right - left) / 3.0, bottom - 1)
          .add(right, top),
        false
      );
    } else {
      drawLine(left, top, right, bottom);
      drawLine(left, bottom, right, top);
    }
    set(before);
  }

  /** A label may end with a zero and the character to underline in it; this is the label without them. */
  public static String getDisplayable(String text) {
    int mark = text == null ? -1 : text.length() - 2;
    return mark >= 0 && text.charAt(mark) == 0 ? text.substring(0, mark) : text;
  }

  public static int getUnderlined(String text) {
    String shown = getDisplayable(text);
    return shown == text ? -1 : shown.toLowerCase().indexOf(Character.toLowerCase(text.charAt(text.length() - 1)));
  }

  /** The position is the top left of the line. */
  public void drawText(String text, int x, int y) {
    if (text == null || text.isEmpty()) return;
    Font used = getFont();
    String shown = getDisplayable(text);
    int baseline = y + used.ascent();
    int style = used.getStyle();
    target().drawText(shown, used.typeface(), x, baseline, penColor);
    if ((style & Font.UNDERLINE) != 0) fill(x, baseline + 1, Math.round(used.typeface().width(shown)), 1, penColor);
    if ((style & Font.STRIKETHROUGH) != 0) {
      fill(x, baseline - used.ascent() / 3, Math.round(used.typeface().width(shown)), 1, penColor);
    }
    int marked = getUnderlined(text);
    if (marked >= 0) underline(used, shown.toCharArray(), 0, shown.length(), marked, x, y);
  }

  public void drawText(char[] text, int start, int length, int x, int y) {
    if (length > 0) drawText(new String(text, start, length), x, y);
  }

  public void drawChar(char character, int x, int y, int options) {
    drawText(String.valueOf(character), x, y);
  }

  public void underline(Object fontOrMetrics, char[] text, int start, int length, int index, int x, int y) {
    if (index < 0 || index >= length) return;
    FontMetrics metrics =
      fontOrMetrics instanceof FontMetrics
        ? (FontMetrics) fontOrMetrics
        : getFontMetrics(fontOrMetrics instanceof Font ? (Font) fontOrMetrics : getFont());
    fill(
      x + metrics.getTextWidth(text, start, index),
      y + metrics.getAscent() + 1,
      metrics.getCharWidth(text[start + index]),
      1,
      penColor
    );
  }

  public void drawFormattedText(String text, int x, int y, FormattedTextSpecs format) {
    if (text.indexOf('\t') < 0) {
      drawText(text, x, y);
    } else {
      drawFormattedText(text, 0, text.length(), x, y, format);
    }
  }

  public void drawFormattedText(String text, int start, int length, int x, int y, FormattedTextSpecs format) {
    drawFormattedText(text.toCharArray(), start, length, x, y, format);
  }

  public void drawFormattedText(char[] text, int start, int length, int x, int y, FormattedTextSpecs format) {
    int[] ends = getFontMetrics(getFont()).getFormattedTextPositions(text, start, length, format, null);
    int from = 0;
    for (int i = 0; i <= length; i++) {
      if (i < length && text[start + i] != '\t' && text[start + i] != 0) continue;
      drawText(text, start + from, i - from, x + (from == 0 ? 0 : ends[from - 1]), y);
      if (i < length && text[start + i] == 0) return;
      from = i + 1;
    }
  }

  void blit(Surface source, Rect from, int x, int y, int width, int height, float opacity, boolean smooth) {
    if (from.width > 0 && from.height > 0 && width > 0 && height > 0) {
      target().drawSurface(source, from.x, from.y, from.width, from.height, x, y, width, height, opacity, smooth);
    }
  }

  public void drawImage(Image image, int x, int y) {
    image.draw(this, x, y, 0);
  }

  public void drawPicture(Picture picture, int x, int y) {
    picture.draw(this, x, y, 0);
  }

  public void draw(ImageData image, int x, int y) {
    if (image instanceof Drawable) {
      ((Drawable) image).draw(this, x, y, 0);
    } else {
      ImageAdapter.drawRGB(image, this, x, y, true);
    }
  }

  public void drawImageData(ImageData image, Rect from, Rect to, int options) {
    Rect whole = new Rect(0, 0, image.getImageWidth(), image.getImageHeight());
    if (from == null) from = whole;
    if (to == null) to = whole;
    blit(Surfaces.of(image), from, to.x, to.y, to.width, to.height, 1, !ImageTool.isRough(options));
  }

  public void drawImageData(ImageData image, int x, int y, int width, int height, Rect within, int options) {
    Rect outer = clip;
    if (within != null) reduceClip(within);
    drawImageData(image, null, new Rect(x, y, width, height), options);
    clip = outer;
  }

  public void drawRGB(int[] pixels, int offset, int x, int y, int width, int height, int stride, boolean useAlpha) {
    if (width <= 0 || height <= 0) return;
    PixelBuffer buffer = new PixelBuffer(width, height);
    buffer.setPixels(pixels, offset, 0, 0, width, height, stride);
    if (!useAlpha) buffer.setAlpha(1);
    buffer.draw(this, x, y, 0);
  }

  public boolean getRGB(int[] target, int offset, int x, int y, int width, int height, int stride) {
    Rect area = map(new Rect(x, y, width, height), false);
    Surfaces.read(surface, target, offset, area.x, area.y, width, height, stride);
    return true;
  }

  public void copyRect(Graphics source, int x, int y, int width, int height, int toX, int toY) {
    blit(source.surface, source.map(new Rect(x, y, width, height), false), toX, toY, width, height, 1, false);
  }

  public void copyRect(ISurface source, int x, int y, int width, int height, int toX, int toY) {
    Graphics from = source.getGraphics();
    copyRect(from, x, y, width, height, toX, toY);
    from.free();
  }

  public void moveRect(int x, int y, int width, int height, int toX, int toY) {
    copyRect(this, x, y, width, height, toX, toY);
  }
}
