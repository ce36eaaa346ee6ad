package eve.ui.game;

import eve.fx.Point;

/** A MosaicPanel whose images are clicked, and dragged if they are moveable. */
public class InteractivePanel extends MosaicPanel {

  protected boolean amDragging;
  public boolean autoMoveToTop = true;
  public boolean autoRefreshMovedToTop = true;
  public boolean dragBackground = true;
  /** The images that another can be dragged over and dropped on, or null for none. */
  public ImageList touching;

  public void imageClicked(AniImage image, Point where) {
    if (image instanceof ReactiveImage) ((ReactiveImage) image).clickEvent(this, ReactiveImage.Clicked);
  }

  private void tell(ImageDragContext drag, int what) {
    if (drag.image instanceof ReactiveImage) ((ReactiveImage) drag.image).dragEvent(this, what, drag);
  }

  public void draggingStarted(ImageDragContext drag) {
    tell(drag, ReactiveImage.DragStarted);
  }

  public void draggingStopped(ImageDragContext drag) {
    tell(drag, ReactiveImage.DragStopped);
  }

  public void draggingImage(ImageDragContext drag) {
    tell(drag, ReactiveImage.Drag);
  }

  public void draggedOver(ImageDragContext drag) {
    tell(drag, ReactiveImage.DragOver);
  }

  public void draggedOff(ImageDragContext drag) {
    tell(drag, ReactiveImage.DragOff);
  }

  public void droppedOn(ImageDragContext drag) {
    tell(drag, ReactiveImage.DropOn);
  }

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
    AniImage over = targetUnder(drag);
    if (over != drag.draggingOver) {
      if (drag.draggingOver != null) draggedOff(drag);
      drag.draggingOver = over;
      if (over != null) draggedOver(drag);
    }
    if (dropped && over != null) droppedOn(drag);
  }

  private AniImage targetUnder(ImageDragContext drag) {
    for (int i = touching == null ? -1 : touching.size() - 1; i >= 0; i--) {
      AniImage other = (AniImage) touching.get(i);
      boolean isHot = other != drag.image && (other.properties & AniImage.IsNotHot) == 0;
      if (isHot && drag.image.isDraggedOver(other, drag.curPoint)) return other;
    }
    return null;
  }
}
