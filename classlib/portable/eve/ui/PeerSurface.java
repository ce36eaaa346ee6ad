package eve.ui;

import eve.fx.Dimension;
import eve.fx.Font;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.Image;
import eve.fx.Rect;
import eve.fx.gui.RawEvent;
import eve.fx.gui.WindowCreationData;
import eve.fx.gui.WindowSurface;
import eve.sys.DeviceIcon;
import eve.sys.Event;
import evemaker.screen.InputEvent;
import evemaker.screen.NativeWindow;
import evemaker.screen.Surface;
import java.util.Hashtable;

/** A Window as a WindowSurface. If it is created through this, its events queue here and reach no control. */
final class PeerSurface extends WindowSurface {

  private final Window window;
  private final RawEvents events = new RawEvents(this);
  /** By number: the cursor, x, y, width and height. */
  private final Hashtable<Integer, int[]> cursorRegions = new Hashtable<>();
  private int lastRegion;
  private int plainCursor;

  PeerSurface(Window window) {
    applicationWindow = this.window = window;
    amCreated = window.isCreated();
  }

  protected void doCreate(WindowCreationData data) {
    applicationWindow = null;
    window.rawInput = input -> {
      if (input.type == InputEvent.POINTER_MOVED) showCursorAt(input.x, input.y);
      events.translate(input);
    };
    if (window.create(data)) events.postSize(window.width, window.height);
  }

  protected void doClose() {
    window.close();
  }

  public boolean isClosed() {
    return amClosed || (amCreated && !window.isCreated());
  }

  protected void takeKeyFocus() {
    window.toFront();
  }

  protected boolean getRawEvent(long millis, RawEvent destination) throws InterruptedException {
    return events.take(millis, destination);
  }

  public void postRawEvent(RawEvent event) {
    events.post(event);
  }

  public void postEvent(Event event) {
    if (window.rawInput == null) {
      window.queueEvent(event);
    } else {
      super.postEvent(event);
    }
  }

  public boolean hasPendingEvents() {
    return !events.isEmpty() || window.hasPendingEvents();
  }

  public void requestRepaint(int x, int y, int width, int height, boolean erase) {
    if (erase || window.rawInput == null) window.repaintNow(null, new Rect(x, y, width, height));
    if (window.rawInput != null) events.postArea(RawEvent.PAINT_EVENT, x, y, width, height);
  }

  public int getAsyncKeyState(int key) {
    return Keyboard.stateOf(key);
  }

  public Object getDroppedData(int options) {
    return events.droppedFiles;
  }

  public boolean getBounds(Rect destination) {
    window.getWindowRect(destination, false);
    return window.isCreated();
  }

  public boolean getClientRect(Rect destination) {
    window.getWindowRect(destination, true);
    return window.isCreated();
  }

  public boolean setBounds(int x, int y, int width, int height) {
    return resize(new Rect(x, y, width, height), false);
  }

  public boolean setClientRect(int x, int y, int width, int height) {
    return resize(new Rect(x, y, width, height), true);
  }

  private boolean resize(Rect wanted, boolean inPlace) {
    boolean resized = window.setWindowRect(wanted, inPlace);
    if (resized && window.rawInput != null) events.postSize(wanted.width, wanted.height);
    return resized;
  }

  public boolean getParentSize(Dimension destination) {
    return getScreenRect(destination);
  }

  public boolean getScreenRect(int screenId, Rect destination, boolean usableOnly) {
    destination.set(new Rect(usableOnly ? Gui.getScreenSize() : Desktop.size()));
    return true;
  }

  public int setFlags(int toSet, int toClear) {
    window.setWindowFlags(toSet);
    return window.clearWindowFlags(toClear);
  }

  public int getFlagsForSize(int width, int height, int toSet, int toClear) {
    return window.getFlagsForSize(width, height, toSet, toClear);
  }

  public int getState() {
    return !window.isCreated() ? STATE_UNKNOWN : window.isMaximized() ? STATE_MAXIMIZED : STATE_NORMAL;
  }

  public void setState(int state) {
    window.setState(state);
  }

  public String getTitle() {
    return window.text;
  }

  public void setTitle(String title) {
    window.setTitle(title);
  }

  public Font getFont() {
    return window.getFont();
  }

  public boolean setFont(Font font) {
    window.setFont(font);
    return true;
  }

  public boolean setIcon(DeviceIcon icon) {
    window.showIcon(icon);
    return window.isCreated();
  }

  public boolean setTaskbarIcon(DeviceIcon icon) {
    return setIcon(icon);
  }

  public boolean setCursor(int cursor) {
    window.setCursor((plainCursor = cursor));
    return true;
  }

  public int setCursorRegion(int id, int cursor, int x, int y, int width, int height) {
    int number = id != 0 ? id : ++lastRegion;
    cursorRegions.put(number, new int[] { cursor, x, y, width, height });
    return number;
  }

  public void removeCursorRegion(int id) {
    cursorRegions.remove(id);
  }

  public void clearCursorRegions() {
    cursorRegions.clear();
  }

  private void showCursorAt(int x, int y) {
    int wanted = plainCursor;
    for (int[] region : cursorRegions.values().toArray(new int[0][])) {
      if (new Rect(region[1], region[2], region[3], region[4]).isIn(x, y)) wanted = region[0];
    }
    window.setCursor(wanted);
  }

  protected int nativeGetSetSIP(WindowSurface surface, int mode) {
    if (mode != SIP_CURRENT) Gui.doSetSIP(window, mode);
    return Gui.getSIP(window);
  }

  public int getSurfaceType() {
    return WINDOW_SURFACE;
  }

  public FontMetrics getFontMetrics(Font font) {
    return new FontMetrics(font, this);
  }

  public Object getNativeDrawable() {
    NativeWindow peer = window.peer;
    if (peer == null) throw new UnsupportedOperationException("The window is not open");
    return peer.surface();
  }

  public Graphics getGraphics() {
    return new Graphics((Surface) getNativeDrawable(), this);
  }

  public Image getCompatibleImage(int width, int height) {
    return new Image(width, height);
  }

  public boolean canCapture() {
    return window.isCreated();
  }

  public boolean canMove() {
    return window.isCreated();
  }

  public boolean captureImage(Image destination, int x, int y, int width, int height) {
    if (!canCapture()) return false;
    new Graphics(destination).copyRect(getGraphics(), x, y, width, height, 0, 0);
    return true;
  }

  public boolean moveImage(int x, int y, int width, int height, int toX, int toY) {
    if (!canMove()) return false;
    getGraphics().moveRect(x, y, width, height, toX, toY);
    return true;
  }

  public void drawImage(
    Image image,
    int clipX,
    int clipY,
    int clipWidth,
    int clipHeight,
    int x,
    int y,
    int width,
    int height
  ) {
    Graphics g = getGraphics();
    g.setClip(clipX, clipY, clipWidth, clipHeight);
    image.draw(g, x, y, width, height, 0);
  }
}
