package eve.ui;

import eve.fx.IImage;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IEventModifiers;
import eve.ui.event.PenEvent;

/** One drag of the pen, in the coordinates of the control where it began. */
public class DragContext implements IEventModifiers {

  public static final int NoDragOver = 0x80000000;

  public boolean cancelled;
  public boolean convertToMove = true;
  public Point curPoint = new Point();
  public Object dataToDrag;
  public boolean didDrag;
  public int dragCursor;
  public Object dragData;
  public String dropAction;
  public MenuItem[] dropOptions;
  public boolean isCopy;
  public boolean isMultiple;
  public long lastDragTime;
  public int modifiers;
  public PenEvent penEvent;
  public Point point1 = new Point();
  public Point point2 = new Point();
  public Point prevPoint = new Point();
  public int rate;
  public int resolution = 3;
  public Point start = new Point();
  public static MenuItem[] moveOrCopyOptions = {
    new MenuItem("Move Here", DragAndDrop.MOVE),
    new MenuItem("Copy Here", DragAndDrop.COPY),
  };

  /** An image that follows the pen. */
  public static class ImageDragInWindow {

    public IImage image;
    public Point imagePos = new Point();
    public Point relativeImagePos;
    public Rect dragLimits;
    public boolean clearPendingDrags;
    private final Control control;
    private final Sprite sprite;

    public ImageDragInWindow(IImage image, Point penInImage, Control control, Window window) {
      this.image = image;
      this.control = control;
      relativeImagePos = penInImage == null ? new Point() : penInImage;
      sprite = new Sprite(image);
    }
  }

  private ImageDragInWindow imageDrag;

  public DragContext() {}

  public DragContext(PenEvent event) {
    set(event);
  }

  public void set(PenEvent event) {
    set(event, event.x, event.y);
  }

  public void set(PenEvent event, Point point) {
    set(event, point.x, point.y);
  }

  public void set(PenEvent event, int x, int y) {
    penEvent = event;
    modifiers = event.modifiers;
    start.set(x, y);
    prevPoint.set(x, y);
    curPoint.set(x, y);
    didDrag = cancelled = false;
  }

  public void setDropOptions(boolean offer, boolean copy) {
    setDropOptions(moveOrCopyOptions, offer, copy);
  }

  /** With offer, the drop opens a menu of the options, and the chosen one's action becomes dropAction. */
  public void setDropOptions(MenuItem[] options, boolean offer, boolean copy) {
    dropOptions = offer ? options : null;
    isCopy = copy;
  }

  public boolean hasDragged(Point point) {
    return Math.abs(point.x - curPoint.x) >= resolution || Math.abs(point.y - curPoint.y) >= resolution;
  }

  public void clearPendingDrags() {
    Window.clearQueuedMoves();
  }

  public ImageDragInWindow getImageDrag() {
    return imageDrag;
  }

  public ImageDragInWindow startImageDrag(IImage image, Point penInImage, Control control) {
    return startImageDrag(new ImageDragInWindow(image, penInImage, control, control.getWindow()));
  }

  public ImageDragInWindow startImageDrag(ImageDragInWindow drag) {
    stopImageDrag();
    imageDrag = drag;
    imageDrag();
    return drag;
  }

  public void imageDrag(IImage image, Point penInImage) {
    if (imageDrag == null) return;
    imageDrag.image = image;
    if (penInImage != null) imageDrag.relativeImagePos = penInImage;
    imageDrag();
  }

  public void imageDrag() {
    ImageDragInWindow drag = imageDrag;
    if (drag == null) return;
    Point at = drag.control.getPosInParent(null, drag.imagePos);
    at.translate(curPoint.x - drag.relativeImagePos.x, curPoint.y - drag.relativeImagePos.y);
    Rect limits = drag.dragLimits;
    if (limits != null) {
      at.set(
        Math.max(limits.x, Math.min(at.x, limits.x + limits.width - drag.image.getWidth())),
        Math.max(limits.y, Math.min(at.y, limits.y + limits.height - drag.image.getHeight()))
      );
    }
    drag.sprite.image = drag.image;
    drag.sprite.moveTo(drag.control.getWindow(), at.x, at.y);
    if (drag.clearPendingDrags) clearPendingDrags();
  }

  public void stopImageDrag() {
    stopImageDrag(true);
  }

  public void stopImageDrag(boolean erase) {
    if (imageDrag != null) imageDrag.sprite.moveTo(null, 0, 0);
    imageDrag = null;
  }
}
