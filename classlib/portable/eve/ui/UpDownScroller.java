package eve.ui;

import eve.fx.Rect;
import eve.ui.event.ControlEvent;
import evemaker.ui.Theme;

/** Scrolls its client with an arrow at each end, in place of a bar. */
public class UpDownScroller extends ScrollablePanel {

  public int direction;
  public Button downButton;
  public Button upButton;

  public UpDownScroller(ScrollClient client) {
    this(client, false);
  }

  public UpDownScroller(ScrollClient client, boolean horizontal) {
    super(client);
    direction = horizontal ? Horizontal : Vertical;
    upButton = addArrow(horizontal ? Left : Up, true);
    downButton = addArrow(horizontal ? Right : Down, true);
  }

  protected Button addArrow(int arrow, boolean endsRow) {
    Button button = new ArrowButton(arrow);
    button.shouldRepeat = true;
    button.modify(NoFocus, 0);
    addNext(button, endsRow);
    return button;
  }

  public void modifyScrollers(int toSet, int toClear) {
    upButton.modify(toSet, toClear);
    downButton.modify(toSet, toClear);
  }

  public void checkScrolls(int width, int height, boolean redraw) {
    boolean across = direction == Horizontal;
    int end = wants(direction, across ? width : height) ? Theme.SCROLL_BAR : 0;
    int dx = across ? end : 0;
    int dy = end - dx;
    Rect area = contentArea();
    upButton.setRect(area.x, area.y, across ? end : width, across ? height : end);
    downButton.setRect(
      area.x + (across ? width - end : 0),
      area.y + (across ? 0 : height - end),
      upButton.width,
      upButton.height
    );
    ((Control) client).setRect(area.x + dx, area.y + dy, width - 2 * dx, height - 2 * dy);
    updateScroll(direction);
    if (redraw) repaintNow();
  }

  public void updateScroll(int which) {
    int position = client.getCurrent(direction);
    enable(upButton, client.canGo(direction, GoLower, position));
    enable(downButton, client.canGo(direction, GoHigher, position));
  }

  private static void enable(Control button, boolean enabled) {
    button.change(enabled ? 0 : Disabled, enabled ? Disabled : 0);
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type != ControlEvent.PRESSED || (event.target != upButton && event.target != downButton)) return;
    event.consumed = true;
    client.doScroll(direction, event.target == upButton ? ScrollLower : ScrollHigher, 1);
    updateScroll(direction);
  }
}
