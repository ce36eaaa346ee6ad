package eve.ui;

import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.DisplayLine;
import eve.fx.FontMetrics;
import eve.fx.FormattedTextSpecs;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.ui.event.KeyEvent;
import eve.util.LinkedListElement;
import evemaker.ui.Theme;

/** Text of several lines, wrapped to the control's width. A point in the text has the character in x and the line in y. */
public class TextPad extends EditControl implements ScrollClient, Selectable {

  public static final int STATE_AUTOTAB = 2;
  public static final int STATE_OVERWRITE = 1;

  public boolean allowOverwrite = true;
  public IImage backgroundImage;
  public int charWidth = 10;
  public boolean disableCursor;
  public boolean disableTextChanges;
  public boolean dontWantPopup;
  public int extraLineSpacing;
  public int forcedActualWidth;
  public FormattedTextSpecs format = new FormattedTextSpecs();
  public int inputState;
  public int leftMargin;
  protected int lineHeight;
  protected DisplayLine lines;
  public int minXScroll = 30;
  public int minYScroll = 80;
  protected int numLines;
  public int rightMargin;
  public boolean selectAllOnFocus;
  public int spacing = 4;
  public boolean wantReturn = true;
  public boolean wrapToScreenSize = true;
  protected boolean amScrolling;

  private static final int LINE_GAP = 2;
  private static final int CARET_ROOM = 4;

  private final TextEditing editing = new TextEditing() {
    String text() {
      return text;
    }

    boolean store(String changed) {
      text = changed;
      rewrap();
      return true;
    }

    void caretMoved() {
      fix();
      repaintNow();
    }
  };
  private volatile PadLines index = new PadLines(null);
  private int topLine;
  private int leftPosition;
  private int wrappedWidth = Integer.MIN_VALUE;

  public TextPad() {
    this(5, 20);
  }

  public TextPad(String text) {
    this();
    this.text = oldText = text == null ? "" : text;
  }

  public TextPad(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    borderStyle = GuiStyle.inputEdge;
    modify(KeepSIP, 0);
  }

  public Control setAsStaticDisplay(boolean selectable) {
    disableTextChanges = true;
    modify(DisplayOnly, 0);
    set(NoFocus, !selectable);
    disableCursor = dontWantPopup = !selectable;
    return this;
  }

  public ScrollablePanel getScrollablePanel() {
    return new ScrollBarPanel(this);
  }

  // The text and its lines

  public String getText() {
    return text;
  }

  public void setText(String text) {
    this.text = oldText = text == null ? "" : text.replace("\r\n", "\n");
    editing.caret = editing.anchor = topLine = leftPosition = 0;
    update();
  }

  public void appendText(String more, boolean scrollToEnd) {
    boolean unchanged = !hasChanged();
    text += more.replace("\r\n", "\n");
    if (unchanged) oldText = text;
    rewrap();
    if (scrollToEnd) {
      editing.moveTo(text.length(), false);
    } else {
      repaintNow();
    }
  }

  public void update() {
    update(true);
  }

  public void update(boolean repaint) {
    rewrap();
    if (repaint) repaintNow();
  }

  private void rewrap() {
    boolean locked = Painter.lock();
    try {
      wrappedWidth = getAvailableWidth();
      splitLines(wrappedWidth);
      displayLinesChanged();
    } finally {
      Painter.unlock(locked);
    }
    checkScrolls();
  }

  protected void splitLines(int room) {
    lines = splitLines(text, room, getFontMetrics(), format);
    displayLinesChanged();
  }

  public DisplayLine splitLines(String source, int room, FontMetrics metrics, FormattedTextSpecs specs) {
    return DisplayLine.split(
      source,
      metrics,
      Math.max(1, room),
      room <= 0 || (!wrapToScreenSize && forcedActualWidth <= 0) ? DisplayLine.SPLIT_NO_WRAP : 0,
      specs
    );
  }

  public DisplayLine splitLines(
    String source,
    DisplayLine.WidthProvider widths,
    FontMetrics metrics,
    FormattedTextSpecs specs
  ) {
    return DisplayLine.split(source, metrics, getAvailableWidth(), 0, specs, widths);
  }

  /** Must follow any change that a subclass makes to the chain of lines. */
  public void displayLinesChanged() {
    index = new PadLines(lines);
    numLines = index.count();
    lineHeight = getLineHeight();
  }

  private PadLines index() {
    if (lines == null) rewrap();
    return index;
  }

  public int getNumLines() {
    return index().count();
  }

  public DisplayLine getLine(int line) {
    return index().get(line);
  }

  protected DisplayLine getLine() {
    return getLine(getCursorPosition().y);
  }

  public String getLineAt(int line) {
    return getLineAt(line, true);
  }

  public String getLineAt(int line, boolean withBreak) {
    DisplayLine found = getLine(line);
    return found == null
      ? null
      : withBreak && (found.flags & DisplayLine.ENDS_WITH_NEWLINE) != 0
        ? found.line + "\n"
        : found.line;
  }

  public int getLineLength(int line, boolean withBreak) {
    DisplayLine found = getLine(line);
    return found == null ? 0 : withBreak ? found.trueLength() : found.length();
  }

  public String[] getLines() {
    return Painter.lines(text);
  }

  public Dimension getIndexLocation(int position, Dimension destination) {
    Point at = index().locate(position);
    return Dimension.unNull(destination).set(at.x, at.y);
  }

  public int getTrueCharIndex(int line, int character) {
    return index().positionOf(character, line);
  }

  public int getTrueCharIndex(Point at) {
    return getTrueCharIndex(at.y, at.x);
  }

  /** Puts a chain of lines in the place of those from first to last. */
  public void replaceDisplayLines(DisplayLine first, DisplayLine last, DisplayLine replacement) {
    DisplayLine before = (DisplayLine) first.prev;
    DisplayLine after = last == null ? null : (DisplayLine) last.next;
    link(before, replacement == null ? after : replacement);
    if (replacement != null) link(PadLines.last(replacement), after);
    displayLinesChanged();
  }

  private void link(DisplayLine before, DisplayLine after) {
    if (before == null) {
      lines = after;
    } else {
      before.next = after;
    }
    if (after != null) after.prev = before;
  }

  protected void replaceLines(DisplayLine first, int count, DisplayLine replacement) {
    replaceDisplayLines(first, (DisplayLine) LinkedListElement.getNext(first, count - 1), replacement);
  }

  public void removeDisplayLine(DisplayLine line) {
    replaceDisplayLines(line, line, null);
  }

  /** Inserts a chain before a line, or with null at the end. */
  public void addDisplayLines(DisplayLine added, DisplayLine before) {
    DisplayLine end = PadLines.last(added);
    link(before == null ? PadLines.last(lines) : (DisplayLine) before.prev, added);
    link(end, before);
    displayLinesChanged();
  }

  public DisplayLine addDisplayLine(String content, DisplayLine before) {
    DisplayLine added = DisplayLine.getBlankLines(1, true);
    added.line = content;
    added.lengthOfLine = content.length();
    added.displayWidth = getAvailableWidth();
    addDisplayLines(added, before);
    return added;
  }

  /** Moves the end of a line, from a character on, to a new line, which is returned. */
  public DisplayLine breakLineBefore(DisplayLine line, int character) {
    if (character <= 0 || character > line.length()) return line;
    DisplayLine rest = new DisplayLine();
    rest.line = line.line.substring(character);
    rest.lengthOfLine = rest.line.length();
    rest.flags = line.flags;
    rest.displayWidth = line.displayWidth;
    line.line = line.line.substring(0, character);
    line.lengthOfLine = character;
    line.flags = 0;
    addDisplayLines(rest, (DisplayLine) line.next);
    return rest;
  }

  /** Makes room beside a line with blank lines that are no part of the text, and returns how many were added. */
  public int ensureBlankLines(DisplayLine line, int wanted, boolean below) {
    DisplayLine neighbour = (DisplayLine) (below ? line.next : line.prev);
    int missing = wanted - (neighbour == null ? 0 : neighbour.countBlankLines(below));
    for (int i = 0; i < missing; i++) {
      DisplayLine blank = DisplayLine.getBlankLines(1, false);
      blank.flags = below ? DisplayLine.PROVIDES_SPACE_BELOW_LINE : DisplayLine.PROVIDES_SPACE_ABOVE_LINE;
      blank.displayWidth = line.displayWidth;
      addDisplayLines(blank, below ? (DisplayLine) line.next : line);
    }
    return Math.max(0, missing);
  }

  /** Wraps some lines anew, in place, and returns the first of the new ones. */
  public DisplayLine resplit(
    DisplayLine first,
    int count,
    int room,
    DisplayLine.WidthProvider widths,
    FontMetrics metrics,
    String replacement
  ) {
    DisplayLine last = (DisplayLine) LinkedListElement.getNext(first, Math.max(1, count) - 1);
    if (last == null) last = PadLines.last(first);
    String source = replacement != null ? replacement : DisplayLine.concatenate(first, last);
    boolean endsParagraph = source.endsWith("\n");
    DisplayLine made = DisplayLine.split(
      endsParagraph ? source.substring(0, source.length() - 1) : source,
      metrics == null ? getFontMetrics() : metrics,
      Math.max(1, room > 0 ? room : getAvailableWidth()),
      0,
      format,
      widths
    );
    if (endsParagraph) PadLines.last(made).flags |= DisplayLine.ENDS_WITH_NEWLINE;
    replaceDisplayLines(first, last, made);
    return made;
  }

  // Geometry

  protected void calculateSizes() {
    Dimension size = calculateTextSize(columns, rows, null);
    charWidth = getFontMetrics().getCharWidth('X');
    preferredWidth = size.width + 2 * spacing;
    preferredHeight = rows * getLineHeight() + 2 * spacing;
  }

  public void resizeTo(int width, int height) {
    super.resizeTo(width, height);
    if (wrappedWidth != getAvailableWidth() || lineHeight != getLineHeight()) rewrap();
    topLine = Math.max(0, Math.min(topLine, getNumLines() - getScreenRows()));
  }

  public int getAvailableWidth() {
    return (forcedActualWidth > 0 ? forcedActualWidth : width) - 2 * spacing - CARET_ROOM - leftMargin - rightMargin;
  }

  public int getTextWidth() {
    return index().widest(getFontMetrics(), format);
  }

  public int getLineHeight() {
    return getFontMetrics().getHeight() + LINE_GAP + extraLineSpacing;
  }

  public int getBaselineHeight() {
    return getFontMetrics().getAscent();
  }

  public int getScreenRows() {
    return getVisible(Vertical, height);
  }

  public int getTopLine() {
    return topLine;
  }

  public int getLeftPosition() {
    return leftPosition;
  }

  private int lineLeft() {
    return spacing + leftMargin - leftPosition;
  }

  private int lineTop(int line) {
    return spacing + (line - topLine) * getLineHeight();
  }

  private static int xOf(FormattedTextSpecs specs, int character) {
    return specs.firstCharPosition + specs.leftMargin + specs.widthOf(0, character);
  }

  protected FormattedTextSpecs getTextPositions(int line, DisplayLine content) {
    return getTextPositions(line, content, null, null, true);
  }

  public FormattedTextSpecs getTextPositions(
    int line,
    DisplayLine content,
    FormattedTextSpecs destination,
    int[] positions,
    boolean applyFormats
  ) {
    FormattedTextSpecs specs = destination == null ? new FormattedTextSpecs() : destination;
    specs.metrics = getFontMetrics();
    specs.tabCharacterWidth = format.tabCharacterWidth;
    specs.tabPixelWidth = format.tabPixelWidth;
    specs.firstCharPosition = specs.leftMargin = specs.rightMargin = specs.extraSpaceUsed = specs.lineFlags = 0;
    specs.backgroundColor = null;
    specs.displayLineWidth = getAvailableWidth() + CARET_ROOM;
    specs.displayLineHeight = getLineHeight();
    specs.calculatedPositions = specs.metrics.getFormattedTextPositions(content.line, specs, positions);
    int count = applyFormats ? getSpecialFormatCount(line, content) : 0;
    specs.isFormatted = count > 0;
    for (int i = 0; i < count; i++) applySpecialFormat(i, line, content, specs);
    return specs;
  }

  protected int getSpecialFormatCount(int line, DisplayLine content) {
    return 0;
  }

  /** A hook: moves the characters of a line, for one of its formats. */
  protected void applySpecialFormat(int which, int line, DisplayLine content, FormattedTextSpecs specs) {}

  /** A hook: draws one format of a line, and blanks in charsToDraw what it has drawn. The origin is the line's corner. */
  protected void drawSpecialFormat(
    int which,
    int line,
    DisplayLine content,
    FormattedTextSpecs specs,
    Graphics g,
    Color background
  ) {}

  protected boolean getCharRect(int character, int line, Rect destination) {
    DisplayLine content = getLine(line);
    if (content == null) return false;
    FormattedTextSpecs specs = getTextPositions(line, content);
    int at = Math.min(character, content.length());
    destination.set(
      lineLeft() + xOf(specs, at),
      lineTop(line),
      at < content.length() ? specs.widthOf(at, 1) : 0,
      getLineHeight()
    );
    return true;
  }

  protected boolean getCursorRect(int character, int line, Rect destination) {
    boolean found = getCharRect(character, line, destination);
    destination.width = 1;
    return found;
  }

  public Point getCharAt(Point point) {
    return getCharAt(point, false, false);
  }

  /** Null where there is no character, unless the nearest line, or the nearest gap between characters, will do. */
  public Point getCharAt(Point point, boolean nearestGap, boolean nearestLine) {
    int line = topLine + Math.floorDiv(point.y - spacing, getLineHeight());
    if (nearestLine) line = Math.max(0, Math.min(line, getNumLines() - 1));
    DisplayLine content = getLine(line);
    if (content == null) return null;
    FormattedTextSpecs specs = getTextPositions(line, content);
    int x = point.x - lineLeft();
    int at = 0;
    while (
      at < content.length() && x >= (nearestGap ? (xOf(specs, at) + xOf(specs, at + 1)) / 2 : xOf(specs, at + 1))
    ) {
      at++;
    }
    if (nearestGap && at == content.trueLength() && at > 0 && content.next != null) at--;
    return nearestGap || (at < content.length() && x >= xOf(specs, 0)) ? new Point(at, line) : null;
  }

  protected Point getPenChar(Point point) {
    return getCharAt(point, true, true);
  }

  // Scrolling

  public int getActual(int which) {
    return which == Vertical
      ? getNumLines()
      : forcedActualWidth > 0
        ? forcedActualWidth
        : wrapToScreenSize
          ? 0
          : getTextWidth() + 2 * spacing + CARET_ROOM + leftMargin + rightMargin;
  }

  public int getVisible(int which, int forSize) {
    return which == Vertical ? Math.max(1, (forSize - 2 * spacing + LINE_GAP) / getLineHeight()) : forSize;
  }

  public int getCurrent(int which) {
    return which == Vertical ? topLine : leftPosition;
  }

  public boolean needScrollBar(int which, int forSize) {
    return getVisible(which, forSize) < getActual(which);
  }

  public boolean canGo(int which, int direction, int position) {
    return ScrollablePanel.canGo(this, which, direction, position);
  }

  public void doScroll(int which, int action, int value) {
    if (which == Vertical) {
      topLine = ScrollablePanel.scrolled(this, which, action, value, 1);
    } else {
      leftPosition = ScrollablePanel.scrolled(this, which, action, value, minXScroll);
    }
    amScrolling = true;
    repaintNow();
    amScrolling = false;
    updateScrolls();
  }

  public void scrollTo(int line, boolean repaint) {
    topLine = ScrollablePanel.scrolled(this, Vertical, TrackTo, line, 1);
    if (repaint) repaintNow();
    updateScrolls();
  }

  public void checkScrolls() {
    if (ss != null) ss.checkScrolls();
  }

  protected void updateScrolls() {
    if (ss == null) return;
    ss.updateScroll(Vertical);
    ss.updateScroll(Horizontal);
  }

  /** Brings the caret into view, and says whether that scrolled. */
  protected boolean fix() {
    if (height <= 0) return false;
    Point caret = getCursorPosition();
    int top = Math.max(
      0,
      Math.min(Math.min(caret.y, getNumLines() - getScreenRows()), Math.max(topLine, caret.y - getScreenRows() + 1))
    );
    Rect place = new Rect();
    getCursorRect(caret.x, caret.y, place);
    int left =
      getActual(Horizontal) <= width
        ? 0
        : Math.max(
            0,
            leftPosition + Math.min(0, place.x - spacing - leftMargin) + Math.max(0, place.x + spacing + 1 - width)
          );
    if (top == topLine && left == leftPosition) return false;
    topLine = top;
    leftPosition = left;
    updateScrolls();
    return true;
  }

  /** Where the text is scrolled to and what is selected, for setState. */
  public Object getState() {
    return new int[] { topLine, leftPosition, editing.anchor, editing.caret };
  }

  public boolean setState(Object state) {
    if (!(state instanceof int[])) return false;
    int[] saved = (int[]) state;
    editing.select(saved[2], saved[3]);
    leftPosition = saved[1];
    scrollTo(saved[0], true);
    return true;
  }

  // The caret and the selection

  public Point getCursorPosition() {
    return index().locate(editing.caret);
  }

  public boolean newCursorPos(int character, int line, boolean extend) {
    return newCursorPos(character, line, extend, true);
  }

  public boolean newCursorPos(int character, int line, boolean extend, boolean repaint) {
    int before = editing.caret;
    editing.moveTo(getTrueCharIndex(line, character), extend);
    return before != editing.caret;
  }

  public boolean setSelectionRange(int from, int length) {
    editing.select(from, from + length);
    return hasSelection();
  }

  public boolean setSelectionRange(int fromCharacter, int fromLine, int toCharacter, int toLine) {
    int from = getTrueCharIndex(fromLine, fromCharacter);
    return setSelectionRange(from, getTrueCharIndex(toLine, toCharacter) - from);
  }

  public Rect getSelectionRange() {
    if (!hasSelection()) return null;
    Point from = index().locate(editing.start());
    Point to = index().locate(editing.end());
    return new Rect(from.x, from.y, to.x - from.x, to.y - from.y);
  }

  public void selectAll() {
    editing.select(0, text.length());
  }

  public boolean hasSelection() {
    return editing.hasSelection();
  }

  public Object getSelection() {
    return editing.selection();
  }

  public boolean noSelection() {
    boolean had = hasSelection();
    editing.anchor = editing.caret;
    if (had) repaintNow();
    return had;
  }

  public void clearSelection() {
    noSelection();
  }

  protected boolean removeSelection() {
    return editing.replace("");
  }

  public boolean deleteSelection() {
    return removeSelection();
  }

  public boolean replaceSelection(Object replacement) {
    return editing.replace(replacement == null ? "" : replacement.toString().replace("\r\n", "\n"));
  }

  int caretIndex() {
    return editing.caret;
  }

  boolean placeOfCharacter(int position, Rect destination) {
    Point at = index().locate(position);
    return getCharRect(at.x, at.y, destination);
  }

  protected void setNativeInputFlags(TextInputParameters parameters) {
    super.setNativeInputFlags(parameters);
    parameters.textRows = rows;
    parameters.flags |=
      TextInputParameters.FLAG_MULTILINE |
      (wantReturn ? TextInputParameters.FLAG_WANT_RETURN : 0) |
      (wrapToScreenSize ? TextInputParameters.FLAG_AUTO_WRAP : 0);
  }

  /** Takes the text from the lines, after a subclass has changed those. */
  protected void fixText() {
    text = DisplayLine.concatenate(lines, PadLines.last(lines));
    displayLinesChanged();
  }

  public boolean canEdit() {
    return !disableTextChanges && super.canEdit();
  }

  // Painting

  public void doPaint(Graphics g, Rect area) {
    getColors(inFocus, getModifiers(true));
    Theme.fill(g, 0, 0, width, height, colors[PAPER]);
    if (backgroundImage != null) {
      backgroundImage.draw(g, (width - backgroundImage.getWidth()) / 2, (height - backgroundImage.getHeight()) / 2, 0);
    }
    doPaintData(g, area);
    if ((borderStyle & BDR_NOBORDER) == 0) {
      Theme.frame(g, 0, 0, width, height, inFocus && canEdit() ? Theme.ACCENT : Theme.BORDER);
    }
  }

  protected void doPaintData(Graphics g) {
    doPaintData(g, getDim(null));
  }

  protected void doPaintData(Graphics g, Rect area) {
    for (int line = topLine; line < getNumLines() && lineTop(line) < area.y + area.height; line++) {
      if (lineTop(line + 1) > area.y) paintLine(g, line);
    }
    paintCursor(g);
    paintConditionalChar(g, inFocus);
  }

  public void paintLines(int first, int last) {
    repaintNow(null, new Rect(0, lineTop(first), width, (last - first + 1) * getLineHeight()));
  }

  protected void paintLinesFrom(int first) {
    paintLines(first, topLine + getScreenRows());
  }

  public void paintLine(Graphics g, int line) {
    paintLine(g, line, getLine(line));
  }

  public void paintLine(Graphics g, int line, DisplayLine content) {
    if (g == null) {
      paintLines(line, line);
      return;
    }
    if (content == null) return;
    if (colors[PAPER] == null) getColors(inFocus, getModifiers(true));
    FormattedTextSpecs specs = getTextPositions(line, content);
    int left = lineLeft();
    int top = lineTop(line);
    int high = getLineHeight();
    Rect clip = g.reduceClip(1, top, width - 2, high, new Rect());
    g.translate(left, top);
    try {
      Color paper = specs.backgroundColor != null ? specs.backgroundColor : colors[PAPER];
      if (backgroundImage == null || specs.backgroundColor != null) {
        Theme.fill(g, 0, 0, specs.displayLineWidth, high, paper);
      }
      int start = index.positionOf(0, line);
      int from = Math.max(0, editing.start() - start);
      int to = Math.min(content.trueLength(), editing.end() - start);
      if (from < to) {
        Theme.fill(
          g,
          xOf(specs, from),
          0,
          xOf(specs, Math.min(to, content.length())) - xOf(specs, from) + (to > content.length() ? CARET_ROOM : 0),
          high,
          colors[SELECTED_PAPER]
        );
      }
      specs.charsToDraw = content.line.toCharArray();
      specs.numCharsToDraw = specs.charsToDraw.length;
      for (int i = getSpecialFormatCount(line, content) - 1; i >= 0; i--) {
        g.setFont(getFont());
        g.setColor(colors[INK]);
        drawSpecialFormat(i, line, content, specs, g, paper);
      }
      g.setFont(getFont());
      g.setColor(colors[INK]);
      drawRuns(g, specs);
    } finally {
      g.translate(-left, -top);
      g.restoreClip(clip);
    }
  }

  /** Draws the characters that no format has taken, in runs that lie where the font alone would put them. */
  private static void drawRuns(Graphics g, FormattedTextSpecs specs) {
    char[] chars = specs.charsToDraw;
    int first = 0;
    for (int i = 0; i < specs.numCharsToDraw; i++) {
      boolean skipped = chars[i] < ' ';
      boolean ends =
        skipped ||
        i + 1 == specs.numCharsToDraw ||
        Math.abs(specs.widthOf(i, 1) - specs.metrics.getCharWidth(chars[i])) > 1;
      if (!ends) continue;
      int length = i - first + (skipped ? 0 : 1);
      if (length > 0) g.drawText(chars, first, length, xOf(specs, first), 0);
      first = i + 1;
    }
  }

  public void paintCursor(Graphics g) {
    paintCursor(g, inFocus && !disableCursor && canEdit() && !isResting());
  }

  public void paintCursor(Graphics g, boolean on) {
    if (!on || g == null) return;
    Point caret = getCursorPosition();
    Rect place = new Rect();
    if (getCursorRect(caret.x, caret.y, place)) {
      Theme.fill(g, place.x, place.y, 1, place.height, getForeground());
    }
  }

  // Input

  public void gotFocus(int how) {
    inputGained(how);
    if (selectAllOnFocus) selectAll();
    repaintNow();
  }

  public void lostFocus(int how) {
    inputLost();
    updateData();
    repaintNow();
  }

  private void moveCaretTo(Point point, boolean extend) {
    Point at = getPenChar(point);
    if (at != null && !disableCursor) newCursorPos(at.x, at.y, extend);
  }

  public void penPressed(Point point) {
    int held = Gui.currentPenPress().modifiers;
    startsByPen();
    if ((held & IKeys.RIGHT_BUTTON) == 0) moveCaretTo(point, (held & IKeys.SHIFT) != 0);
  }

  public void penDoubleClicked(Point point) {
    if (!disableCursor) editing.selectWord();
  }

  public void startDragging(DragContext drag) {
    dragged(drag);
  }

  public void dragged(DragContext drag) {
    moveCaretTo(drag.curPoint, true);
  }

  public boolean dataDroppedOn(Object data, Point point, DragContext drag) {
    moveCaretTo(point, false);
    return super.dataDroppedOn(data, point, drag);
  }

  public Menu getTextPadMenu(Menu addTo) {
    Menu menu = getClipboardMenu(addTo);
    menu.addItem(SELECT_ALL);
    return menu;
  }

  private static final String SELECT_ALL = "Select All";

  protected boolean doShowMenu(Point point) {
    if (dontWantPopup) return false;
    if (getMenu() == null) setMenu(getTextPadMenu(null));
    return super.doShowMenu(point);
  }

  public void popupMenuEvent(Object item) {
    if (item != null && item.equals(SELECT_ALL)) {
      selectAll();
    } else {
      super.popupMenuEvent(item);
    }
  }

  /** The line break to insert after a line: with STATE_AUTOTAB, it repeats that line's indentation. */
  protected String autoTab(String lineBreak, String line) {
    int length = 0;
    while ((inputState & STATE_AUTOTAB) != 0 && length < line.length() && line.charAt(length) <= ' ') {
      length++;
    }
    return lineBreak + line.substring(0, length);
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE || takesKeyAtRest(event)) return;
    if (checkExitKey(event) || (Keyboard.isTyped(event) && validator != null && !validator.isValidKeyPress(event))) {
      return;
    }
    int key = event.key;
    boolean extend = (event.modifiers & IKeys.SHIFT) != 0;
    boolean plain = (event.modifiers & (IKeys.CONTROL | IKeys.ALT)) == 0;
    Point caret = getCursorPosition();
    int lineStep =
      key == IKeys.DOWN
        ? 1
        : key == IKeys.UP
          ? -1
          : key == IKeys.PAGE_DOWN
            ? getScreenRows()
            : key == IKeys.PAGE_UP
              ? -getScreenRows()
              : 0;
    if (lineStep != 0 && (disableCursor || (!canEdit() && !extend))) {
      scrollTo(topLine + lineStep, true);
    } else if (lineStep != 0) {
      Rect place = new Rect();
      getCursorRect(caret.x, caret.y, place);
      moveCaretTo(new Point(place.x, lineTop(caret.y + lineStep)), extend);
    } else if (plain && (key == IKeys.HOME || key == IKeys.END)) {
      moveCaretTo(new Point(key == IKeys.HOME ? Short.MIN_VALUE : Integer.MAX_VALUE / 2, lineTop(caret.y)), extend);
    } else if (plain && Keyboard.isEnter(event) && wantReturn && canEdit()) {
      editing.replace(autoTab("\n", getLineAt(caret.y, false)));
    } else if (plain && Keyboard.isEnter(event)) {
      if (!isSomeonesHotKey(event)) tryNext(true);
    } else if (plain && !extend && key == IKeys.TAB && canEdit()) {
      editing.replace("\t");
    } else if (plain && !extend && key == IKeys.INSERT && allowOverwrite) {
      inputState ^= STATE_OVERWRITE;
    } else {
      type(event);
    }
  }

  private void type(KeyEvent event) {
    int at = editing.caret;
    if (
      (inputState & STATE_OVERWRITE) != 0 &&
      canEdit() &&
      Keyboard.isTyped(event) &&
      !hasSelection() &&
      at < text.length() &&
      text.charAt(at) != '\n'
    ) {
      editing.anchor = at + 1;
    }
    if (!editing.handle(event, canEdit())) super.onKeyEvent(event);
  }

  public void dataAccepted(Control by, Object data, String action) {
    if (by != this && DragAndDrop.MOVE.equals(action) && canEdit()) deleteSelection();
  }
}
