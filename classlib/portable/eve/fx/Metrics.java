package eve.fx;

import eve.util.StringList;
import eve.util.SubString;
import eve.util.mString;

/** Measures, places and draws blocks of text. */
public class Metrics implements GraphicsConstants, AlignmentConstants {

  public static final int METRIC_ASCENT = 2;
  public static final int METRIC_DESCENT = 3;
  public static final int METRIC_HEIGHT = 1;
  public static final int METRIC_HEIGHT_OF_TEXT = 5;
  public static final int METRIC_OPTION_MAKE_SMALLER_ONLY = 0x80000000;
  public static final int METRIC_WIDTH_OF_TEXT = 4;

  public static void anchor(Rect inner, Rect outer, int anchor) {
    inner.x = outer.x + offset(outer.width - inner.width, anchor, WEST, EAST);
    inner.y = outer.y + offset(outer.height - inner.height, anchor, NORTH, SOUTH);
  }

  private static int offset(int room, int anchor, int near, int far) {
    if ((anchor & near) != 0) return 0;
    return (anchor & far) != 0 ? room : room / 2;
  }

  private static int widthOf(FontMetrics metrics, Object line, FormattedTextSpecs format) {
    if (line == null) return 0;
    String text = Graphics.getDisplayable(line.toString());
    return text.indexOf('\t') < 0
      ? metrics.getTextWidth(text)
      : FormattedTextSpecs.getWidthAndPositions(text, format, metrics, false);
  }

  private static Dimension measure(
    FontMetrics metrics,
    Object[] lines,
    int start,
    int end,
    Dimension target,
    FormattedTextSpecs format
  ) {
    int width = 0;
    for (int i = start; i < end; i++) width = Math.max(width, widthOf(metrics, lines[i], format));
    return Dimension.unNull(target).set(width, (end - start) * metrics.getHeight());
  }

  private static Dimension padded(FontMetrics metrics, Object[] lines, int xGap, int yGap, Dimension target) {
    Dimension size = measure(metrics, lines, 0, lines.length, target, null);
    return size.set(size.width + 2 * xGap, size.height + 2 * yGap);
  }

  static String[] lines(String text) {
    return text == null || text.indexOf('\n') < 0 ? new String[] { text } : mString.split(text, '\n');
  }

  public static Dimension getSize(FontMetrics metrics, String text, int xGap, int yGap, Dimension target) {
    return padded(metrics, lines(text), xGap, yGap, target);
  }

  public static Dimension getSize(FontMetrics metrics, SubString text, int xGap, int yGap, Dimension target) {
    return getSize(metrics, text.toString(), xGap, yGap, target);
  }

  public static Dimension getSize(FontMetrics metrics, String[] lines, int xGap, int yGap, Dimension target) {
    return padded(metrics, lines, xGap, yGap, target);
  }

  public static Dimension getSize(FontMetrics metrics, SubString[] lines, int xGap, int yGap, Dimension target) {
    return padded(metrics, lines, xGap, yGap, target);
  }

  public static void getSize(FontMetrics metrics, String text, Dimension target) {
    getSize(metrics, text, target, null);
  }

  public static void getSize(FontMetrics metrics, String text, Dimension target, FormattedTextSpecs format) {
    String[] lines = lines(text);
    measure(metrics, lines, 0, lines.length, target, format);
  }

  public static void getSize(
    FontMetrics metrics,
    String[] lines,
    int start,
    int end,
    Dimension target,
    FormattedTextSpecs format
  ) {
    measure(metrics, lines, start, end, target, format);
  }

  public static void getSize(
    FontMetrics metrics,
    SubString[] lines,
    int start,
    int end,
    Dimension target,
    FormattedTextSpecs format
  ) {
    measure(metrics, lines, start, end, target, format);
  }

  public static void getSize(
    FontMetrics metrics,
    StringList lines,
    int start,
    int end,
    Dimension target,
    FormattedTextSpecs format
  ) {
    measure(metrics, lines.toStringArray(), start, end, target, format);
  }

  public static Dimension getAverageSize(
    FontMetrics metrics,
    int rows,
    int columns,
    int xGap,
    int yGap,
    Dimension target
  ) {
    return Dimension.unNull(target).set(
      columns * metrics.getCharWidth('0') + 2 * xGap,
      rows * metrics.getHeight() + 2 * yGap
    );
  }

  public static Point centerText(FontMetrics metrics, String text, int width, int height, Point target) {
    return Point.unNull(target).set((width - widthOf(metrics, text, null)) / 2, (height - metrics.getHeight()) / 2);
  }

  public static Point centerText(FontMetrics metrics, SubString text, int width, int height, Point target) {
    return centerText(metrics, text.toString(), width, height, target);
  }

  /** Shrinks the rectangle to the place that the text takes in it. */
  public static void anchorTextIn(
    FontMetrics metrics,
    Object[] lines,
    Rect area,
    int anchor,
    FormattedTextSpecs format
  ) {
    Rect block = new Rect(measure(metrics, lines, 0, lines.length, null, format));
    anchor(block, area, anchor);
    area.set(block);
  }

  public static void drawImage(Graphics g, IImage image, int options, Rect area, int anchor) {
    Rect place = new Rect(0, 0, image.getWidth(), image.getHeight());
    anchor(place, area, anchor);
    image.draw(g, place.x, place.y, options);
  }

  public static void drawText(Graphics g, FontMetrics metrics, Object[] lines, Rect area, int alignment, int anchor) {
    drawText(g, metrics, lines, area, alignment, anchor, 0, lines.length, null);
  }

  public static void drawText(
    Graphics g,
    FontMetrics metrics,
    Object[] lines,
    Rect area,
    int alignment,
    int anchor,
    int start,
    int end
  ) {
    drawText(g, metrics, lines, area, alignment, anchor, start, end, null);
  }

  public static void drawText(
    Graphics g,
    FontMetrics metrics,
    Object[] lines,
    Rect area,
    int alignment,
    int anchor,
    int start,
    int end,
    FormattedTextSpecs format
  ) {
    end = Math.min(end, lines.length);
    Rect block = new Rect(measure(metrics, lines, start, end, null, format));
    anchor(block, area, anchor);
    drawTextIn(g, metrics, lines, block, alignment, start, end, format);
  }

  protected static void drawTextIn(
    Graphics g,
    FontMetrics metrics,
    Object[] lines,
    Rect area,
    int alignment,
    int start,
    int end,
    FormattedTextSpecs format
  ) {
    g.setFont(metrics.getFont());
    for (int i = start; i < end; i++) {
      if (lines[i] == null) continue;
      int x = area.x + offset(area.width - widthOf(metrics, lines[i], format), alignment, LEFT, RIGHT);
      g.drawFormattedText(lines[i].toString(), x, area.y + (i - start) * metrics.getHeight(), format);
    }
  }

  private static Dimension sizeOf(Object text, FontMetrics metrics) {
    return padded(metrics, text instanceof Object[] ? (Object[]) text : lines(String.valueOf(text)), 0, 0, null);
  }

  public static int getMetricValue(int metric, Object text, FontMetrics metrics) {
    switch (metric & ~METRIC_OPTION_MAKE_SMALLER_ONLY) {
      case METRIC_HEIGHT:
        return metrics.getHeight();
      case METRIC_ASCENT:
        return metrics.getAscent();
      case METRIC_DESCENT:
        return metrics.getDescent();
      case METRIC_WIDTH_OF_TEXT:
        return sizeOf(text, metrics).width;
      case METRIC_HEIGHT_OF_TEXT:
        return sizeOf(text, metrics).height;
      default:
        throw new IllegalArgumentException("Unknown metric " + metric);
    }
  }

  /** The largest size of the font at which the metric is within the limit. */
  public static Font getFontForMetric(int metric, int limit, Object text, FontMetrics metrics) {
    Font font = metrics.getFont();
    int low = 1;
    int high = (metric & METRIC_OPTION_MAKE_SMALLER_ONLY) != 0 ? font.getSize() : 1000;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (getMetricValue(metric, text, metrics.getNewFor(font.changeNameAndSize(null, middle))) <= limit) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return font.changeNameAndSize(null, low);
  }

  public static Font getFontForHeight(int height, FontMetrics metrics) {
    return getFontForMetric(METRIC_HEIGHT, height, null, metrics);
  }

  public static Font fitInto(Dimension size, Object text, FontMetrics metrics) {
    return fitInto(size.width, size.height, text, metrics);
  }

  public static Font fitInto(int width, int height, Object text, FontMetrics metrics) {
    Font tall = getFontForMetric(METRIC_HEIGHT_OF_TEXT, height, text, metrics);
    return getFontForMetric(
      METRIC_WIDTH_OF_TEXT | METRIC_OPTION_MAKE_SMALLER_ONLY,
      width,
      text,
      metrics.getNewFor(tall)
    );
  }

  public static FontMetrics shrinkInto(int width, int height, Object text, FontMetrics metrics, FontMetrics smallest) {
    Font fitted = fitInto(width, height, text, metrics);
    if (fitted.getSize() >= metrics.getFont().getSize()) return metrics;
    return smallest != null && fitted.getSize() <= smallest.getFont().getSize() ? smallest : metrics.getNewFor(fitted);
  }
}
