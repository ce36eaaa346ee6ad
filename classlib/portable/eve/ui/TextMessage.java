package eve.ui;

import eve.fx.Dimension;
import eve.fx.DisplayLine;
import eve.fx.Font;
import eve.fx.FontMetrics;

/** A message that wraps to its width, and scrolls. */
public class TextMessage extends MessageArea implements ScrollClient {

  public boolean autoWrap = true;
  protected int lineHeight;
  public int minXScroll = 70;
  protected int numLines;
  protected int widest;

  private static final int PREFERRED_WIDTH = 200;

  {
    alignment = LEFT;
    anchor = NORTHWEST;
  }

  public TextMessage(int rows, int columns) {
    super(rows, columns);
  }

  public TextMessage(String text) {
    super(text);
  }

  public String[] splitLines() {
    return splitLines((width > 0 ? width : PREFERRED_WIDTH) - 2 * spacing, getFontMetrics());
  }

  public String[] splitLines(int room, FontMetrics metrics) {
    String[] split =
      autoWrap && room > 0 ? DisplayLine.toLines(DisplayLine.split(text, metrics, room, 0)) : Painter.lines(text);
    numLines = split.length;
    widest = Painter.widest(metrics, split);
    lineHeight = metrics.getHeight();
    return split;
  }

  protected void calculateSizes() {
    super.calculateSizes();
    if (columns > 0 || !autoWrap) return;
    Dimension given = (Dimension) getTag(TAG_PREFERREDSIZE, null);
    preferredWidth = given != null && given.width > 0 ? given.width : PREFERRED_WIDTH;
    if (rows <= 0) {
      preferredHeight = splitLines(preferredWidth - 2 * spacing, getFontMetrics()).length * lineHeight + 2 * spacing;
    }
  }

  public void setText(String text) {
    startLine = xPos = 0;
    super.setText(text);
    if (ss != null) ss.checkScrolls();
  }

  public void update() {
    setText(text);
  }

  public boolean willFitIn(String message, int room) {
    return Painter.widest(getFontMetrics(), Painter.lines(message)) + 2 * spacing <= room;
  }

  public boolean fitToScreen(String message) {
    int room = (Gui.getScreenSize().width * 3) / 4;
    boolean fits = willFitIn(message, room);
    text = message;
    setPreferredSize(fits ? Painter.widest(getFontMetrics(), Painter.lines(message)) + 2 * spacing + 1 : room, -1);
    return fits;
  }

  /** Returns a plain area if the message fits the screen as it is, or else this control in a scrolling panel. */
  public Control tryMessageArea(Control parent, Font messageFont, String message, MessageArea area) {
    font = messageFont != null || parent == null ? messageFont : parent.getFont();
    if (!fitToScreen(message)) return new VerticalScrollPanel(this);
    MessageArea plain = area != null ? area : new MessageArea("");
    plain.setFont(font).setText(message);
    return plain;
  }

  public ScrollablePanel getScrollablePanel() {
    return new ScrollBarPanel(this);
  }

  public int getActual(int which) {
    splitLines();
    return which == Horizontal ? widest : numLines;
  }

  public int getVisible(int which, int forSize) {
    return which == Horizontal ? forSize - 2 * spacing : (forSize - 2 * spacing) / getFontMetrics().getHeight();
  }

  public int getCurrent(int which) {
    return which == Horizontal ? xPos : startLine;
  }

  public boolean needScrollBar(int which, int forSize) {
    return !(which == Horizontal && autoWrap) && getVisible(which, forSize) < getActual(which);
  }

  public boolean canGo(int which, int direction, int position) {
    return ScrollablePanel.canGo(this, which, direction, position);
  }

  public void doScroll(int which, int action, int value) {
    int position = ScrollablePanel.scrolled(this, which, action, value, which == Horizontal ? minXScroll : 1);
    if (which == Horizontal) {
      xPos = position;
    } else {
      startLine = position;
    }
    repaintNow();
    if (ss != null) ss.updateScroll(which);
  }
}
