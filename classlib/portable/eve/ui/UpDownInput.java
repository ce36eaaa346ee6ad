package eve.ui;

import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.ui.event.KeyEvent;
import eve.util.Intable;
import eve.util.Range;
import evemaker.ui.Icons;
import evemaker.ui.Theme;
import java.util.Vector;

/** A number or a text that is stepped through its values. The upper half goes up, and the lower half down. */
public class UpDownInput extends Control implements Intable {

  public static final int CHANGE_BY_KEYBOARD = 256;
  public static final int CHANGE_DONT_FLASH = 512;
  public static final int CHANGE_DOWN = 2;
  public static final int CHANGE_OPTIONS_MASK = 0xff00;
  public static final int CHANGE_TYPE_MASK = 255;
  public static final int CHANGE_UP = 1;
  public static final int VALIDATE_ACTION = 2;
  public static final int VALIDATE_DATA_ENTRY = 3;
  public static final int VALIDATE_LOSING_FOCUS = 1;

  public boolean allowNumericInput = true;
  public boolean allowTextInput;
  public int anchor = CENTER;
  public boolean autoAdvance = true;
  public boolean dataChangeOnEachPress;
  public Color focusedColor;
  public boolean hasSplit = true;
  public int integerDigits;
  public Range integerValues;
  public Vector textValues;
  public boolean wrapAround = true;
  public boolean zeroFillInteger;
  public boolean zeroIndexedText;

  private static final int ARROWS = 12;

  private int value;
  private int valueAtFocus;
  private int digitsTyped;

  public UpDownInput(int columns) {
    this.columns = columns;
    borderWidth = 1;
    backGround = Theme.PAGE;
    modify(TakesKeyFocus | WantHoldDown, 0);
  }

  private int lowest() {
    return textValues != null ? (zeroIndexedText ? 0 : 1) : integerValues != null ? integerValues.first : 0;
  }

  private int highest() {
    return textValues != null
      ? lowest() + textValues.size() - 1
      : integerValues != null
        ? integerValues.last
        : Integer.MAX_VALUE;
  }

  public int getInt() {
    return value;
  }

  public void setInt(int value) {
    this.value = valueAtFocus = value;
    repaintNow();
  }

  public String getText() {
    if (textValues != null) {
      return value < lowest() || value > highest() ? "" : textValues.get(value - lowest()).toString();
    }
    String digits = String.valueOf(value);
    while (zeroFillInteger && digits.length() < integerDigits) digits = "0" + digits;
    return digits;
  }

  public boolean hasChangedSinceGotFocus() {
    return value != valueAtFocus;
  }

  protected boolean changeToNext(int how) {
    long next = (long) value + ((how & CHANGE_TYPE_MASK) == CHANGE_UP ? 1 : -1);
    boolean beyond = next < lowest() || next > highest();
    if (beyond && (!wrapAround || highest() == Integer.MAX_VALUE)) return false;
    value = !beyond ? (int) next : next < lowest() ? highest() : lowest();
    return true;
  }

  public void changeValue(int how) {
    digitsTyped = 0;
    if (!canEdit() || !changeToNext(how)) return;
    repaintNow();
    if (dataChangeOnEachPress || !isFocused()) updateData();
  }

  protected boolean validateData(int occasion) {
    value = Math.max(lowest(), Math.min(value, highest()));
    return true;
  }

  public void updateData() {
    digitsTyped = 0;
    if (!validateData(VALIDATE_DATA_ENTRY) || !hasChangedSinceGotFocus()) return;
    valueAtFocus = value;
    repaintNow();
    notifyDataChange();
  }

  public void numberKeyPressed(int digit) {
    long typed = digitsTyped++ == 0 ? digit : value * 10L + digit;
    value = typed > highest() ? digit : (int) typed;
    repaintNow();
    if (integerDigits <= 0 || digitsTyped < integerDigits) return;
    updateData();
    if (autoAdvance) tryNext(true);
  }

  public void textKeyPressed(int key) {
    for (int step = 1; textValues != null && step <= textValues.size(); step++) {
      int index = Math.floorMod(value - lowest() + step, textValues.size());
      if (
        !textValues
          .get(index)
          .toString()
          .regionMatches(true, 0, String.valueOf((char) key), 0, 1)
      ) {
        continue;
      }
      value = lowest() + index;
      repaintNow();
      return;
    }
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE) return;
    int key = event.key;
    if (key == IKeys.UP || key == IKeys.DOWN) {
      changeValue(CHANGE_BY_KEYBOARD | (key == IKeys.UP ? CHANGE_UP : CHANGE_DOWN));
    } else if (canEdit() && allowNumericInput && key >= '0' && key <= '9') {
      numberKeyPressed(key - '0');
    } else if (canEdit() && allowTextInput && Keyboard.isTyped(event)) {
      textKeyPressed(key);
    } else {
      updateData();
      super.onKeyEvent(event);
    }
  }

  public void penPressed(Point point) {
    changeValue(hasSplit && point.y >= height / 2 ? CHANGE_DOWN : CHANGE_UP);
  }

  public void penHeld(Point point) {
    penPressed(point);
    Gestures.holdAfter(this, 2 * holdTick, point);
  }

  public void gotFocus(int how) {
    valueAtFocus = value;
    repaintNow();
  }

  public void lostFocus(int how) {
    updateData();
    repaintNow();
  }

  protected void calculateSizes() {
    Dimension size = calculateTextSize(columns, 1, null);
    for (int i = 0; textValues != null && i < textValues.size(); i++) {
      size.width = Math.max(size.width, getFontMetrics().getTextWidth(textValues.get(i).toString()));
    }
    preferredWidth = size.width + ARROWS + 6;
    preferredHeight = size.height + 6;
  }

  public void doPaint(Graphics g, Rect area) {
    Theme.box(
      g,
      0,
      0,
      width,
      height,
      isFocused() && focusedColor != null ? focusedColor : getBackground(),
      isFocused() ? Theme.ACCENT : Theme.BORDER
    );
    FontMetrics metrics = getFontMetrics();
    String shown = getText();
    g.setFont(getFont());
    g.setColor(textColor());
    g.drawText(
      shown,
      3 + Painter.alignX(width - ARROWS - 6, metrics.getTextWidth(shown), anchor),
      (height - metrics.getHeight()) / 2
    );
    Icons.glyph("up", textColor()).draw(g, width - ARROWS - 1, height / 2 - ARROWS + 2, ARROWS, ARROWS, 0);
    Icons.glyph("down", textColor()).draw(g, width - ARROWS - 1, height / 2 - 2, ARROWS, ARROWS, 0);
  }

  static UpDownInput forNumbers(int digits, int first, int last) {
    UpDownInput input = new UpDownInput(digits);
    input.integerDigits = digits;
    input.integerValues = new Range(first, last);
    input.zeroFillInteger = input.dataChangeOnEachPress = true;
    input.value = input.valueAtFocus = first;
    return input;
  }
}
