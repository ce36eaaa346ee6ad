package eve.ui;

import eve.fx.Dimension;
import eve.fx.Font;
import eve.fx.FontMetrics;
import eve.fx.Fx;
import eve.fx.Graphics;
import eve.fx.ISurface;
import eve.fx.Picture;
import eve.fx.Rect;
import eve.fx.gui.Cursor;
import eve.fx.gui.SurfaceSIPEvent;
import eve.fx.gui.WindowConstants;
import eve.fx.gui.WindowCreationData;
import eve.fx.gui.WindowSurface;
import eve.sys.DeferredEvent;
import eve.sys.Event;
import eve.sys.EventListener;
import eve.sys.ImageData;
import eve.sys.mThread;
import eve.ui.event.KeyEvent;
import eve.ui.event.PenEvent;
import eve.ui.event.WindowEvent;
import evemaker.screen.Identity;
import evemaker.screen.InputEvent;
import evemaker.screen.NativeWindow;
import evemaker.screen.Platform;
import evemaker.screen.Surface;
import java.util.Vector;
import java.util.function.Consumer;

/** A window of the system, with a thread for its events. Its children are frames, each above the one before. */
public class Window extends Container implements WindowConstants {

  public static boolean bufferFullWindow;
  public static Object defaultWindowIcon;
  public static int dragAndDropCursor;
  public static Object dragAndDropData;
  public static Object dragAndDropSource;
  protected static Window inFront;
  protected static Vector openWindows = new Vector();

  public boolean canDisplay = true;
  protected Window containing;
  public Frame contents = new Frame();
  public WindowCreationData creationData = null;
  public boolean firstDisplay;
  public boolean forceVisibleOnToFront;
  protected WindowSurface surface;

  private static final int DEFAULT_FLAGS =
    FLAG_HAS_TITLE |
    FLAG_HAS_CLOSE_BUTTON |
    FLAG_CAN_RESIZE |
    FLAG_CAN_MAXIMIZE |
    FLAG_CAN_MINIMIZE |
    FLAG_HAS_TASKBAR_ENTRY |
    FLAG_IS_VISIBLE;
  private static final int TAG_BLINK = -1;
  private static final int ICON_DELAY_MILLIS = 50;
  private static final String[] CURSORS = {
    "default",
    "wait",
    "text",
    "pointer",
    "crosshair",
    "ew-resize",
    "ns-resize",
    "wait",
    "move",
    "move",
    "move",
    "move",
    "not-allowed",
    "move",
    "move",
  };

  final EventLoop loop = new EventLoop();
  final Pointer pointer = new Pointer(this);
  volatile NativeWindow peer;
  volatile Sprite sprite;
  volatile boolean layingOut;
  /** Takes the input in place of the frames, when the program uses the window as a bare WindowSurface. */
  volatile Consumer<InputEvent> rawInput;
  private int flags = DEFAULT_FLAGS;
  private Rect invalid;
  private Rect restoredBounds;
  private volatile boolean painted;
  private volatile InputEvent newestInput;
  private boolean waiting;
  private boolean hasIcon;
  private String shownCursor = "default";

  public Window() {
    modify(NoFocus, 0);
    add(contents);
  }

  public Window(boolean isApplication) {
    this();
  }

  public static boolean supportsMultiple() {
    return !Desktop.singleWindow;
  }

  public static Window getActiveWindow() {
    return inFront;
  }

  public static boolean applicationToFront() {
    return inFront != null && inFront.toFront();
  }

  public static boolean inEventThread() {
    return EventLoop.isEventThread();
  }

  public static boolean inNativeInput() {
    return Focus.current instanceof EditControl && ((EditControl) Focus.current).doingNativeInput;
  }

  /** The control's ticked method is called once after the time, unless this is cancelled or asked again. */
  public static Object requestCursorBlink(Control control, long millis) {
    Object request = new Object();
    control.setTag(TAG_BLINK, request);
    return eve.sys.Timer.requestTick(
      (timer, elapsed) ->
        control.inWindowThread(() -> {
          if (control.getTag(TAG_BLINK, null) == request) control.ticked(timer, elapsed);
        }),
      millis
    );
  }

  public static void cancelCursorBlink(Control control) {
    control.clearTag(TAG_BLINK);
  }

  public static void minimizeApplication() {
    for (Object each : openWindows.toArray()) ((Window) each).setState(STATE_MINIMIZED);
  }

  /** Says that a dialog of the system is up. Until it is left, the windows take no input. */
  public static void enterNativeDialog() {
    WindowSurface.enterNativeDialog();
  }

  public static void exitNativeDialog() {
    WindowSurface.exitNativeDialog();
  }

  public static void resetCursor() {
    for (Object each : openWindows.toArray()) ((Window) each).showWait(false);
  }

  /** Moves that a later one has overtaken are dropped anyway, so this only lets that one arrive. */
  public static void clearQueuedMoves() {
    Thread.yield();
  }

  public boolean create(WindowCreationData data) {
    creationData = data;
    if (!create(data.bounds, data.title, data.flagsToSet, data.flagsToClear, data.parentWindow)) return false;
    setState(data.state);
    return true;
  }

  /** Takes the place of a surface that is open. */
  public boolean create(WindowSurface opened) {
    Rect bounds = new Rect();
    if (
      !opened.getBounds(bounds) || !create(bounds, opened.getTitle(), opened.getFlags(), ~opened.getFlags(), null)
    ) return false;
    opened.close();
    return true;
  }

  public boolean create(Rect bounds, String title, int flagsToSet, int flagsToClear, Object parentWindow) {
    if (peer != null) return false;
    flags = (flags | flagsToSet) & ~flagsToClear;
    if (title != null) text = title;
    if (parentWindow instanceof Window) containing = (Window) parentWindow;
    contents.make(false);
    Rect place = startingBounds(bounds);
    int style =
      ((flags & FLAG_HAS_TITLE) != 0 && (flags & FLAG_FULL_SCREEN) == 0 ? NativeWindow.DECORATED : 0) |
      ((flags & FLAG_CAN_RESIZE) != 0 ? NativeWindow.RESIZABLE : 0);
    NativeWindow created = Platform.get().newWindow(
      place.width,
      place.height,
      style,
      containing == null ? null : containing.peer
    );
    created.setBounds(place.x, place.y, place.width, place.height);
    created.setTitle(text);
    boolean namesClass = creationData != null && creationData.nativeWindowClassName != null;
    created.setClassName(namesClass ? creationData.nativeWindowClassName : Identity.name());
    if ((flags & FLAG_ACCEPTS_DROPPED_FILES) != 0) created.acceptDroppedFiles(true);
    resizeTo(place.width, place.height);
    peer = created;
    Object icon =
      creationData != null && creationData.icon != null ? creationData.icon : image != null ? image : defaultWindowIcon;
    showIcon(icon);
    openWindows.add(this);
    inFront = this;
    loop.start();
    repaintNow();
    painted = firstDisplay = true;
    created.setVisible((flags & FLAG_IS_VISIBLE) != 0);
    Splash.close();
    // The first frame need not wait for a picture to be decoded.
    if (!hasIcon) loop.postAfter(ICON_DELAY_MILLIS, this::showApplicationIcon);
    Desktop.startReading();
    return true;
  }

  private Rect startingBounds(Rect given) {
    int[] screen = Platform.get().screenSize();
    if (
      (!Desktop.singleWindow && (flags & (FLAG_MAXIMIZE | FLAG_FULL_SCREEN)) != 0) ||
      ((flags & FLAG_MAXIMIZE_ON_PDA) != 0 && Gui.isPDA)
    ) {
      return new Rect(0, 0, screen[0], screen[1]);
    }
    Dimension size =
      given != null && given.width > 0 && given.height > 0
        ? new Dimension(given.width, given.height)
        : contents.getPreferredSize(null);
    int width = Math.max(1, Math.min(size.width, screen[0]));
    int height = Math.max(1, Math.min(size.height, screen[1]));
    boolean placed = given != null && given.x >= 0 && given.y >= 0;
    return new Rect(
      placed ? given.x : (screen[0] - width) / 2,
      placed ? given.y : (screen[1] - height) / 2,
      width,
      height
    );
  }

  void openAround(Frame frame) {
    Dimension size = frame.getPreferredSize(null);
    create(new Rect(-1, -1, Math.max(1, size.width), Math.max(1, size.height)), null, 0, 0, null);
  }

  void showIcon(Object icon) {
    Object source = icon instanceof ImageIcon ? ((ImageIcon) icon).image : icon;
    if (!(source instanceof ImageData) || peer == null) return;
    peer.setIcon(new Picture((ImageData) source, 0).surface());
    hasIcon = true;
  }

  private void showApplicationIcon() {
    NativeWindow current = peer;
    Surface icon = hasIcon ? null : Identity.icon();
    if (current != null && icon != null) current.setIcon(icon);
  }

  public void acceptDroppedFiles(boolean accept) {
    flags = accept ? flags | FLAG_ACCEPTS_DROPPED_FILES : flags & ~FLAG_ACCEPTS_DROPPED_FILES;
    if (peer != null) peer.acceptDroppedFiles(accept);
  }

  /** What a window of this size has no room for on the screen. */
  public int getFlagsForSize(int wantedWidth, int wantedHeight, int toSet, int toClear) {
    Dimension screen = Desktop.size();
    return wantedWidth > screen.width || wantedHeight > screen.height
      ? FLAG_FOR_SIZE_NO_TITLE | FLAG_FOR_SIZE_NO_CLOSE_BUTTON
      : 0;
  }

  public boolean close() {
    NativeWindow closing = peer;
    if (closing == null) return false;
    peer = null;
    openWindows.remove(this);
    for (Frame frame : Layers.all()) {
      if (frame.getWindow() == this) frame.closeWithWindow();
    }
    loop.stop();
    closing.close();
    if (inFront == this) {
      Object[] others = openWindows.toArray();
      inFront = others.length == 0 ? null : (Window) others[others.length - 1];
    }
    return true;
  }

  protected void shutdown() {
    close();
  }

  protected void shutdownAll() {
    for (Object each : openWindows.toArray()) ((Window) each).shutdown();
  }

  public boolean isCreated() {
    return peer != null;
  }

  public boolean isVisible() {
    return peer != null && (flags & FLAG_IS_VISIBLE) != 0;
  }

  public void setVisible(boolean visible) {
    flags = visible ? flags | FLAG_IS_VISIBLE : flags & ~FLAG_IS_VISIBLE;
    if (peer != null) peer.setVisible(visible);
  }

  public boolean toFront() {
    if (peer == null) return false;
    if (forceVisibleOnToFront) setVisible(true);
    peer.toFront();
    return true;
  }

  public void setTitle(String title) {
    text = title == null ? "" : title;
    if (peer != null) peer.setTitle(text);
  }

  public Window getContainingWindow() {
    return containing;
  }

  public int getWindowFlags() {
    return flags;
  }

  public int setWindowFlags(int toSet) {
    flags |= toSet;
    if ((toSet & FLAG_IS_VISIBLE) != 0) setVisible(true);
    if ((toSet & FLAG_MAXIMIZE) != 0) setState(STATE_MAXIMIZED);
    if ((toSet & FLAG_MINIMIZE) != 0) setState(STATE_MINIMIZED);
    if ((toSet & FLAG_ACCEPTS_DROPPED_FILES) != 0) acceptDroppedFiles(true);
    return flags;
  }

  public int clearWindowFlags(int toClear) {
    flags &= ~toClear;
    if ((toClear & FLAG_IS_VISIBLE) != 0) setVisible(false);
    if ((toClear & FLAG_ACCEPTS_DROPPED_FILES) != 0) acceptDroppedFiles(false);
    return flags;
  }

  public void setState(int state) {
    if (state == STATE_ACCEPT_DROPPED_FILES || state == STATE_REJECT_DROPPED_FILES) {
      acceptDroppedFiles(state == STATE_ACCEPT_DROPPED_FILES);
    }
    if (peer != null && state == STATE_MINIMIZED) peer.minimize();
    if (peer == null || Desktop.singleWindow) return;
    if (state == STATE_TO_FRONT) {
      toFront();
    } else if (state == STATE_MAXIMIZED || state == STATE_FULL_SCREEN) {
      if (restoredBounds == null) restoredBounds = getWindowRect(null, false);
      setWindowRect(new Rect(Desktop.size()), false);
    } else if ((state == STATE_NORMAL || state == STATE_RESTORE) && restoredBounds != null) {
      setWindowRect(restoredBounds, false);
      restoredBounds = null;
    }
  }

  boolean isMaximized() {
    return restoredBounds != null || (flags & (FLAG_MAXIMIZE | FLAG_FULL_SCREEN)) != 0;
  }

  public Rect getWindowRect(Rect destination, boolean clientArea) {
    Rect rect = Rect.unNull(destination);
    NativeWindow current = peer;
    if (current == null) {
      Dimension screen = Desktop.size();
      return rect.set(0, 0, screen.width, screen.height);
    }
    int[] bounds = current.bounds();
    return rect.set(clientArea ? 0 : bounds[0], clientArea ? 0 : bounds[1], bounds[2], bounds[3]);
  }

  public boolean setWindowRect(Rect rect, boolean clientArea) {
    NativeWindow current = peer;
    if (current == null || rect.width <= 0 || rect.height <= 0) return false;
    Rect place = clientArea ? getWindowRect(null, false) : rect;
    current.setBounds(place.x, place.y, rect.width, rect.height);
    adoptSize(rect.width, rect.height);
    return true;
  }

  /** What is left for frames beside the soft keys. */
  Rect clientArea() {
    return new Rect(0, 0, width, height - (Gui.hasSoftKeys ? SoftKeyStrip.heightIn(this) : 0));
  }

  public void resizeTo(int width, int height) {
    boolean locked = Painter.lock();
    layingOut = true;
    try {
      super.resizeTo(width, height);
      contents.setRect(clientArea());
      for (Control each = contents.next; each != null; each = each.next) {
        if (each instanceof Frame && ((Frame) each).isOpen) Layers.place((Frame) each);
      }
    } finally {
      layingOut = false;
      Painter.unlock(locked);
    }
  }

  private void adoptSize(int width, int height) {
    if (width != this.width || height != this.height) {
      Layers.closePopups(this, null);
      resizeTo(width, height);
      if (Gui.hasInputPanel()) SoftKeyboard.keepOnTop(this);
    }
    repaintNow();
  }

  protected void handleSIPEvent(SurfaceSIPEvent event) {
    sendSIPToChildren(event);
  }

  protected void sendSIPToChildren(SurfaceSIPEvent event) {
    for (Frame frame : Layers.all()) {
      if (frame.getWindow() == this && !(frame instanceof CarrierFrame)) frame.onEvent(event);
    }
  }

  /** The area of the input panel if it covers some of a control, or else null. */
  public Rect checkSipCoverage(Control control) {
    int top = Gui.hasInputPanel() ? SoftKeyboard.visibleHeight(this) : height;
    boolean covers = top < height && control.getPosInParent(null).y + control.height > top;
    return covers ? new Rect(0, top, width, height - top) : null;
  }

  /** Opens the device's own input box, which answers the control with a SurfaceTextEvent. False if there is none. */
  public boolean textInput(TextInputParameters parameters) {
    return getWindowSurface().startNativeInput(parameters);
  }

  public void contentsAdded() {
    contents.relayout(peer != null);
  }

  public void doPaint(Graphics g, Rect area) {}

  public void doPaintChildren(Graphics g, int x, int y, int width, int height) {
    for (Control each = children; each != null; each = each.next) {
      Painter.paintLayer(each, g, new Rect(x, y, width, height), true);
    }
  }

  public FontMetrics getFontMetrics(Font font) {
    return Fx.getFontMetrics(font);
  }

  /** Asks for an area to be painted by the window's thread. Requests that wait are joined. */
  void invalidate(Rect area) {
    synchronized (loop) {
      if (invalid != null) {
        invalid.unionWith(area);
        return;
      }
      invalid = new Rect().set(area);
      if (!loop.post(this::paintInvalid)) invalid = null;
    }
  }

  private void paintInvalid() {
    Rect area;
    synchronized (loop) {
      area = invalid;
      invalid = null;
    }
    if (area != null) repaintNow(null, area);
  }

  public boolean hasBeenPainted() {
    return painted;
  }

  public boolean waitUntilPainted(int millis) {
    for (int waited = 0; !painted && waited < millis; waited += 10) mThread.nap(10);
    return painted;
  }

  public boolean waitForResize() {
    return waitForResize(1000);
  }

  public boolean waitForResize(int millis) {
    return waitUntilPainted(millis);
  }

  public boolean hasPendingEvents() {
    return loop.hasWork();
  }

  public boolean inCurrentEventThread() {
    return isCurrentEventThread(Thread.currentThread());
  }

  public boolean isCurrentEventThread(Thread thread) {
    return loop.isRunBy(thread);
  }

  public void queueEvent(Event event) {
    loop.post(() -> handleSurfaceEvent(event));
  }

  protected void handleSurfaceEvent(Event event) {
    if (event instanceof DeferredEvent) {
      ((EventListener) event.target).onEvent(event.cause);
    } else if (event.target instanceof Control) {
      ((Control) event.target).postEvent(event);
    } else if (event instanceof KeyEvent) {
      Keyboard.deliver(this, (KeyEvent) event);
    } else if (event instanceof PenEvent) {
      dispatchPenEvent((PenEvent) event);
    } else {
      postEvent(event);
    }
  }

  public void dispatchPenEvent(PenEvent event) {
    pointer.dispatch(event.type, event.x, event.y, event.modifiers);
  }

  public void transferPenPress(PenEvent press, Control to, int x, int y) {
    PenEvent event = new PenEvent();
    event.type = PenEvent.PEN_DOWN;
    event.x = x;
    event.y = y;
    event.modifiers = (press == null ? 0 : press.modifiers) | PenEvent.TRANSFERRED_PRESS;
    pointer.capture(to);
    to.postUIEvent(event);
  }

  void receive(InputEvent input) {
    if (input.type == InputEvent.OUTLINE_WANTED) {
      loop.post(() -> ControlOutline.send(this));
      return;
    }
    newestInput = input;
    loop.post(() -> handle(input));
  }

  private void handle(InputEvent input) {
    if (rawInput != null) {
      if (input.type == InputEvent.RESIZED) adoptSize(input.x, input.y);
      rawInput.accept(input);
      return;
    }
    if (Platform.nativeDialogs > 0 && input.type != InputEvent.RESIZED) return;
    InputEvent newest = newestInput;
    boolean overtaken = newest != input && newest.type == input.type;
    switch (input.type) {
      case InputEvent.KEY_DOWN:
      case InputEvent.KEY_UP:
        Keyboard.deliver(this, input);
        break;
      case InputEvent.RESIZED:
        if (!overtaken) adoptSize(input.x, input.y);
        break;
      case InputEvent.CLOSE_REQUESTED:
        closeRequested();
        break;
      case InputEvent.FILES_DROPPED:
        filesDropped(input);
        break;
      case InputEvent.FOCUS_GAINED:
        activated();
        break;
      case InputEvent.FOCUS_LOST:
        removeTip();
        Layers.closePopups(this, null);
        announce(WindowEvent.DEACTIVATE, 0);
        break;
      default:
        if (!overtaken || input.type != InputEvent.POINTER_MOVED || pointer.isDown()) pointer.handle(input);
    }
  }

  private void closeRequested() {
    IApplicationHandler handler = Gui.isPDA ? Application.handler : null;
    if (handler != null && handler.handleMobileAppClosing(this, WindowEvent.FLAG_CLOSE_BY_USER)) return;
    if ((flags & FLAG_HAS_CLOSE_BUTTON) != 0) announce(WindowEvent.CLOSE, WindowEvent.FLAG_CLOSE_BY_USER);
  }

  private void filesDropped(InputEvent input) {
    if ((flags & FLAG_ACCEPTS_DROPPED_FILES) == 0 || !Layers.takesInput(Layers.top(this))) return;
    WindowEvent event = new WindowEvent();
    event.type = WindowEvent.DATA_DROPPED;
    event.target = event.window = this;
    event.data = input.droppedFiles();
    event.x = input.x;
    event.y = input.y;
    postEvent(event);
  }

  private void activated() {
    inFront = this;
    Frame top = Layers.top(this);
    if (top.focus != null && top.contains(top.focus) && Layers.takesInput(top)) {
      Focus.set(top.focus, ByFrameChange);
    }
    announce(WindowEvent.ACTIVATE, 0);
  }

  private void announce(int type, int eventFlags) {
    WindowEvent event = new WindowEvent();
    event.type = type;
    event.flags = eventFlags;
    event.target = event.window = this;
    postEvent(event);
  }

  public void onEvent(Event event) {
    if (!(event instanceof WindowEvent)) {
      super.onEvent(event);
      return;
    }

    if (event.type == WindowEvent.CLOSE) Layers.closePopups(this, null);
    Frame top = Layers.top(this);
    if (event.type == WindowEvent.CLOSE && !Layers.takesInput(top)) return;
    if (top instanceof FormFrame) {
      ((FormFrame) top).myForm.onEvent(event);
    } else if (event.type == WindowEvent.CLOSE) {
      close();
    }
  }

  public void removeTip() {
    pointer.removeTip();
  }

  public boolean tipIsDisplayed() {
    return pointer.tipOwner() != null;
  }

  public void showWait(boolean wait) {
    waiting = wait;
    updateCursor();
  }

  public void setCursorFor(Control control, int cursor) {
    control.setCursor(cursor);
  }

  void updateCursor() {
    Control under = pointer.target();
    int wanted = waiting
      ? Cursor.WAIT_CURSOR
      : cursor != 0 || under == null || !under.isEnabled()
        ? cursor
        : under.cursor;
    String name = wanted > 0 && wanted < CURSORS.length ? CURSORS[wanted] : CURSORS[0];
    NativeWindow current = peer;
    if (current == null || name.equals(shownCursor)) return;
    shownCursor = name;
    current.setCursor(name);
  }

  public boolean beginDragAndDrop(Control source, Object data, boolean multiple, boolean copy) {
    return beginDragAndDrop(source, data, DragAndDrop.cursorFor(multiple, copy));
  }

  public boolean beginDragAndDrop(Control source, Object data, int cursor) {
    dragAndDropSource = source;
    dragAndDropData = data;
    dragAndDropCursor = cursor;
    setCursor(cursor);
    return true;
  }

  /** Lets the waiting events of all windows be handled. */
  public static void handleWindowEvents() {
    handleWindowEvents(0, 100);
  }

  public static void handleWindowEvents(int leastMillis, int mostMillis) {
    mThread.nap(leastMillis);
    Gui.yieldToEvents(mostMillis - leastMillis);
  }

  public ISurface getSurface() {
    return getWindowSurface();
  }

  public WindowSurface getWindowSurface() {
    if (surface == null) surface = new PeerSurface(this);
    return surface;
  }
}
