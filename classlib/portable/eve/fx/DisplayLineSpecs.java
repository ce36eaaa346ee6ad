package eve.fx;

import eve.util.StringList;
import evemaker.screen.Typeface;

/** Breaks a text into lines that fit a width, at spaces. */
public class DisplayLineSpecs {

  public int displayLength;
  public int displayWidth;
  public int flags;
  public FontMetrics fm;
  public FormattedTextSpecs format;
  public int length;
  public char[] source;
  public int start;
  public int widest;
  public int widthOfAll;
  public int widthOfFirst;
  public int widthOfWidest;
  public DisplayLine.WidthProvider widthProvider;

  public DisplayLineSpecs() {}

  public DisplayLineSpecs(String text, FontMetrics metrics, int width) {
    source = text.toCharArray();
    length = source.length;
    fm = metrics;
    displayWidth = width;
  }

  public static int getWidth(DisplayLine line, FontMetrics metrics, int options) {
    return FormattedTextSpecs.getWidthAndPositions(line.line, null, metrics, false);
  }

  /** Measures the line at the start. A word wider than the line stays whole. False when no text is left. */
  protected boolean calculate(int options) {
    if (length <= 0) return false;
    Typeface typeface = fm.getFont().typeface();
    boolean wraps = (options & DisplayLine.SPLIT_NO_WRAP) == 0;
    float across = 0;
    int afterSpace = 0;
    float atSpace = 0;
    flags = 0;
    for (displayLength = 0; displayLength < length; displayLength++) {
      char character = source[start + displayLength];
      if (character == '\n') {
        flags = DisplayLine.ENDS_WITH_NEWLINE;
        break;
      }
      if (character == '\t') {
        int tab = FormattedTextSpecs.getTabWidth(format, fm);
        across = (Math.round(across) / tab + 1) * tab;
      } else if (character != '\r') {
        across += typeface.width(character);
      }
      if (character == ' ' || character == '\t') {
        afterSpace = displayLength + 1;
        atSpace = across;
      } else if (wraps && afterSpace > 0 && Math.round(across) > displayWidth) {
        displayLength = afterSpace;
        across = atSpace;
        break;
      }
    }
    widthOfAll = Math.round(across);
    widthOfWidest = Math.max(widthOfWidest, widthOfAll);
    widest = widthOfWidest;
    return true;
  }

  protected boolean notNativeCalculate(int options) {
    return calculate(options);
  }

  public DisplayLine toDisplayLine(boolean withText, int options) {
    DisplayLine line = new DisplayLine();
    line.line = withText ? new String(source, start, displayLength) : null;
    line.lengthOfLine = displayLength;
    line.flags = flags;
    line.width = widthOfAll;
    line.displayWidth = displayWidth;
    return line;
  }

  public DisplayLine split(int options) {
    DisplayLine first = null;
    DisplayLine last = null;
    int full = displayWidth;
    for (int index = 0, offset = 0; length > 0; index++) {
      if (widthProvider != null) displayWidth = widthProvider.getWidthFor(this, index, offset, last);
      calculate(options);
      DisplayLine line = toDisplayLine(true, options);
      line.prev = last;
      if (last == null) {
        first = line;
        widthOfFirst = line.width;
      } else {
        last.next = line;
      }
      last = line;
      int used = line.trueLength();
      start += used;
      length -= used;
      offset += used;
      displayWidth = full;
    }
    DisplayLine.widest = widest;
    return first;
  }

  public StringList split(boolean wrap, StringList target) {
    if (target == null) target = new StringList();
    for (String line : DisplayLine.toLines(split(wrap ? 0 : DisplayLine.SPLIT_NO_WRAP))) target.add(line);
    return target;
  }
}
