package eve.ui;

import eve.fx.Dimension;
import eve.fx.Rect;
import evemaker.ui.Theme;

/** A frame that carries a pop-up, such as a menu, for another control. */
public class CarrierFrame extends Frame {

  protected Control client;
  protected Control content;
  protected Control owner;

  protected CarrierFrame(Control owner) {
    super.owner = this.owner = owner;
    setBorder(EDGE_ETCHED, 1);
    backGround = Theme.PAGE;
    foreGround = Theme.TEXT;
    contentsOnly = true;
  }

  public CarrierFrame(Control client, Control owner) {
    this(owner);
    this.client = content = client;
    contents.addLast(client);
  }

  protected Dimension getContentsSize(Dimension destination) {
    make(false);
    return getPreferredSize(destination);
  }

  private Rect room() {
    Window window = owner == null ? null : owner.getWindow();
    return window == null ? new Rect(Desktop.size()) : window.clientArea();
  }

  /** Sizes the frame for its client, within the window. A size that is not positive means the preferred one. */
  public void fitClientAndFrame(int width, int height, boolean atLeastAsWide, boolean atLeastAsHigh) {
    Dimension size = getContentsSize(null);
    Rect room = room();
    int wanted = width <= 0 ? size.width : atLeastAsWide ? Math.max(width, size.width) : width;
    int high = height <= 0 ? size.height : atLeastAsHigh ? Math.max(height, size.height) : height;
    if (high > room.height) wanted += Theme.SCROLL_BAR;
    setRect(x, y, Math.min(wanted, room.width), Math.min(high, room.height));
  }

  public void putInFrame(int x, int y) {
    putInFrame(x, y, 0);
  }

  /** Puts the frame at a point of the window, or if it would not fit there, above something of the given height. */
  public void putInFrame(int x, int y, int avoidHeight) {
    if (width == 0) fitClientAndFrame(0, 0, false, false);
    Rect room = room();
    boolean flips = y + height > room.height && y - avoidHeight - height >= 0;
    setLocation(
      Math.max(0, Math.min(x, room.width - width)),
      flips ? y - avoidHeight - height : Math.max(0, Math.min(y, room.height - height))
    );
  }

  public void centreAtInFrame(int x, int y, int avoidHeight) {
    if (width == 0) fitClientAndFrame(0, 0, false, false);
    putInFrame(x - width / 2, y - height / 2, avoidHeight);
  }
}
