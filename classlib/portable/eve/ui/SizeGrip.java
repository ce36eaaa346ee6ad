package eve.ui;

import eve.fx.Graphics;
import eve.fx.Rect;
import eve.fx.gui.Cursor;
import evemaker.ui.Icons;
import evemaker.ui.Theme;

/** The corner by which a frame within a window is resized. */
final class SizeGrip extends Control {

  private static final int SMALLEST = 48;

  SizeGrip() {
    modify(WantDrag | NoFocus, 0);
    cursor = Cursor.MOVE_CURSOR;
  }

  public void doPaint(Graphics g, Rect area) {
    Icons.glyph("grip", Theme.DISABLED_TEXT).draw(g, 0, 0, 0);
  }

  public void dragged(DragContext drag) {
    Frame frame = layer();
    Rect place = frame.getRect();
    place.width = Math.max(SMALLEST, place.width + drag.curPoint.x - drag.start.x);
    place.height = Math.max(SMALLEST, place.height + drag.curPoint.y - drag.start.y);
    Gui.moveFrameTo(frame, place);
  }
}
