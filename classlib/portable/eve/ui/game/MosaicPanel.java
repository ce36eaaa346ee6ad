package eve.ui.game;

import eve.fx.Point;
import eve.fx.gui.Cursor;
import eve.sys.Event;
import eve.ui.DragContext;
import eve.ui.event.PenEvent;

/** A Mosaic that follows the pen over its images. The points that it reports are in the whole canvas. */
public class MosaicPanel extends Mosaic {

  public boolean autoScrolling = true;
  protected ImageDragContext dragged;
  public int hotCursor = Cursor.HAND_CURSOR;
  protected boolean inPanel;
  protected boolean isActive = true;
  protected boolean isDragging;
  protected Point lastPoint = new Point();
  protected AniImage onImage;
  protected AniImage pressedImage;
  public int scrollStep = 10;

  protected boolean canRest = true;
  public int dragRate;
  public int minDragRate = 50;
  protected int restCount;
  protected AniImage restedImage;
  protected boolean resting;

  private static final int REST_MILLIS = 500;

  private volatile Object restTimer;

  public MosaicPanel() {
    modify(WantDrag, 0);
    PenEvent.wantPenMoved(this, PenEvent.WANT_PEN_MOVED_ONOFF | PenEvent.WANT_PEN_MOVED_INSIDE, true);
  }

  private Point inCanvas(Point point) {
    return new Point(point.x + origin.x, point.y + origin.y);
  }

  public void setPressedImage(AniImage image) {
    pressedImage = image;
  }

  public boolean imagePressed(AniImage image, Point where) {
    return false;
  }

  public boolean imageReleased(AniImage image, Point where) {
    return false;
  }

  public boolean imageMovedOn(AniImage image) {
    return false;
  }

  public boolean imageMovedOff(AniImage image) {
    return false;
  }

  public boolean imageBeginDragged(AniImage image, Point where) {
    return false;
  }

  public boolean imageDragged(ImageDragContext drag, Point where) {
    return false;
  }

  public boolean imageNotDragged(ImageDragContext drag, Point where) {
    return false;
  }

  public boolean mouseEntered(PenEvent event, Point where) {
    return false;
  }

  public boolean mouseExited(PenEvent event, Point where) {
    return false;
  }

  public boolean mouseMoved(PenEvent event, Point where) {
    return false;
  }

  /** A hook: the pen has been held still on an image. True asks to be told again, with a higher count. */
  public boolean imageRestingOn(AniImage image, int count) {
    return false;
  }

  public boolean imageNotRestingOn(AniImage image) {
    return false;
  }

  /** The least time between two reports of a drag, in milliseconds; 0 reports every one. */
  public void setDragRate(int millis) {
    dragRate = millis <= 0 ? 0 : Math.max(millis, minDragRate);
  }

  /** Ends any rest, and times a new one if there is an image. */
  private void restOn(AniImage image) {
    if (resting) imageNotRestingOn(restedImage);
    resting = false;
    restCount = 0;
    restedImage = image;
    restTimer = image != null && canRest ? eve.sys.Timer.requestTick(this, REST_MILLIS) : null;
  }

  public void ticked(Object timer, long elapsed) {
    if (timer != restTimer) return;
    deferInWindowThread(new Event(), event -> {
      if (timer != restTimer) return;
      resting = true;
      if (imageRestingOn(restedImage, restCount++)) restTimer = eve.sys.Timer.requestTick(this, REST_MILLIS);
    });
  }

  private void hoverOn(AniImage image) {
    if (image == onImage) return;
    boolean wasMoveable = onImage != null && (onImage.properties & AniImage.IsMoveable) != 0;
    if (onImage != null) imageMovedOff(onImage);
    onImage = image;
    boolean isMoveable = image != null && (image.properties & AniImage.IsMoveable) != 0;
    if (isMoveable != wasMoveable) setCursor(isMoveable ? hotCursor : Cursor.DEFAULT_CURSOR);
    if (image != null) imageMovedOn(image);
  }

  public final boolean doMouseEnter(PenEvent event, int x, int y) {
    inPanel = true;
    return mouseEntered(event, inCanvas(new Point(x, y)));
  }

  public final boolean doMouseExit(PenEvent event, int x, int y) {
    inPanel = false;
    hoverOn(null);
    return mouseExited(event, inCanvas(new Point(x, y)));
  }

  public final boolean doMouseMove(PenEvent event, int x, int y) {
    lastPoint = inCanvas(new Point(x, y));
    hoverOn(images.findHotImage(lastPoint));
    return mouseMoved(event, lastPoint);
  }

  public void onPenEvent(PenEvent event) {
    if (!isActive) return;
    if (event.type == PenEvent.PEN_UP) restOn(null);
    if (event.type == PenEvent.PEN_DOWN || (event.type == PenEvent.PEN_DRAG && restedImage != null)) {
      restOn(images.findHotImage(inCanvas(new Point(event.x, event.y))));
    }
    if (event.type == PenEvent.PEN_MOVED_ON) doMouseEnter(event, event.x, event.y);
    if (event.type == PenEvent.PEN_MOVED_OFF) doMouseExit(event, event.x, event.y);
    if (event.type == PenEvent.PEN_MOVE) doMouseMove(event, event.x, event.y);
    super.onPenEvent(event);
  }

  public final void penPressed(Point where) {
    lastPoint = inCanvas(where);
    pressedImage = images.findHotImage(lastPoint);
    hoverOn(pressedImage);
    imagePressed(pressedImage, inCanvas(where));
  }

  public final void penReleased(Point where) {
    if (isDragging) {
      ImageDragContext drag = dragged;
      isDragging = false;
      dragged = null;
      if (drag != null) imageNotDragged(drag, inCanvas(where));
    } else {
      imageReleased(images.findHotImage(inCanvas(where)), inCanvas(where));
    }
    pressedImage = null;
  }

  public void penDoubleClicked(Point where) {
    penReleased(where);
  }

  protected final ImageDragContext dragging(AniImage image) {
    dragging(
      new ImageDragContext(
        image,
        dragging == null || dragging.penEvent == null ? new PenEvent() : dragging.penEvent,
        lastPoint
      )
    );
    return dragged;
  }

  protected final void dragging(ImageDragContext drag) {
    dragged = drag;
    isDragging = drag != null;
  }

  public void startDragging(DragContext drag) {
    drag.rate = dragRate;
    boolean taken = imageBeginDragged(pressedImage, new Point(lastPoint.x, lastPoint.y));
    if (taken && dragged == null) dragging(pressedImage);
    dragged(drag);
  }

  public final void dragged(DragContext drag) {
    if (dragged == null) return;
    Point at = drag.curPoint;
    if (autoScrolling && dragged.image != null && virtualSize != null) {
      scroll(
        at.x < 0 ? -scrollStep : at.x > width ? scrollStep : 0,
        at.y < 0 ? -scrollStep : at.y > height ? scrollStep : 0
      );
    }
    ImageDragContext held = dragged;
    held.prevPoint.set(held.curPoint);
    held.didDrag = true;
    held.modifiers = drag.modifiers;
    imageDragged(held, inCanvas(at));
    held.curPoint.set(inCanvas(at));
  }

  public void stopDragging(DragContext drag) {
    penReleased(drag.curPoint);
  }
}
