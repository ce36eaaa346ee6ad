package eve.fx;

/** Tab stops, and the positions of one line's characters while it is formatted. */
public class FormattedTextSpecs {

  public static int LINE_FLAG_CANCEL_ALIGNMENTS = 1;
  public Color backgroundColor;
  public int[] calculatedPositions;
  public char[] charsToDraw;
  public int displayLineHeight;
  public int displayLineWidth;
  public int extraSpaceUsed;
  public int firstCharPosition;
  public boolean isFormatted;
  public int leftMargin;
  public int lineFlags;
  public FontMetrics metrics;
  public int numCharsToDraw;
  public int options;
  public int rightMargin;
  public int tabCharacterWidth = 8;
  public int tabPixelWidth;

  public static int getTabWidth(FormattedTextSpecs format, FontMetrics metrics) {
    if (format != null && format.tabPixelWidth > 0) return format.tabPixelWidth;
    return Math.max(1, (format == null ? 8 : format.tabCharacterWidth) * metrics.getCharWidth('X'));
  }

  public static int getWidthAndPositions(
    String text,
    FormattedTextSpecs format,
    FontMetrics metrics,
    boolean keepPositions
  ) {
    return getWidthAndPositions(text.toCharArray(), 0, text.length(), format, metrics, keepPositions);
  }

  public static int getWidthAndPositions(
    char[] text,
    int start,
    int length,
    FormattedTextSpecs format,
    FontMetrics metrics,
    boolean keepPositions
  ) {
    boolean keep = keepPositions && format != null;
    int[] ends = metrics.getFormattedTextPositions(
      text,
      start,
      length,
      format,
      keep ? format.calculatedPositions : null
    );
    if (keep) format.calculatedPositions = ends;
    return length == 0 ? 0 : ends[length - 1];
  }

  private int startOf(int index) {
    return index <= 0 || calculatedPositions.length == 0
      ? 0
      : calculatedPositions[Math.min(index, calculatedPositions.length) - 1];
  }

  public int widthOf(int start, int length) {
    return startOf(start + length) - startOf(start);
  }

  protected int[] adjustPositions(int from, int shift) {
    for (int i = Math.max(from, 0); i < calculatedPositions.length; i++) calculatedPositions[i] += shift;
    return calculatedPositions;
  }

  /** Widens the character at the index. */
  public int[] insertSpace(int index, int width) {
    return adjustPositions(index, width);
  }

  /** Replaces the ends of some characters by ones measured from the first of them, and moves the rest along. */
  public int[] changeAndAdjustPositions(int[] ends, int start, int length) {
    length = Math.min(length, calculatedPositions.length - start);
    if (length <= 0) return calculatedPositions;
    int left = startOf(start);
    int growth = ends[length - 1] - widthOf(start, length);
    for (int i = 0; i < length; i++) calculatedPositions[start + i] = left + ends[i];
    return adjustPositions(start + length, growth);
  }
}
