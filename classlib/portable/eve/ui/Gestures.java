package eve.ui;

import eve.fx.Point;
import eve.fx.gui.IKeys;
import eve.ui.event.PenEvent;
import evemaker.ui.Icons;
import evemaker.ui.Theme;

/** Turns presses, moves and releases into clicks, holds and drags. */
final class Gestures {

  private static final int DOUBLE_CLICK_DISTANCE = 4;
  private static Control lastClicked;
  private static long lastClickTime;
  private static final Point LAST_CLICK = new Point();
  private static volatile Runnable hold;

  private Gestures() {}

  static void cancelHold() {
    hold = null;
  }

  static void handle(Control control, PenEvent event) {
    if (event.type == PenEvent.SCROLL_UP || event.type == PenEvent.SCROLL_DOWN) {
      ScrollablePanel.turnWheel(control, event);
      return;
    }
    if (event.target != null && event.target != control) return;
    Point point = new Point(event.x, event.y);
    switch (event.type) {
      case PenEvent.PEN_DOWN:
        press(control, event, point);
        break;
      case PenEvent.PEN_DRAG:
        drag(control, event, point);
        break;
      case PenEvent.PEN_UP:
        release(control, event, point);
        break;
      default:
        break;
    }
  }

  private static void press(Control control, PenEvent event, Point point) {
    Control.pressPoint.set(point);
    if (control.checkPenTransparent(event)) return;
    control.penStatus = (control.penStatus & Control.PEN_STATUS_PEN_IS_ON) | Control.PEN_STATUS_GOT_PEN_DOWN;
    control.dragging = (control.modifiers & Control.WantDrag) != 0 ? new DragContext(event) : null;
    if (control.dragging != null) control.dragging.resolution = control.dragResolution;
    if ((control.modifiers & Control.NoFocus) == 0 && !(control instanceof Container && control.children != null)) {
      Gui.takeFocus(control, Control.ByPen);
    }
    hold = null;
    if ((control.modifiers & Control.WantHoldDown) != 0 && (event.modifiers & IKeys.RIGHT_BUTTON) == 0) {
      holdAfter(control, control.holdDownPause, new Point(point.x, point.y));
      if (!Gui.hasMousePointer && control.showHoldDownIndicator(point.x, point.y)) indicateHold(control, point);
    }
    control.penPressed(point);
  }

  /** Shows a ring around the pen for the second half of a hold. */
  private static void indicateHold(Control control, Point point) {
    Runnable pending = hold;
    Window window = control.getWindow();
    if (window == null) return;
    Sprite ring = new Sprite(Icons.glyph("ring", Theme.ACCENT));
    window.loop.postAfter(control.holdDownPause / 2, () -> {
      if (hold == pending) ring.moveTo(
        control,
        point.x - ring.image.getWidth() / 2,
        point.y - ring.image.getHeight() / 2
      );
    });
    window.loop.postAfter(control.holdDownPause, () -> ring.moveTo(null, 0, 0));
  }

  /** Calls penHeld after a while, unless the pen has been lifted or dragged by then. */
  static void holdAfter(Control control, int millis, Point point) {
    Window window = control.getWindow();
    if (window == null) return;
    hold = new Runnable() {
      public void run() {
        if (hold != this || (control.penStatus & Control.PEN_STATUS_GOT_PEN_DOWN) == 0) return;
        control.penStatus |= Control.PEN_STATUS_DID_HOLD_DOWN;
        control.penHeld(point);
      }
    };
    window.loop.postAfter(millis, hold);
  }

  private static void drag(Control control, PenEvent event, Point point) {
    DragContext drag = control.dragging;
    int distance = Math.max(Math.abs(point.x - Control.pressPoint.x), Math.abs(point.y - Control.pressPoint.y));
    if ((drag == null || !drag.didDrag) && distance < Math.max(1, control.startDragResolution)) return;
    hold = null;
    if (drag == null || drag.cancelled) return;
    if (drag.didDrag && (!drag.hasDragged(point) || event.timeStamp - drag.lastDragTime < drag.rate)) return;
    drag.prevPoint.set(drag.curPoint);
    drag.curPoint.set(point);
    drag.penEvent = event;
    drag.modifiers = event.modifiers;
    drag.lastDragTime = event.timeStamp;
    if (drag.didDrag) {
      control.dragged(drag);
    } else {
      drag.didDrag = true;
      control.startDragging(drag);
    }
  }

  private static void release(Control control, PenEvent event, Point point) {
    int status = control.penStatus;
    DragContext drag = control.dragging;
    hold = null;
    control.penStatus &= Control.PEN_STATUS_PEN_IS_ON;
    if ((status & Control.PEN_STATUS_GOT_PEN_DOWN) == 0) return;
    if (drag != null && drag.didDrag) {
      drag.curPoint.set(point);
      drag.modifiers = event.modifiers;
      try {
        control.stopDragging(drag);
      } finally {
        control.dragging = null;
      }
      return;
    }
    control.dragging = null;
    if ((event.modifiers & IKeys.RIGHT_BUTTON) != 0) {
      control.penRightReleased(point);
    } else if ((status & Control.PEN_STATUS_DID_HOLD_DOWN) != 0 || !control.isOnMe(point)) {
      control.penReleased(point);
    } else {
      click(control, point, event.timeStamp);
    }
  }

  private static void click(Control control, Point point, long time) {
    boolean isSecond =
      lastClicked == control &&
      !Pointer.keyCameBetween &&
      time - lastClickTime <= Control.doubleClickTime &&
      Math.max(Math.abs(point.x - LAST_CLICK.x), Math.abs(point.y - LAST_CLICK.y)) <= DOUBLE_CLICK_DISTANCE;
    lastClicked = isSecond ? null : control;
    lastClickTime = time;
    Pointer.keyCameBetween = false;
    LAST_CLICK.set(point);
    if (isSecond) {
      control.penDoubleClicked(point);
    } else {
      control.penClicked(point);
    }
  }
}
