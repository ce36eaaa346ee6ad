package eve.ui;

import eve.fx.IImage;
import eve.fx.Point;
import eve.fx.gui.IKeys;
import eve.ui.event.PenEvent;
import evemaker.screen.InputEvent;

/** Finds the control under a window's pen or mouse, and sends it the events. */
final class Pointer {

  private final Window window;
  private final Point position = new Point();
  private final Runnable showTip = this::showTip;
  private Control captured;
  private Control over;
  private int button;
  /** A key between two clicks keeps them from being a double click. */
  static volatile boolean keyCameBetween;
  private Control tipOwner;
  private Sprite tip;
  private boolean tipPersists;

  Pointer(Window window) {
    this.window = window;
  }

  Control target() {
    return captured != null ? captured : over;
  }

  Control tipOwner() {
    return tipOwner;
  }

  boolean isDown() {
    return captured != null;
  }

  void capture(Control control) {
    captured = control;
  }

  static int modifierOf(InputEvent press) {
    return press.detail == InputEvent.RIGHT_BUTTON
      ? IKeys.RIGHT_BUTTON
      : press.detail == InputEvent.MIDDLE_BUTTON
        ? IKeys.MIDDLE_BUTTON
        : 0;
  }

  void handle(InputEvent input) {
    position.set(input.x, input.y);
    int modifiers = Keyboard.modifiers(input);
    switch (input.type) {
      case InputEvent.POINTER_DOWN:
        button = modifierOf(input);
        dispatch(PenEvent.PEN_DOWN, input.x, input.y, modifiers | button);
        break;
      case InputEvent.POINTER_UP:
        dispatch(PenEvent.PEN_UP, input.x, input.y, modifiers | button);
        button = 0;
        break;
      case InputEvent.POINTER_MOVED:
        dispatch(PenEvent.PEN_MOVE, input.x, input.y, modifiers | button);
        break;
      case InputEvent.WHEEL:
        for (int i = Math.abs(input.detail); i > 0; i--) {
          dispatch(input.detail > 0 ? PenEvent.SCROLL_DOWN : PenEvent.SCROLL_UP, input.x, input.y, modifiers);
        }
        break;
      default:
        if (captured == null) enter(null, modifiers);
    }
  }

  void dispatch(int type, int x, int y, int modifiers) {
    position.set(x, y);
    if (type == PenEvent.PEN_DOWN) {
      press(modifiers);
    } else if (type == PenEvent.PEN_UP) {
      Control pressed = captured;
      captured = null;
      if (pressed != null) send(pressed, type, modifiers);
      if (pressed != null && Gui.hasInputPanel()) SoftKeyboard.penLifted(pressed);
    } else if (type == PenEvent.SCROLL_DOWN || type == PenEvent.SCROLL_UP) {
      turnWheel(type, modifiers);
    } else if (captured != null) {
      send(captured, PenEvent.PEN_DRAG, modifiers);
    } else {
      move(modifiers);
    }
  }

  private Control find() {
    Control found = window.findChild(position.x, position.y);
    while (found != null && (found.modifiers & Control.PenTransparent) != 0) found = found.parent;
    return found;
  }

  private void press(int modifiers) {
    removeTip();
    captured = null;
    Control target = find();
    if (target == null || !leaveFramesAbove(target)) return;
    if (!Layers.takesInput(target)) {
      Frame blocker = Layers.blocker(target);
      if (blocker != null && blocker.getWindow() != window) blocker.getWindow().toFront();
      return;
    }
    if (!target.isEnabled()) return;
    Window.inFront = window;
    captured = target;
    send(target, PenEvent.PEN_DOWN, modifiers);
  }

  /** Tells the frames above a control of a press beside them. False means that the press goes no further. */
  private boolean leaveFramesAbove(Control target) {
    if (Gui.hasInputPanel() && SoftKeyboard.owns(target)) return true;
    Frame own = target.layer();
    boolean goesOn = true;
    Frame[] frames = Layers.all();
    for (int i = frames.length - 1; i >= 0 && frames[i] != own; i--) {
      Frame frame = frames[i];
      if (frame.getWindow() != window || !frame.isOpen || !(frame.isPopup() || frame.wantPressedOutside)) continue;
      boolean captures = frame.capturePressedOutside && !target.willShowFrame(new PenEvent());
      if (captures || (frame.isPopup() && frame.owner == target && !(target instanceof Menu))) {
        goesOn = false;
      }
      frame.pressedOutside(new Point(position.x - frame.x, position.y - frame.y));
    }
    return goesOn;
  }

  private void move(int modifiers) {
    Control found = find();
    if (found != null && !Layers.takesInput(found)) found = null;
    enter(found, modifiers);
    if (found == null) return;
    if ((PenEvent.getOptionsFor(found) & PenEvent.WANT_PEN_MOVED_INSIDE) != 0) {
      send(found, PenEvent.PEN_MOVE, modifiers);
    }
    if (tip != null && tipPersists) return;
    if (tip != null) removeTip();
    window.loop.postAfter(PenEvent.TipDelay, showTip);
  }

  private void enter(Control control, int modifiers) {
    Control before = over;
    if (before == control) return;
    over = control;
    removeTip();
    cross(before, false, modifiers);
    cross(control, true, modifiers);
    window.updateCursor();
  }

  private void cross(Control control, boolean on, int modifiers) {
    if (control == null) return;
    control.penStatus = on
      ? control.penStatus | Control.PEN_STATUS_PEN_IS_ON
      : control.penStatus & ~Control.PEN_STATUS_PEN_IS_ON;
    if ((PenEvent.getOptionsFor(control) & PenEvent.WANT_PEN_MOVED_ONOFF) != 0) {
      send(control, on ? PenEvent.PEN_MOVED_ON : PenEvent.PEN_MOVED_OFF, modifiers);
    }
    if ((control.modifiers & Control.MouseSensitive) != 0) control.repaintNow();
  }

  private void turnWheel(int type, int modifiers) {
    removeTip();
    Control found = find();
    if (found != null && Layers.takesInput(found)) send(found, type, modifiers);
  }

  private void send(Control control, int type, int modifiers) {
    Point origin = control.getPosInParent(null);
    PenEvent event = new PenEvent();
    event.type = type;
    event.x = position.x - origin.x;
    event.y = position.y - origin.y;
    event.modifiers = modifiers;
    event.buttons =
      (modifiers & IKeys.RIGHT_BUTTON) != 0
        ? PenEvent.BUTTON_RIGHT
        : (modifiers & IKeys.MIDDLE_BUTTON) != 0
          ? PenEvent.BUTTON_MIDDLE
          : type == PenEvent.PEN_DOWN || type == PenEvent.PEN_DRAG
            ? PenEvent.BUTTON_LEFT
            : 0;
    if (type == PenEvent.PEN_DOWN) Gui.setCurrentPenPress(event);
    control.postUIEvent(event);
  }

  private void showTip() {
    if (over == null || captured != null || over.getWindow() != window) return;
    Point origin = over.getPosInParent(null);
    over.mouseHover(new Point(position.x - origin.x, position.y - origin.y), 0, true);
    for (Control each = over; each != null; each = each.parent) {
      origin = each.getPosInParent(null);
      Object content = each.getToolTip(position.x - origin.x, position.y - origin.y);
      IImage picture = content == null ? null : ToolTip.render(content, each);
      if (picture == null) continue;
      int below = position.y + 20;
      tip = new Sprite(picture);
      tipOwner = each;
      tipPersists = content instanceof ToolTip && ((ToolTip) content).persists;
      tip.moveTo(
        window,
        Math.max(0, Math.min(position.x, window.width - picture.getWidth())),
        below + picture.getHeight() <= window.height ? below : Math.max(0, position.y - picture.getHeight() - 4)
      );
      return;
    }
  }

  void removeTip() {
    window.loop.cancel(showTip);
    if (tip != null) tip.moveTo(null, 0, 0);
    tip = null;
    tipOwner = null;
  }
}
