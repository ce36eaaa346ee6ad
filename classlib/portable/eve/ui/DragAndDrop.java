package eve.ui;

import eve.fx.Point;
import eve.fx.gui.Cursor;
import eve.ui.event.MenuEvent;

/** Carries data from the control where a drag began to the one where it ends. */
final class DragAndDrop {

  static final String COPY = "copy";
  static final String MOVE = "move";

  private static Control over;

  private DragAndDrop() {}

  static int cursorFor(boolean multiple, boolean copy) {
    if (copy) return multiple ? Cursor.COPY_MULTIPLE_CURSOR : Cursor.COPY_SINGLE_CURSOR;
    return multiple ? Cursor.DRAG_MULTIPLE_CURSOR : Cursor.DRAG_SINGLE_CURSOR;
  }

  static void showAcceptance(boolean accepted) {
    Window window =
      Window.dragAndDropSource instanceof Control ? ((Control) Window.dragAndDropSource).getWindow() : null;
    if (window != null) window.setCursor(accepted ? Window.dragAndDropCursor : Cursor.DONT_DROP_CURSOR);
  }

  /** Finds the control under the pen, and returns the pen's place within it. */
  private static Point track(Control source, DragContext drag) {
    Point point = source.getPosInParent(null);
    point.translate(drag.curPoint.x, drag.curPoint.y);
    Control found = source.getWindow().findChild(point.x, point.y);
    if (over != null && over != found) over.dataDraggedOff(Window.dragAndDropData);
    over = found;
    if (found == null) return point;
    Point origin = found.getPosInParent(null);
    return point.set(point.x - origin.x, point.y - origin.y);
  }

  static void moved(Control source, DragContext drag) {
    if (Window.dragAndDropSource != source) return;
    Point point = track(source, drag);
    if (over != null) over.dataDraggedOver(Window.dragAndDropData, point, drag.penEvent);
  }

  static boolean dropped(Control source, DragContext drag) {
    if (Window.dragAndDropSource != source) return false;
    Object data = Window.dragAndDropData;
    Point point = track(source, drag);
    Control target = over;
    over = null;
    Window window = source.getWindow();
    try {
      if (drag.dropAction == null) drag.dropAction = drag.isCopy || !drag.convertToMove ? COPY : MOVE;
      if (target == null || drag.dropOptions == null || !target.acceptsData(data, drag)) {
        deliver(source, target, data, point, drag);
        return true;
      }
      new Menu(drag.dropOptions, "").exec(target, point, event -> {
        MenuItem chosen = (MenuItem) ((MenuEvent) event).selectedItem;
        if (chosen != null) drag.dropAction = chosen.action;
        deliver(source, chosen == null ? null : target, data, point, drag);
      });
      return true;
    } finally {
      Window.dragAndDropSource = Window.dragAndDropData = null;
      window.setCursor(Cursor.DEFAULT_CURSOR);
    }
  }

  private static void deliver(Control source, Control target, Object data, Point point, DragContext drag) {
    if (target != null && target.isEnabled() && target.dataDroppedOn(data, point, drag)) {
      source.dataAccepted(target, data, drag.dropAction);
    } else {
      source.dataTransferCancelled(data);
    }
  }
}
