package eve.ui.formatted;

import eve.fx.Color;
import eve.fx.ImageRefresher;
import eve.fx.Point;
import eve.ui.TextPad;
import eve.ui.event.ControlEvent;
import eve.util.IntArray;

/** Text that can be read and scrolled but not changed. */
public class TextDisplay extends TextPad implements ImageRefresher {

  public static final int LINES_SPLIT = 310;

  public Color hotColor = HotSpot.hotColor;

  private final IntArray history = new IntArray();

  /** Tells that a link was pressed. */
  public static class HotSpotEvent extends ControlEvent {

    public HotSpot hotSpot;
  }

  public TextDisplay() {
    this(5, 20);
  }

  public TextDisplay(int rows, int columns) {
    super(rows, columns);
    disableTextChanges = true;
    disableCursor = true;
  }

  public void displayPropertiesChanged() {
    update();
  }

  public boolean goToLine(int line) {
    doScroll(Vertical, TrackTo, line);
    updateScrolls();
    return true;
  }

  public void markHistory() {
    history.add(getCurrent(Vertical));
  }

  public void deleteLastHistory() {
    if (history.length > 0) history.length--;
  }

  public void clearHistory() {
    history.clear();
  }

  public void goBack() {
    if (history.length > 0) goToLine(history.data[--history.length]);
  }

  protected boolean hotspotPressed(HotSpot spot, Point where) {
    HotSpotEvent event = new HotSpotEvent();
    event.type = ControlEvent.PRESSED;
    event.target = this;
    event.hotSpot = spot;
    postEvent(event);
    return true;
  }
}
