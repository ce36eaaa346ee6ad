package eve.ui.game;

import eve.fx.Point;

/** A MosaicPanel whose images are clicked, and dragged if they are moveable. */
public class InteractivePanel extends MosaicPanel {

  protected boolean amDragging;
  public boolean autoMoveToTop = true;
  public boolean autoRefreshMovedToTop;
  public boolean dragBackground;
  public ImageList touching = new ImageList();

  public void imageClicked(AniImage image, Point where) {}

  public void draggingStarted(ImageDragContext drag) {}

  public void draggingStopped(ImageDragContext drag) {}

  public void draggingImage(ImageDragContext drag) {}

  public void draggedOver(ImageDragContext drag) {}

  public void draggedOff(ImageDragContext drag) {}

  public void droppedOn(ImageDragContext drag) {}

  public void dragCopyOfImage(ImageDragContext drag) {
    drag.image = (AniImage) drag.image.getCopy();
    addImage(drag.image);
  }

  private static boolean isMoveable(AniImage image) {
    return image != null && (image.properties & (AniImage.IsMoveable | AniImage.IsLocked)) == AniImage.IsMoveable;
  }

  public boolean imagePressed(AniImage image, Point where) {
    if (autoMoveToTop && isMoveable(image) && images.moveOnTop(image) && autoRefreshMovedToTop) refresh(image, null);
    return true;
  }

  public boolean imageReleased(AniImage image, Point where) {
    if (image == pressedImage) imageClicked(image, where);
    return true;
  }

  public boolean imageBeginDragged(AniImage image, Point where) {
    if (!isMoveable(image) && !dragBackground) return false;
    amDragging = true;
    ImageDragContext drag = dragging(isMoveable(image) ? image : null);
    if (drag.image != null) draggingStarted(drag);
    return true;
  }

  public boolean imageDragged(ImageDragContext drag, Point where) {
    Point to = new Point(where.x - drag.start.x, where.y - drag.start.y);
    if (drag.image == null) {
      scroll(-to.x, -to.y);
      return true;
    }
    drag.image.canGo(to);
    drag.image.move(to.x, to.y);
    refresh(drag.image, null);
    drag.curPoint.set(where);
    checkTouching(drag, false);
    draggingImage(drag);
    return true;
  }

  public boolean imageNotDragged(ImageDragContext drag, Point where) {
    amDragging = false;
    if (drag.image == null) return true;
    checkTouching(drag, true);
    draggingStopped(drag);
    return true;
  }

  protected void checkTouching(ImageDragContext drag, boolean dropped) {
    if (drag.image == null) return;
    for (Object each : images.toArray()) {
      AniImage other = (AniImage) each;
      boolean over =
        other != drag.image &&
        (other.properties & AniImage.IsNotHot) == 0 &&
        drag.image.isDraggedOver(other, drag.curPoint);
      boolean was = touching.contains(other);
      if (!over && !was) continue;
      drag.draggingOver = other;
      if (over && !was) {
        touching.addElement(other);
        draggedOver(drag);
      }
      if (over && dropped) droppedOn(drag);
      if (!over || dropped) {
        touching.removeElement(other);
        draggedOff(drag);
      }
    }
  }
}
