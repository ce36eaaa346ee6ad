package eve.ui;

import eve.fx.Rect;

/** A panel by which its frame can be dragged about. */
public class DragPanel extends CellPanel {

  public boolean canDrag = true;
  public boolean isTopBar;

  public DragPanel() {
    modify(WantDrag, 0);
  }

  public void startDragging(DragContext drag) {
    dragged(drag);
  }

  public void dragged(DragContext drag) {
    Frame frame = layer();
    if (!canDrag || frame == null || frame.closeWindow) return;
    Gui.moveFrameTo(
      frame,
      new Rect(
        frame.x + drag.curPoint.x - drag.start.x,
        Math.max(0, frame.y + drag.curPoint.y - drag.start.y),
        frame.width,
        frame.height
      )
    );
  }

  public void calculateSizes() {
    super.calculateSizes();
    minWidth = 0;
  }
}
