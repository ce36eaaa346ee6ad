package eve.ui;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.Cursor;
import eve.fx.gui.IKeys;
import eve.fx.gui.SurfaceTextEvent;
import eve.sys.Event;
import eve.ui.event.KeyEvent;
import evemaker.ui.Theme;

/** What the controls that take typed text have in common. */
public abstract class EditControl extends Control implements Selectable {

  public static final int CASE_LOWER = 2;
  public static final int CASE_NORMAL = 0;
  public static final int CASE_NUMBERS = 4;
  public static final int CASE_SENTENCE = 3;
  public static final int CASE_UPPER = 1;

  public static int FLAG_INPUT_ON_FOCUS = 128;
  public static int FLAG_KEEP_FOCUS_AFTER_INPUT = 256;
  public static int FLAG_PASSIVE = 4;
  public static int FLAG_USE_NATIVE = 2;

  protected Color[] colors = new Color[4];
  protected boolean inFocus;
  public int inputFlags = -1;
  public boolean justGotFocus;
  protected String oldText = "";
  public Color pageColor = Theme.PAGE;
  public int textCase;
  public InputValidator validator;
  protected char conditionalChar;
  protected int conditionalCharIndex = -1;
  protected boolean doingLocalInput;
  protected boolean doingNativeInput;
  public InputMethod inputMethod;

  static final int INK = 0;
  static final int PAPER = 1;
  static final int SELECTED_INK = 2;
  static final int SELECTED_PAPER = 3;

  public EditControl() {
    modify(HasData | WantDrag | WantHoldDown | TakesKeyFocus | ShowSIP, 0);
    cursor = Cursor.IBEAM_CURSOR;
    startDragResolution = 1;
  }

  public abstract boolean deleteSelection();

  public abstract Object getSelection();

  public abstract boolean hasSelection();

  public abstract boolean noSelection();

  public abstract boolean replaceSelection(Object replacement);

  public abstract void selectAll();

  /** Underlines the character that an InputMethod may yet replace. */
  protected boolean paintConditionalChar(Graphics g, boolean on) {
    Rect place = new Rect();
    if (!on || conditionalChar == 0 || !placeOfCharacter(conditionalCharIndex, place)) return false;
    Theme.fill(g, place.x, place.y + place.height - 1, place.width, 1, Theme.ACCENT);
    return true;
  }

  boolean placeOfCharacter(int index, Rect destination) {
    return false;
  }

  int caretIndex() {
    return getText().length();
  }

  protected void setConditionalChar(char character, int index) {
    conditionalChar = character;
    conditionalCharIndex = index;
    repaintNow();
  }

  protected boolean keepConditionalChar() {
    if (conditionalChar == 0) return false;
    setConditionalChar('\0', -1);
    return true;
  }

  protected KeyEvent checkInputMethod(KeyEvent event) {
    return inputMethod == null || (event.modifiers & IKeys.FROM_INPUT_METHOD) != 0
      ? event
      : inputMethod.handleKey(event);
  }

  public void onEvent(Event event) {
    if (event instanceof KeyEvent && !isResting()) {
      KeyEvent key = checkInputMethod((KeyEvent) event);
      if (key == null) return;
      super.onEvent(key);
      if ((key.modifiers & IKeys.CONDITIONAL) != 0) setConditionalChar((char) key.key, caretIndex() - 1);
    } else if (doingNativeInput && event instanceof SurfaceTextEvent) {
      takeNativeText((SurfaceTextEvent) event);
    } else {
      super.onEvent(event);
    }
  }

  /** Fills colors with those of the text and its background, then of both when selected. */
  protected void getColors(boolean focused, int flags) {
    boolean enabled = (flags & Disabled) == 0;
    colors[INK] = colors[SELECTED_INK] = enabled ? getForeground() : Theme.DISABLED_TEXT;
    colors[PAPER] =
      backGround != null
        ? backGround
        : !enabled || ((flags & NotEditable) != 0 && pageColor == Theme.PAGE)
          ? Theme.WINDOW
          : pageColor;
    if (focused && isResting() && Gui.showActiveControlOnPDA) colors[PAPER] = Theme.SELECTION;
    colors[SELECTED_PAPER] = focused ? Theme.SELECTION : Theme.TRACK;
  }

  public String fixCase(String typed) {
    switch (textCase) {
      case CASE_UPPER:
        return typed.toUpperCase();
      case CASE_LOWER:
        return typed.toLowerCase();
      case CASE_SENTENCE:
        return typed.isEmpty() ? typed : Character.toUpperCase(typed.charAt(0)) + typed.substring(1);
      default:
        return typed;
    }
  }

  public boolean hasChanged() {
    return !getText().equals(oldText);
  }

  public void update() {
    repaintNow();
  }

  /** Posts a DataChangeEvent if the text is not what it was at the last one. */
  public void updateData() {
    if (!hasChanged()) return;
    oldText = getText();
    notifyDataChange();
  }

  public int getBestPassiveFlags() {
    return FLAG_PASSIVE | FLAG_INPUT_ON_FOCUS | (Gui.useNativeTextInput ? FLAG_USE_NATIVE : 0);
  }

  boolean hasInputFlag(int flag) {
    if (inputFlags == -1) inputFlags = !Gui.useNativeTextInput
      ? 0
      : getBestPassiveFlags() & ~(this instanceof Input ? 0 : FLAG_INPUT_ON_FOCUS);
    return (inputFlags & flag) != 0;
  }

  /** A passive control takes no text until the action key or the pen starts its input. */
  boolean isResting() {
    return !doingLocalInput && !doingNativeInput && hasInputFlag(FLAG_PASSIVE) && canEdit();
  }

  void inputGained(int how) {
    inFocus = true;
    doingLocalInput = !hasInputFlag(FLAG_PASSIVE);
    justGotFocus = isResting() && how == ByPen;
    if (justGotFocus || (isResting() && hasInputFlag(FLAG_INPUT_ON_FOCUS))) startActiveInput(true);
  }

  void inputLost() {
    inFocus = doingLocalInput = justGotFocus = false;
    keepConditionalChar();
  }

  /** Whether a press has only started the input, and so must leave the selection alone. */
  boolean startsByPen() {
    boolean starts = justGotFocus || (isResting() && startActiveInput(true));
    justGotFocus = false;
    return starts;
  }

  /** While the control rests, keys mean what they do for a button. */
  boolean takesKeyAtRest(KeyEvent event) {
    if (!isResting()) return false;
    if (Keyboard.isEnter(event)) {
      startActiveInput(this instanceof Input);
    } else {
      standardOnKeyEvent(event);
    }
    return true;
  }

  public boolean startActiveInput(boolean selectAll) {
    if (!canEdit()) return false;
    if (hasInputFlag(FLAG_USE_NATIVE)) return startNativeInput(selectAll);
    startLocalInput(selectAll);
    return true;
  }

  protected void startLocalInput(boolean selectAll) {
    doingLocalInput = true;
    takeFocus(ByRequest);
    doingLocalInput = true;
    if (selectAll) selectAll();
    repaintNow();
  }

  /** Where the window has no input box to offer, the text is edited in place. */
  protected boolean startNativeInput(boolean selectAll) {
    TextInputParameters parameters = getNativeInputParameters();
    if (selectAll) parameters.flags |= TextInputParameters.FLAG_SELECT_ALL;
    Window window = getWindow();
    doingNativeInput = window != null && window.textInput(parameters);
    if (!doingNativeInput) startLocalInput(selectAll);
    return true;
  }

  protected TextInputParameters getNativeInputParameters() {
    TextInputParameters parameters = new TextInputParameters(this, true);
    setNativeInputFlags(parameters);
    return parameters;
  }

  protected void setNativeInputFlags(TextInputParameters parameters) {
    if (getPasswordCharacter() != 0) parameters.flags |= TextInputParameters.FLAG_PASSWORD;
    if (textCase == CASE_UPPER) parameters.flags |= TextInputParameters.FLAG_UPPER_CASE;
    if (textCase == CASE_LOWER) parameters.flags |= TextInputParameters.FLAG_LOWER_CASE;
    if (textCase == CASE_SENTENCE) parameters.flags |= TextInputParameters.FLAG_SENTENCE_CASE;
    if (textCase == CASE_NUMBERS) parameters.flags |= TextInputParameters.FLAG_NUMBERS_ONLY;
  }

  private void takeNativeText(SurfaceTextEvent event) {
    boolean isOver = event.type == SurfaceTextEvent.TEXT_ENTERED;
    if (event.entered != null && (!isOver || (event.flags & SurfaceTextEvent.FLAG_TEXT_WAS_ENTERED) != 0)) {
      selectAll();
      replaceSelection(TextInputParameters.fixEditedText(event.entered));
    }
    if (isOver) nativeInputStopped();
  }

  protected void nativeInputStopped() {
    doingNativeInput = false;
    updateData();
    repaintNow();
  }

  /** Scrolls the control out from under the input panel, and says whether it was covered. */
  public boolean checkSipCoverage() {
    Window window = getWindow();
    Rect covered = window == null ? null : window.checkSipCoverage(this);
    if (covered == null) return false;
    parent.scrollToVisible(x, y, width, Math.min(height, covered.y) + window.clientArea().height - covered.y);
    return true;
  }

  protected boolean showHoldDownIndicator(int x, int y) {
    return true;
  }

  public boolean acceptsData(Object data, DragContext drag) {
    return canEdit() && (data instanceof CharSequence || data instanceof char[]);
  }

  public boolean takeData(Object data, DragContext drag) {
    return replaceSelection(clipboardToString(data));
  }

  protected boolean doShowMenu(Point point) {
    if (getMenu() == null) setMenu(getClipboardMenu(null));
    return super.doShowMenu(point);
  }
}
