package eve.ui;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.gui.Cursor;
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

  /** A hook for devices whose keys offer one letter after another; no platform here has them. */
  protected boolean paintConditionalChar(Graphics g, boolean on) {
    return false;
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
    return Gui.hasKeyboard ? 0 : FLAG_PASSIVE;
  }

  public boolean startActiveInput(boolean selectAll) {
    if (!canEdit()) return false;
    startLocalInput(selectAll);
    return true;
  }

  protected void startLocalInput(boolean selectAll) {
    takeFocus(ByRequest);
    if (selectAll) selectAll();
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
