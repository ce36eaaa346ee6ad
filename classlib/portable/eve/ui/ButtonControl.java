package eve.ui;

import eve.fx.Color;
import eve.fx.Point;
import eve.fx.gui.IKeys;

/** Something that goes down under the pen, and acts when the pen is lifted. */
public class ButtonControl extends Control {

  public boolean actionOnPress;
  public int alignment = CENTER;
  public int anchor = CENTER;
  public int arrowDirection;
  public boolean flatInside;
  public int imageAnchor = CENTER;
  protected boolean inPress;
  protected boolean pressState;
  public boolean shouldRepeat;
  public boolean state;

  private static final int REPEAT_MILLIS = 60;

  public ButtonControl() {
    modify(WantHoldDown | WantDrag | TakesKeyFocus, 0);
    borderColor = Color.Black;
  }

  public void fullAction(int how) {
    fullAction(how, true);
  }

  public void fullAction(int how, boolean repaint) {
    doAction(how);
    if (repaint) repaintNow();
    notifyAction();
  }

  public void doActionKey(int how) {
    if (respondsToPen()) fullAction(how);
  }

  boolean respondsToPen() {
    return isEnabled();
  }

  private void showPressed(boolean pressed) {
    if (pressState == pressed) return;
    pressState = pressed;
    repaintNow();
  }

  public void activate() {
    showPressed(true);
  }

  public void deactivate() {
    inPress = false;
    showPressed(false);
  }

  public void penPressed(Point point) {
    if (respondsToPen() && (Gui.currentPenPress().modifiers & IKeys.RIGHT_BUTTON) == 0) doPenPress(point);
  }

  public void doPenPress(Point point) {
    inPress = true;
    activate();
    if (!actionOnPress && !shouldRepeat) return;
    if (!shouldRepeat) deactivate();
    fullAction(ByPen);
  }

  public void penHeld(Point point) {
    doPenHeld(point);
  }

  public void doPenHeld(Point point) {
    if (shouldRepeat && inPress) {
      fullAction(ByPen);
      Gestures.holdAfter(this, REPEAT_MILLIS, point);
    } else if (startDropMenu(point)) {
      deactivate();
    }
  }

  public boolean startDropMenu(Point point) {
    return tryStartMenu(point);
  }

  public void penReleased(Point point) {
    boolean acts = inPress && !shouldRepeat && isOnMe(point);
    deactivate();
    if (acts) fullAction(ByPen);
  }

  public void penRightReleased(Point point) {
    deactivate();
    startDropMenu(point);
  }

  public void startDragging(DragContext drag) {
    dragged(drag);
  }

  public void dragged(DragContext drag) {
    if (inPress) showPressed(isOnMe(drag.curPoint));
  }

  public void stopDragging(DragContext drag) {
    penReleased(drag.curPoint);
  }

  public void gotFocus(int how) {
    repaintNow();
  }

  public void lostFocus(int how) {
    repaintNow();
  }
}
