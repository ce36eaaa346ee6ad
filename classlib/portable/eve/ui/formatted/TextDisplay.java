package eve.ui.formatted;

import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.DisplayLine;
import eve.fx.FormattedTextSpecs;
import eve.fx.Graphics;
import eve.fx.ImageRefresher;
import eve.fx.OnScreenImage;
import eve.fx.Point;
import eve.fx.gui.Cursor;
import eve.ui.TextPad;
import eve.ui.event.ControlEvent;
import eve.ui.event.PenEvent;
import eve.util.IntArray;
import eve.util.Range;
import java.util.Iterator;
import java.util.Vector;

/** Text that can be read and scrolled but not changed. */
public class TextDisplay extends TextPad implements ImageRefresher {

  public static final int LINES_SPLIT = 310;

  public Color hotColor = HotSpot.hotColor;

  protected TextFormatter mouseOver;

  private final IntArray history = new IntArray();
  private final Vector<TextFormatter> formatters = new Vector<>();

  /** Tells that a link was pressed. */
  public static class HotSpotEvent extends ControlEvent {

    public HotSpot hotSpot;
  }

  public TextDisplay() {
    this(5, 20);
  }

  public TextDisplay(int rows, int columns) {
    super(rows, columns);
    disableTextChanges = true;
    disableCursor = true;
    dontWantPopup = true;
    PenEvent.wantPenMoved(this, PenEvent.WANT_PEN_MOVED_INSIDE | PenEvent.WANT_PEN_MOVED_ONOFF, true);
  }

  public TextFormatter addTextFormatter(TextFormatter formatter) {
    if (formatter instanceof HotSpot && formatter.color == HotSpot.hotColor) formatter.color = hotColor;
    formatters.add(formatter);
    return formatter;
  }

  public TextFormatter addTextFormatter(int line, int lineCount, int fontFlags, int lineFlags) {
    return addTextFormatter(new TextFormatter(line, lineCount, fontFlags, lineFlags));
  }

  public TextFormatter addTextFormatter(int line, int character, int length, int fontFlags, int lineFlags) {
    return addTextFormatter(new TextFormatter(line, character, length, fontFlags, lineFlags));
  }

  public TextFormatter addTextFormatter(int line, int character, int length, TextFormatter formatter) {
    formatter.place(line, character, length);
    return addTextFormatter(formatter);
  }

  public TextFormatter addTextFormatter(int position, int length, TextFormatter formatter) {
    Dimension at = getIndexLocation(position, null);
    return addTextFormatter(at.height, at.width, length, formatter);
  }

  public void clearTextFormatters() {
    formatters.clear();
  }

  public void formattersSet() {
    repaintNow();
  }

  /** Shows the image that a formatter has been given, and follows it if it is animated. */
  public void imageSet(TextFormatter formatter) {
    if (formatter.image instanceof OnScreenImage) ((OnScreenImage) formatter.image).setRefresher(this);
    repaintNow();
  }

  public void stopAniImages() {
    for (TextFormatter each : formatters) {
      if (each.image instanceof OnScreenImage) ((OnScreenImage) each.image).changeRefresher(null, this);
    }
  }

  public Iterator getTextFormatters() {
    return formatters.iterator();
  }

  private Vector<TextFormatter> formattersOn(int line) {
    Vector<TextFormatter> found = new Vector<>();
    for (Object each : formatters.toArray()) {
      if (((TextFormatter) each).covers(line)) found.add((TextFormatter) each);
    }
    return found;
  }

  public Vector getTextFormatter(Point where, Vector destination) {
    Vector found = destination == null ? new Vector() : destination;
    Point at = formatters.isEmpty() ? null : getCharAt(where);
    if (at == null) return found;
    for (TextFormatter each : formattersOn(at.y)) {
      Range range = each.getCharRange(at.y, getLine(at.y), null);
      if (range != null && at.x >= range.first && at.x <= range.last) found.add(each);
    }
    return found;
  }

  /** A link if there is one at the point, or else the formatter that was added last. */
  public TextFormatter getTextFormatter(Point where) {
    TextFormatter best = null;
    for (Object each : getTextFormatter(where, null)) {
      if (each instanceof HotSpot || !(best instanceof HotSpot)) best = (TextFormatter) each;
    }
    return best;
  }

  /** One more than the line's formatters: the line is aligned last, when its width is known. */
  protected int getSpecialFormatCount(int line, DisplayLine content) {
    return formatters.isEmpty() ? 0 : formattersOn(line).size() + 1;
  }

  protected void applySpecialFormat(int which, int line, DisplayLine content, FormattedTextSpecs specs) {
    Vector<TextFormatter> found = formattersOn(line);
    if (which < found.size()) {
      found.get(which).applySpecialFormat(this, line, content, specs);
      return;
    }
    if ((specs.lineFlags & FormattedTextSpecs.LINE_FLAG_CANCEL_ALIGNMENTS) != 0) return;
    int used = specs.leftMargin + specs.rightMargin + specs.extraSpaceUsed + specs.widthOf(0, content.length());
    int spare = Math.max(0, specs.displayLineWidth - used);
    for (TextFormatter each : found) {
      if ((each.lineFlags & TextFormatter.LINE_CENTERED) != 0) specs.firstCharPosition = spare / 2;
      if ((each.lineFlags & TextFormatter.LINE_RIGHT_ALIGNED) != 0) specs.firstCharPosition = spare;
    }
  }

  protected void drawSpecialFormat(
    int which,
    int line,
    DisplayLine content,
    FormattedTextSpecs specs,
    Graphics g,
    Color background
  ) {
    Vector<TextFormatter> found = formattersOn(line);
    if (which < found.size()) found.get(which).drawSpecialFormat(this, line, content, specs, g, background);
  }

  public boolean goToAnchor(String name) {
    for (TextFormatter each : formatters) {
      if (name.equals(each.label)) return goToLine(each.startLine);
    }
    return false;
  }

  public Object getToolTip(int x, int y) {
    TextFormatter under = getTextFormatter(new Point(x, y));
    return under == null || under.getToolTip() == null ? super.getToolTip(x, y) : under.getToolTip();
  }

  public void onPenEvent(PenEvent event) {
    if (event.type == PenEvent.PEN_MOVE) hoverOn(getTextFormatter(new Point(event.x, event.y)));
    if (event.type == PenEvent.PEN_MOVED_OFF) hoverOn(null);
    super.onPenEvent(event);
  }

  private void hoverOn(TextFormatter formatter) {
    if (formatter == mouseOver) return;
    if (mouseOver != null) mouseMovedOnOff(mouseOver, false);
    mouseOver = formatter;
    if (formatter != null) mouseMovedOnOff(formatter, true);
  }

  protected void mouseMovedOnOff(TextFormatter formatter, boolean on) {
    if (formatter.cursor != 0) setCursor(on ? formatter.cursor : Cursor.IBEAM_CURSOR);
  }

  public void penPressed(Point where) {
    TextFormatter under = getTextFormatter(where);
    if (!(under instanceof HotSpot && hotspotPressed((HotSpot) under, where))) super.penPressed(where);
  }

  public void displayPropertiesChanged() {
    update();
  }

  public boolean goToLine(int line) {
    doScroll(Vertical, TrackTo, line);
    updateScrolls();
    return true;
  }

  public void markHistory() {
    history.add(getCurrent(Vertical));
  }

  public void deleteLastHistory() {
    if (history.length > 0) history.length--;
  }

  public void clearHistory() {
    history.clear();
  }

  public void goBack() {
    if (history.length > 0) goToLine(history.data[--history.length]);
  }

  protected boolean hotspotPressed(HotSpot spot, Point where) {
    HotSpotEvent event = new HotSpotEvent();
    event.type = ControlEvent.PRESSED;
    event.target = this;
    event.hotSpot = spot;
    postEvent(event);
    if (!(spot.data instanceof String && ((String) spot.data).startsWith("#"))) return false;
    markHistory();
    return goToAnchor(((String) spot.data).substring(1));
  }
}
