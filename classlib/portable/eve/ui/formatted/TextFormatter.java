package eve.ui.formatted;

import eve.data.DataObject;
import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.DisplayLine;
import eve.fx.Font;
import eve.fx.FontMetrics;
import eve.fx.FormattedTextSpecs;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.ui.Control;
import eve.ui.TextPad;
import eve.util.Range;
import evemaker.ui.Theme;
import java.util.Arrays;

/** The look of a stretch of text, or an image in it. */
public class TextFormatter extends DataObject {

  public static final int FONT_CHANGE = 0x8000;
  public static final int FONT_FREEZE = 0x10000;
  public static final int LINE_ADD_FIRST_LINE_HEADER = 8;
  public static final int LINE_ALIGN_NOW = 128;
  public static final int LINE_BACKGROUND_COLOR_CHANGE = 0x200;
  public static final int LINE_CANCEL_ALIGNMENTS = 0x100;
  public static final int LINE_CENTERED = 1;
  public static final int LINE_DRAW_RULE = 64;
  public static final int LINE_HEADER_RIGHT_ALIGN = 32;
  public static final int LINE_LEFT_MARGIN_SHIFT_IS_CHARACTERS = 16;
  public static final int LINE_RESPLIT = 4;
  public static final int LINE_RIGHT_ALIGNED = 2;

  public Color backgroundColor;
  public Color color;
  public int cursor;
  public Object data;
  /** The last character on the last line, or -1 for all of it. */
  public int endCharacter;
  public int fontFlags;
  public String fontName;
  public int fontSize;
  public int fontSizeChange;
  public IImage image;
  public String label;
  public int leftMarginShift;
  public int lineFlags;
  public boolean notUsed;
  public int numLines;
  public int startCharacter;
  public int startLine;
  public Object toolTip;
  public int borderWidth;
  public int hSpace;
  /** Where the image was last drawn. */
  public int imageChar;
  public int imageLine;
  public int imageX;
  public int imageY;
  /** Takes the place of the name, the size and the style. */
  public Font newFont;
  public int vSpace;

  private static final int STYLES = 0xff;

  TextFormatter() {}

  public TextFormatter(int line, int character, int length) {
    place(line, character, length);
  }

  public TextFormatter(int line, int lineCount, int fontFlags, int lineFlags) {
    this(line, 0, 0, fontFlags, lineFlags);
    numLines = lineCount;
  }

  public TextFormatter(int line, int character, int length, int fontFlags, int lineFlags) {
    place(line, character, length);
    this.fontFlags = fontFlags;
    this.lineFlags = lineFlags;
  }

  final void place(int line, int character, int length) {
    startLine = line;
    numLines = 1;
    startCharacter = character;
    endCharacter = character + length - 1;
  }

  final boolean covers(int line) {
    return !notUsed && line >= startLine && line < startLine + numLines;
  }

  /** Null for a line that is not formatted. */
  public Range getCharRange(int line, DisplayLine content, Range destination) {
    if (!covers(line)) return null;
    int last = content.length() - 1;
    return (destination == null ? new Range() : destination).set(
      line == startLine ? startCharacter : 0,
      endCharacter >= 0 && line == startLine + numLines - 1 ? Math.min(endCharacter, last) : last
    );
  }

  public String rangeToString() {
    int lastLine = startLine + numLines - 1;
    return endCharacter < 0
      ? startLine + "->" + lastLine
      : "(" + startLine + "," + startCharacter + ")->(" + lastLine + "," + endCharacter + ")";
  }

  public Object getToolTip() {
    return toolTip;
  }

  public Font getFont(Font base, int options) {
    if ((fontFlags & FONT_CHANGE) == 0) return base;
    if (newFont != null) return newFont;
    return new Font(
      fontName == null ? base.getName() : fontName,
      base.getStyle() | (fontFlags & STYLES),
      (fontSize > 0 ? fontSize : base.getSize()) + fontSizeChange
    );
  }

  protected FontMetrics getFontMetrics(TextPad pad, FontMetrics base) {
    return (fontFlags & FONT_CHANGE) == 0 ? base : pad.getFontMetrics(getFont(base.getFont(), 0));
  }

  public static IImage getBrokenImage() {
    return Control.loadImage("eve/cross.png");
  }

  public static IImage getUnknownImage() {
    return Control.loadImage("eve/imagesmall.png");
  }

  /** The image is shrunk to the line's height, which never changes. */
  private Dimension imageSize(FormattedTextSpecs specs) {
    int height = Math.max(1, Math.min(image.getHeight(), specs.displayLineHeight - 2 * (vSpace + borderWidth)));
    return new Dimension((image.getWidth() * height) / Math.max(1, image.getHeight()), height);
  }

  private int imageRoom(FormattedTextSpecs specs) {
    return imageSize(specs).width + 2 * (hSpace + borderWidth);
  }

  /** The x is measured from the start of the line. */
  public boolean isOnImage(TextPad pad, int x, FormattedTextSpecs specs) {
    return image != null && x >= imageX && x < imageX + imageSize(specs).width;
  }

  public void repaint(TextPad pad, Graphics g) {
    for (int line = startLine; line < startLine + numLines; line++) pad.paintLine(g, line);
  }

  /** The image stands before the formatter's first character. */
  private void drawImage(int line, FormattedTextSpecs specs, Graphics g) {
    Dimension size = imageSize(specs);
    imageLine = line;
    imageChar = startCharacter;
    imageX =
      specs.firstCharPosition +
      specs.leftMargin +
      specs.widthOf(0, startCharacter) -
      imageRoom(specs) +
      hSpace +
      borderWidth;
    imageY = (specs.displayLineHeight - size.height) / 2;
    if (borderWidth > 0) g.fillRect(
      imageX - borderWidth,
      imageY - borderWidth,
      size.width + 2 * borderWidth,
      size.height + 2 * borderWidth
    );
    image.draw(g, imageX, imageY, size.width, size.height, 0);
  }

  protected void applySpecialFormat(TextPad pad, int line, DisplayLine content, FormattedTextSpecs specs) {
    boolean inCharacters = (lineFlags & LINE_LEFT_MARGIN_SHIFT_IS_CHARACTERS) != 0;
    specs.leftMargin += leftMarginShift * (inCharacters ? specs.metrics.getCharWidth('X') : 1);
    if ((lineFlags & LINE_BACKGROUND_COLOR_CHANGE) != 0) specs.backgroundColor = backgroundColor;
    if ((lineFlags & LINE_CANCEL_ALIGNMENTS) != 0) specs.lineFlags |= FormattedTextSpecs.LINE_FLAG_CANCEL_ALIGNMENTS;
    if (image != null && line == startLine && startCharacter == 0) specs.leftMargin += imageRoom(specs);
    if (image != null && line == startLine && startCharacter > 0) specs.insertSpace(
      startCharacter - 1,
      imageRoom(specs)
    );
    Range range = getCharRange(line, content, null);
    if ((fontFlags & FONT_CHANGE) == 0 || range == null || range.last < range.first) return;
    String part = content.line.substring(range.first, range.last + 1);
    int[] ends = getFontMetrics(pad, specs.metrics).getFormattedTextPositions(part, specs, null);
    specs.changeAndAdjustPositions(ends, range.first, part.length());
  }

  protected void drawSpecialFormat(
    TextPad pad,
    int line,
    DisplayLine content,
    FormattedTextSpecs specs,
    Graphics g,
    Color background
  ) {
    if (color != null) g.setColor(color);
    if (image != null && line == startLine) drawImage(line, specs, g);
    if ((lineFlags & LINE_DRAW_RULE) != 0) {
      g.fillRect(specs.leftMargin, specs.displayLineHeight / 2, specs.displayLineWidth - specs.leftMargin, 1);
    }
    Range range = getCharRange(line, content, null);
    boolean marked = backgroundColor != null && (lineFlags & LINE_BACKGROUND_COLOR_CHANGE) == 0;
    if (range == null || ((fontFlags & FONT_CHANGE) == 0 && color == null && !marked)) return;
    FontMetrics metrics = getFontMetrics(pad, specs.metrics);
    Color ink = color != null ? color : pad.getForeground();
    g.setFont(metrics.getFont());
    for (int at = range.first; at <= range.last; at++) {
      int first = at;
      // A later formatter has blanked the characters that it drew.
      while (at <= range.last && specs.charsToDraw[at] >= ' ') at++;
      if (at == first) continue;
      int x = specs.firstCharPosition + specs.leftMargin + specs.widthOf(0, first);
      if (marked) Theme.fill(g, x, 0, specs.widthOf(first, at - first), specs.displayLineHeight, backgroundColor);
      g.setColor(ink);
      g.drawText(specs.charsToDraw, first, at - first, x, specs.metrics.getAscent() - metrics.getAscent());
      Arrays.fill(specs.charsToDraw, first, at, '\0');
    }
  }
}
