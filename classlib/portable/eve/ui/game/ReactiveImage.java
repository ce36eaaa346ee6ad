package eve.ui.game;

/** An image that hears of its own clicks and drags on an InteractivePanel. */
public interface ReactiveImage {
  int Clicked = 1;
  int Drag = 6;
  int DragOff = 4;
  int DragOver = 3;
  int DragStarted = 1;
  int DragStopped = 2;
  int DropOn = 5;

  void clickEvent(InteractivePanel panel, int what);

  void dragEvent(InteractivePanel panel, int what, ImageDragContext drag);
}
