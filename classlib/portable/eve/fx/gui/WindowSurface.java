package eve.fx.gui;

import eve.fx.Dimension;
import eve.fx.Font;
import eve.fx.ISurface;
import eve.fx.Rect;
import eve.sys.DeviceIcon;
import eve.sys.Event;
import eve.sys.Gate;
import eve.sys.TimeOut;
import eve.ui.Gui;
import eve.ui.Window;
import evemaker.screen.Platform;
import java.util.Vector;

/** A window without controls: the program takes its events one by one, and draws on it. */
public abstract class WindowSurface implements ISurface, WindowConstants, SIPConstants {

  protected boolean amClosed;
  protected boolean amCreated;
  /** The eve.ui.Window that uses this surface, if any. */
  public Object applicationWindow;
  public static String defaultWindowTitle = "Eve Application";
  protected static WindowSurface mainSurface;
  public static boolean noCloseButtons;

  private static final Vector<WindowSurface> MODAL = new Vector<>();
  private static final Gate WINDOWS_LOCK = new Gate("Windows");

  private final Object reusableEvents = RawEvent.createReusableEvents();

  /** A surface that has yet to be created. */
  public static WindowSurface getNew() {
    return new Window().getWindowSurface();
  }

  public static WindowSurface createDefaultWindow() {
    WindowSurface surface = getNew();
    surface.createDefault();
    return surface;
  }

  /** The first that was created, or null. */
  public static WindowSurface getMainSurface() {
    return mainSurface;
  }

  public static boolean supportsMultiple() {
    return Window.supportsMultiple();
  }

  public static boolean canCopyFrom() {
    return true;
  }

  public static Gate getWindowsLock() {
    return WINDOWS_LOCK;
  }

  /** Closes every window of the program. */
  public static void shutdown() {
    for (Window window; (window = Window.getActiveWindow()) != null; ) window.close();
    mainSurface = null;
  }

  public static synchronized void enterNativeDialog() {
    Platform.nativeDialogs++;
  }

  public static synchronized void exitNativeDialog() {
    Platform.nativeDialogs = Math.max(0, Platform.nativeDialogs - 1);
  }

  public static int getNativeDialogCount() {
    return Platform.nativeDialogs;
  }

  public static boolean inNativeDialog() {
    return getNativeDialogCount() > 0;
  }

  public static boolean inNativeTextInput() {
    return Window.inNativeInput();
  }

  // Opening and closing

  protected void createDefault() {
    create(new WindowCreationData().setForDefaultSurface(240, 320));
  }

  public void create(WindowCreationData data) {
    if (data.title == null) data.title = defaultWindowTitle;
    if (noCloseButtons) data.flagsToClear |= FLAG_HAS_CLOSE_BUTTON;
    doCreate(data);
    amCreated = true;
    if (mainSurface == null) mainSurface = this;
    if ((data.flagsToSet & FLAG_IS_MODAL) != 0) setModal(true);
  }

  public final void close() {
    if (amClosed) return;
    amClosed = true;
    setModal(false);
    doClose();
  }

  public boolean isClosed() {
    return amClosed;
  }

  protected abstract void doCreate(WindowCreationData data);

  protected abstract void doClose();

  /** While a surface is modal, the other bare surfaces get no keys and no presses. */
  public void setModal(boolean modal) {
    MODAL.remove(this);
    if (modal) MODAL.add(this);
  }

  public static WindowSurface getModal() {
    synchronized (MODAL) {
      return MODAL.isEmpty() ? null : MODAL.lastElement();
    }
  }

  public WindowSurface getModalWindow() {
    return getModal();
  }

  /** Brings the modal surface to the front, if it is not the given one. */
  public static void checkModalActive(WindowSurface activated) {
    WindowSurface modal = getModal();
    if (modal != null && modal != activated) modal.takeKeyFocus();
  }

  public static boolean modalWindowHasPendingEvents() {
    WindowSurface modal = getModal();
    return modal != null && modal.hasPendingEvents();
  }

  protected abstract void takeKeyFocus();

  // Events

  /** False if none comes in the time. */
  protected abstract boolean getRawEvent(long millis, RawEvent destination) throws InterruptedException;

  /** Null if none comes in the time. */
  public RawEvent getRawEvent(TimeOut timeOut) throws InterruptedException {
    RawEvent event = new RawEvent();
    return getRawEvent(timeOut.remaining(), event) ? event : null;
  }

  /** The event is good only until the next of its kind is taken. */
  public SurfaceEvent getReusedSurfaceEvent(TimeOut timeOut) throws InterruptedException {
    RawEvent event = getRawEvent(timeOut);
    return event == null ? null : event.convertToReusableSurfaceEvent(reusableEvents);
  }

  public abstract void postRawEvent(RawEvent event);

  /** The event comes back within a SurfaceCustomEvent. */
  public void postEvent(Event event) {
    RawEvent carrier = new RawEvent();
    carrier.rawEventType = RawEvent.CUSTOM_EVENT;
    carrier.surfaceEventType = event.type;
    carrier.data = event;
    postRawEvent(carrier);
  }

  public abstract boolean hasPendingEvents();

  public abstract void requestRepaint(int x, int y, int width, int height, boolean erase);

  public abstract int getAsyncKeyState(int key);

  public void acceptDroppedFiles(boolean accept) {
    setState(accept ? STATE_ACCEPT_DROPPED_FILES : STATE_REJECT_DROPPED_FILES);
  }

  /** The paths of the files that were dropped last, as a String[]. */
  public abstract Object getDroppedData(int options);

  // Size and state

  public abstract boolean getBounds(Rect destination);

  public abstract boolean setBounds(int x, int y, int width, int height);

  public abstract boolean getClientRect(Rect destination);

  public abstract boolean setClientRect(int x, int y, int width, int height);

  public abstract boolean getParentSize(Dimension destination);

  public abstract boolean getScreenRect(int screenId, Rect destination, boolean usableOnly);

  public final boolean getScreenRect(Rect destination, boolean usableOnly) {
    return getScreenRect(getScreenIds()[0], destination, usableOnly);
  }

  public final boolean getScreenRect(Dimension destination) {
    Rect screen = new Rect();
    boolean found = getScreenRect(screen, false);
    destination.set(screen.width, screen.height);
    return found;
  }

  /** All monitors count as one screen. */
  public int[] getScreenIds() {
    return new int[] { 0 };
  }

  /** Returns the flags as they then are. */
  public abstract int setFlags(int toSet, int toClear);

  public int getFlags() {
    return setFlags(0, 0);
  }

  public abstract int getFlagsForSize(int width, int height, int toSet, int toClear);

  public int getGuiFlags() {
    return Gui.getGuiFlags();
  }

  public boolean isVisible() {
    return (getFlags() & FLAG_IS_VISIBLE) != 0;
  }

  public void setVisible(boolean visible) {
    setFlags(visible ? FLAG_IS_VISIBLE : 0, visible ? 0 : FLAG_IS_VISIBLE);
  }

  public abstract int getState();

  public abstract void setState(int state);

  public abstract String getTitle();

  public abstract void setTitle(String title);

  public abstract Font getFont();

  public abstract boolean setFont(Font font);

  public abstract boolean setIcon(DeviceIcon icon);

  /** A task bar shows the window's own icon. */
  public abstract boolean setTaskbarIcon(DeviceIcon icon);

  // Cursors

  public abstract boolean setCursor(int cursor);

  /** Gives an area a cursor of its own, and returns the area's number. With 0 for that, a new one is chosen. */
  public abstract int setCursorRegion(int id, int cursor, int x, int y, int width, int height);

  public abstract void removeCursorRegion(int id);

  public abstract void clearCursorRegions();

  // Text input

  /** With SIP_CURRENT this only reports the state. */
  protected abstract int nativeGetSetSIP(WindowSurface surface, int mode);

  public int getSIP() {
    return getSIP(this);
  }

  public int getSIP(WindowSurface surface) {
    return nativeGetSetSIP(surface, SIP_CURRENT);
  }

  public void setSIP(int mode) {
    setSIP(mode, this);
  }

  public void setSIP(int mode, WindowSurface surface) {
    nativeGetSetSIP(surface, mode);
  }

  /** False where the system has no input box, as on every desktop. */
  public boolean startNativeInput(NativeInputParameters parameters) {
    return doStartNativeInput(parameters) != 0;
  }

  /** A hook for a surface that has an input box: opens it, and returns something other than 0. */
  protected int doStartNativeInput(NativeInputParameters parameters) {
    return 0;
  }
}
