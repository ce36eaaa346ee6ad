package eve.ui;

import eve.fx.Dimension;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;
import eve.ui.event.KeyEvent;
import eve.util.Range;
import evemaker.ui.Theme;

/** One line of text. It posts a DataChangeEvent on Enter or when it loses the focus. */
public class Input extends EditControl implements Selectable {

  public static final int DATA_CHANGED_BY_ENTER = 1;

  public static String hidden = "***********************";

  public int clicksToFireAction;
  protected boolean cursorOn;
  protected int cursorPos;
  public boolean dataChangeOnEachKey;
  protected int endSel;
  protected boolean hasCursor;
  public boolean isPassword;
  public int maxLength = -1;
  public int minXScroll = 30;
  public char passwordCharacter = '*';
  public int spacing = 3;
  protected int startSel;
  public boolean wantReturn;

  private final TextEditing editing = new TextEditing() {
    String text() {
      return text;
    }

    boolean store(String changed) {
      if (
        (maxLength >= 0 && changed.length() > maxLength && changed.length() >= text.length()) ||
        (textCase == CASE_NUMBERS && !changed.matches("[-+0-9.,eE ]*"))
      ) {
        return false;
      }
      text = fixCase(changed);
      if (dataChangeOnEachKey) updateText(false);
      return true;
    }

    void caretMoved() {
      cursorPos = caret;
      startSel = start();
      endSel = end();
      repaintNow();
    }
  };
  /** How many pixels of the text are out of sight on the left. */
  private int shift;

  public Input() {
    this("");
  }

  public Input(String text) {
    this.text = oldText = text == null ? "" : text;
    columns = 10;
    borderStyle = GuiStyle.inputEdge;
  }

  public void setText(String text) {
    this.text = oldText = text == null ? "" : text;
    shift = 0;
    editing.moveTo(inFocus ? this.text.length() : 0, false);
  }

  public void newText(String text, int caret) {
    newText(text, caret, true);
  }

  public void newText(String text, int caret, boolean repaint) {
    this.text = text;
    editing.moveTo(caret, false);
  }

  public char getPasswordCharacter() {
    return isPassword ? passwordCharacter : 0;
  }

  public String getDisplay(String plain) {
    return isPassword ? new PasswordDisplayMaker(passwordCharacter).getDisplay(plain.length()) : plain;
  }

  public String getDisplayText() {
    return getDisplay(text);
  }

  public boolean validateText(String candidate) {
    return validator == null || validator.isValidText(candidate);
  }

  public void updateData() {
    updateText(false);
  }

  public void updateText(boolean byEnter) {
    updateText(byEnter, true);
  }

  protected void updateText(boolean byEnter, boolean notify) {
    if (!hasChanged()) return;
    if (!validateText(text)) {
      setText(oldText);
      return;
    }
    oldText = text;
    if (!notify) return;
    DataChangeEvent event = new DataChangeEvent(DataChangeEvent.DATA_CHANGED, this);
    if (byEnter) event.flags |= DATA_CHANGED_BY_ENTER;
    notifyDataChange(event);
  }

  public void stopActiveInput() {
    doingLocalInput = !hasInputFlag(FLAG_PASSIVE);
    updateText(false);
    noSelection();
  }

  protected void stopAllInput() {
    if (doingNativeInput) nativeInputStopped();
    stopActiveInput();
  }

  /** Shows this input over an area of a control until the user has finished, and returns IDOK or IDCANCEL. */
  public int execute(Control over, int x, int y, int width, int height, int options) {
    return new InputInsideForm(this, options).execute(over, x, y, width, height);
  }

  /** Null if the user cancels. */
  public static String execute(String text, Control over, int x, int y, int width, int height, int options) {
    Input input = new Input(text);
    return input.execute(over, x, y, width, height, options) == Form.IDOK ? input.getText() : null;
  }

  int caretIndex() {
    return editing.caret;
  }

  boolean placeOfCharacter(int index, Rect destination) {
    return getCharRect(index, destination);
  }

  public int getCursorPosition() {
    return editing.caret;
  }

  public void cursorToEnd() {
    newCursorPos(text.length());
  }

  protected void newCursorPos(int index) {
    newCursorPos(index, false);
  }

  protected void newCursorPos(int index, boolean extend) {
    editing.moveTo(index, extend);
  }

  protected void moveCursorPos(int by, boolean extend) {
    newCursorPos(editing.caret + by, extend);
  }

  public void selectAll() {
    editing.select(0, text.length());
  }

  public boolean hasSelection() {
    return editing.hasSelection();
  }

  public Object getSelection() {
    return isPassword || !hasSelection() ? "" : editing.selection();
  }

  protected Object getDataToCopy() {
    return isPassword ? null : editing.selection();
  }

  public Range getSelectionRange() {
    return hasSelection() ? new Range(editing.start(), editing.end()) : null;
  }

  public boolean noSelection() {
    boolean had = hasSelection();
    editing.moveTo(editing.caret, false);
    return had;
  }

  public boolean deleteSelection() {
    return editing.replace("");
  }

  public boolean replaceSelection(Object replacement) {
    String line = replacement == null ? "" : Painter.lines(replacement.toString())[0];
    int room = maxLength < 0 ? line.length() : Math.max(0, maxLength - text.length() + editing.end() - editing.start());
    return editing.replace(line.substring(0, Math.min(line.length(), room)));
  }

  protected void calculateSizes() {
    Dimension size = calculateTextSize(columns, 1, null);
    preferredWidth = size.width + 2 * spacing;
    preferredHeight = size.height + 2 * spacing;
  }

  protected Rect getDataRect(Rect destination) {
    return Rect.unNull(destination).set(spacing, 1, width - 2 * spacing + 1, height - 2);
  }

  private int xOf(int index) {
    String shown = getDisplayText();
    return spacing + 1 - shift + getFontMetrics().getTextWidth(shown.substring(0, Math.min(index, shown.length())));
  }

  protected boolean getCharRect(int index, Rect destination) {
    int high = getFontMetrics().getHeight();
    destination.set(xOf(index), (height - high) / 2, xOf(index + 1) - xOf(index), high);
    return destination.x >= 0 && destination.x < width;
  }

  public int findPressedChar(Point point) {
    int index = 0;
    while (index < text.length() && (xOf(index) + xOf(index + 1)) / 2 < point.x) index++;
    return index;
  }

  /** Brings the caret into view, and says whether that moved the text. */
  protected boolean fix() {
    int before = shift;
    int right = width - spacing - 1;
    int caretX = xOf(inFocus ? editing.caret : 0);
    int stride = (width * minXScroll) / 100;
    if (caretX > right) shift += Math.max(stride, caretX - right);
    if (caretX <= spacing) shift -= Math.max(stride, spacing + 1 - caretX);
    shift = Math.max(0, shift - Math.max(0, right - xOf(text.length())));
    return shift != before;
  }

  public void doPaint(Graphics g, Rect area) {
    getColors(inFocus, getModifiers(true));
    if ((borderStyle & BDR_NOBORDER) != 0) {
      Theme.fill(g, 0, 0, width, height, colors[PAPER]);
    } else {
      Theme.box(g, 0, 0, width, height, colors[PAPER], inFocus ? Theme.ACCENT : Theme.BORDER);
    }
    doPaintData(g);
  }

  protected void doPaintData(Graphics g) {
    fix();
    int high = getFontMetrics().getHeight();
    int top = (height - high) / 2;
    Rect clip = g.reduceClip(getDataRect(null));
    if (inFocus) {
      Theme.fill(g, xOf(editing.start()), top, xOf(editing.end()) - xOf(editing.start()), high, colors[SELECTED_PAPER]);
    }
    g.setFont(getFont());
    g.setColor(colors[INK]);
    g.drawText(getDisplayText(), xOf(0), top);
    paintCursor(g);
    paintConditionalChar(g, inFocus);
    g.restoreClip(clip);
  }

  public void paintCursor() {
    repaintNow();
  }

  public void paintCursor(Graphics g) {
    paintCursor(g, inFocus && canEdit() && !isResting());
  }

  protected void paintCursor(Graphics g, boolean on) {
    cursorOn = on;
    int high = getFontMetrics().getHeight();
    if (on && g != null) Theme.fill(g, xOf(editing.caret), (height - high) / 2, 1, high, getForeground());
  }

  public void gotFocus(int how) {
    hasCursor = true;
    inputGained(how);
    if (!isResting() && (how == ByKeyboard || (how != ByPen && !hasSelection()))) selectAll();
    repaintNow();
  }

  public void lostFocus(int how) {
    hasCursor = false;
    inputLost();
    updateText(false);
    repaintNow();
  }

  public void penPressed(Point point) {
    int held = Gui.currentPenPress().modifiers;
    if (!startsByPen() && (held & IKeys.RIGHT_BUTTON) == 0) newCursorPos(
      findPressedChar(point),
      (held & IKeys.SHIFT) != 0
    );
  }

  public void penReleased(Point point) {
    if (clicksToFireAction == 1) notifyAction();
  }

  public void penDoubleClicked(Point point) {
    if (isPassword) {
      selectAll();
    } else {
      editing.selectWord();
    }
    if (clicksToFireAction == 2) notifyAction();
  }

  public boolean dataDroppedOn(Object data, Point point, DragContext drag) {
    if (acceptsData(data, drag)) newCursorPos(findPressedChar(point));
    return super.dataDroppedOn(data, point, drag);
  }

  public void startDragging(DragContext drag) {
    dragged(drag);
  }

  public void dragged(DragContext drag) {
    doDragAt(drag.curPoint);
  }

  protected void doDragAt(Point point) {
    newCursorPos(findPressedChar(point), true);
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE || takesKeyAtRest(event)) return;
    if (Keyboard.isTyped(event) && validator != null && !validator.isValidKeyPress(event)) return;
    if (Keyboard.isEnter(event)) {
      enter(event);
    } else if (event.isCancelKey()) {
      cancel(event);
    } else if (!checkExitKey(event) && !editing.handle(event, canEdit())) {
      super.onKeyEvent(event);
    }
  }

  private void enter(KeyEvent event) {
    updateText(wantReturn);
    if (checkExitKey(event) || wantReturn) {
      selectAll();
      notifyAction();
    } else if (hasInputFlag(FLAG_KEEP_FOCUS_AFTER_INPUT)) {
      stopActiveInput();
    } else if (!isSomeonesHotKey(event) && isFocused()) {
      tryNext(true);
    }
  }

  /** Takes back what was typed since the last DataChangeEvent. */
  private void cancel(KeyEvent event) {
    if (hasChanged()) setText(oldText);
    selectAll();
    if (!checkExitKey(event) && !isSomeonesHotKey(event)) postExit(ControlEvent.CANCELLED, event.key, event.modifiers);
  }
}
