package eve.ui;

import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.SurfaceSIPEvent;
import eve.sys.Event;
import eve.sys.Handle;
import eve.ui.event.FrameEvent;
import java.util.Vector;

/** A panel that can lie directly in a window, above the frames that were opened before it. */
public class Frame extends CellPanel {

  public static final int PressedOutside = 1;

  public float alpha = 1;
  public CellPanel bottom = new CellPanel();
  public boolean capturePressedOutside;
  public boolean closeWindow;
  public CellPanel contents = new CellPanel();
  public boolean contentsOnly;
  public Vector controlsToRefresh;
  public int displayOptions;
  public boolean doSaveScreen;
  public boolean isControlPanel;
  public PopupController popupController;
  public boolean resizeOnSIP;
  public CellPanel top = new CellPanel();
  protected CellPanel trueBottom = new CellPanel();
  public boolean wantPressedOutside;

  boolean isOpen;
  boolean modal;
  /** The control that gets the keys while this frame is on top. */
  Control focus;
  Control returnFocus;
  /** How far down the window the frame may reach. */
  int lowestEdge = Integer.MAX_VALUE;
  private Handle openState;
  private boolean partsAdded;

  public Frame() {
    borderColor = Color.Black;
  }

  public void show(Container parent, int options) {
    Gui.showFrame(this, parent, options);
  }

  public void exec(Container parent, int options) {
    Gui.execFrame(this, parent, options);
  }

  public void hide() {
    Gui.hideFrame(this);
  }

  public boolean isPopup() {
    return popupController != null;
  }

  public Handle getOpenState() {
    if (openState == null) openState = new Handle();
    return openState;
  }

  public void make(boolean remake) {
    if (!partsAdded && !(top.isEmpty() && contents.isEmpty() && bottom.isEmpty() && trueBottom.isEmpty())) {
      partsAdded = true;
      endRow();
      if (!contentsOnly) addLast(top, HSTRETCH);
      addLast(contents);
      if (!contentsOnly) {
        addLast(bottom, HSTRETCH);
        addLast(trueBottom, HSTRETCH);
      }
    }
    super.make(remake);
  }

  public void pressedOutside(Point point) {
    postEvent(new FrameEvent(FrameEvent.PRESSED_OUTSIDE, this, point));
    if (isOpen && isPopup()) popupController.closePopup(0, 0);
  }

  public void setRect(int x, int y, int width, int height, Control relativeTo) {
    Point origin = relativeTo == null ? new Point() : relativeTo.getPosInParent(null);
    setRect(origin.x + x, origin.y + y, width, height);
  }

  public void relayoutAndResize(boolean redisplay) {
    relayout(false);
    resize(redisplay);
  }

  public void resize(boolean redisplay) {
    Dimension size = getPreferredSize(null);
    resize(size.width, size.height, redisplay);
  }

  public void resize(int width, int height, boolean redisplay) {
    Window window = getWindow();
    if (isOpen && closeWindow) {
      Dimension screen = Desktop.size();
      window.setWindowRect(new Rect(0, 0, Math.min(width, screen.width), Math.min(height, screen.height)), true);
      return;
    }
    if (isOpen) {
      changeDimension(width, height);
      Layers.place(this);
    }
    if (redisplay && window != null) window.repaintNow();
  }

  public void eraseSavedScreen() {
    Rect area = extent();
    if (parent != null) parent.repaint(area.x, area.y, area.width, area.height);
  }

  /** Whether the frame lies over others in a window, and so casts a shadow. */
  boolean floats() {
    return isOpen && !closeWindow && (displayOptions & Gui.FILL_FRAME) == 0;
  }

  /** The frame's place, with its shadow. */
  Rect extent() {
    int reach = floats() ? Shadow.REACH : 0;
    return new Rect(x - reach, y - reach, width + 2 * reach, height + 2 * reach);
  }

  /** Makes a frame that lies over others translucent. */
  public Frame setAlpha(float opacity) {
    alpha = opacity;
    eraseSavedScreen();
    return this;
  }

  public void onEvent(Event event) {
    if (event instanceof SurfaceSIPEvent) {
      fillSip(((SurfaceSIPEvent) event).visibleHeight, event.type == SurfaceSIPEvent.SIP_HIDDEN);
    }
    super.onEvent(event);
  }

  /** Makes room for the input panel, or takes the room back, and says whether that changed the frame. */
  protected boolean fillSip(int visibleHeight, boolean removing) {
    if (resizeOnSIP) keepAbove(visibleHeight);
    return resizeOnSIP;
  }

  void keepAbove(int edge) {
    lowestEdge = edge;
    Layers.place(this);
  }

  boolean wantsWholeScreen() {
    return (displayOptions & Gui.FILL_FRAME) != 0;
  }

  /** Called before the frame is made, once it is known whether it has a window of its own. */
  void prepare() {}

  Window newWindow() {
    Window window = new Window();
    window.setTitle(Application.getDefaultWindowTitle());
    return window;
  }

  Control keyTarget() {
    return this;
  }

  void opened() {
    if (!isOpen) return;
    shown();
    postEvent(new FrameEvent(FrameEvent.SHOWN, this));
    if (!isPopup() && focus == null) focusFirst(ByFrameChange);
  }

  void closeWithWindow() {
    hide();
  }
}
