package eve.ui;

import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.FontMetrics;
import eve.fx.IImage;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.SIPConstants;
import eve.fx.gui.WindowSurface;
import eve.io.File;
import eve.io.FileChooserParameters;
import eve.sys.DataConverter;
import eve.sys.Handle;
import eve.sys.Vm;
import eve.sys.VmConstants;
import eve.sys.mThread;
import eve.ui.event.PenEvent;
import eve.ui.filechooser.FileChooser;
import eve.util.CharArray;
import java.util.Hashtable;

/** What concerns the whole user interface: the device, the focus, frames and hot keys. */
public class Gui implements UIConstants {

  public static final int BIG_SCREEN = 1;
  public static final int CENTER_FRAME = 1;
  public static final int DESKTOP_HEIGHT = 6;
  public static final int DESKTOP_SCREEN = 4;
  public static final int DESKTOP_WIDTH = 5;
  public static final int FILL_FRAME = 2;
  public static final int FILL_HEIGHT = 8;
  public static final int FILL_WIDTH = 4;
  public static final int FLASH_BEEP = 1;
  public static final int LONG_SCREEN = 3;
  public static final int NEW_WINDOW = 16;
  public static final int PDA_SCREEN = 7;
  public static final int PUTTING_POPUP = 32;
  public static final int WIDE_SCREEN = 2;

  public static boolean NullParentFrameToMainApp = true;
  public static boolean disableModalProtection;
  public static boolean dontPaintNextFrame;
  public static DataConverter guiDataConverter;
  public static Hashtable guiValues = new Hashtable();
  public static boolean hasKeyboard = lacks(VmConstants.VM_FLAG_NO_KEYBOARD);
  public static boolean hasMousePointer = lacks(VmConstants.VM_FLAG_NO_MOUSE_POINTER);
  public static boolean hasPen = lacks(VmConstants.VM_FLAG_NO_PEN);
  public static boolean hasSoftKeyboard;
  public static boolean hasSoftKeys = !lacks(VmConstants.VM_FLAG_HAS_SOFT_KEYS);
  public static boolean noHotLabels;
  public static boolean sendFrameOnTopEvents;
  public static boolean showActiveControlOnPDA = true;
  public static boolean useNativeTextInput = !lacks(VmConstants.VM_FLAG_USE_NATIVE_TEXT_INPUT);

  public static boolean isPDA = !hasKeyboard && !hasMousePointer;
  public static boolean isSmartPhone = !hasPen && hasSoftKeys;
  private static final int FLASH_MILLIS = 1500;
  private static volatile PenEvent penPress;
  static Frame allParentFrame;

  public Gui() {}

  private static boolean lacks(int flag) {
    return (Vm.getVmFlags() & flag) == 0;
  }

  public static void resetFlags() {
    hasKeyboard = lacks(VmConstants.VM_FLAG_NO_KEYBOARD);
    hasMousePointer = lacks(VmConstants.VM_FLAG_NO_MOUSE_POINTER);
    hasPen = lacks(VmConstants.VM_FLAG_NO_PEN);
    hasSoftKeys = !lacks(VmConstants.VM_FLAG_HAS_SOFT_KEYS);
    isPDA = !hasKeyboard && !hasMousePointer;
    isSmartPhone = !hasPen && hasSoftKeys;
  }

  static boolean hasInputPanel() {
    return (hasSoftKeyboard || (isPDA && hasPen)) && lacks(VmConstants.VM_FLAG_SIP_DISABLED);
  }

  /** Without an input panel, this says whether one would be showing. */
  public static int getSIP(Window window) {
    boolean on = hasInputPanel() ? SoftKeyboard.isOn() : Focus.current instanceof EditControl;
    return on ? SIPConstants.SIP_IS_ON : 0;
  }

  public static void setSIP(Window window, int mode) {
    if (hasInputPanel()) SoftKeyboard.request(windowOf(window), mode);
  }

  /** As setSIP, even if the panel is locked or frozen. */
  public static void doSetSIP(Window window, int mode) {
    if (hasInputPanel()) SoftKeyboard.force(windowOf(window), mode);
  }

  public static void freezeSIP(Control control) {
    if (hasInputPanel()) SoftKeyboard.freezeFor(control);
  }

  public static WindowSurface getMainWindowSurface() {
    Object[] open = Window.openWindows.toArray();
    return (open.length == 0 ? Application.mainApp : (Window) open[0]).getWindowSurface();
  }

  /** Frames that are shown without a parent then open in this one's window. */
  public static void setAllParentFrame(Frame frame) {
    allParentFrame = frame;
  }

  /** The parent that a frame is shown in, or null for a window of its own. */
  protected static Container checkParent(Container parent, int options) {
    return parent != null || (options & NEW_WINDOW) != 0 ? parent : allParentFrame;
  }

  public static int getGuiFlags() {
    return Window.GUI_FLAG_DONT_REPAINT_ON_RESIZE;
  }

  /** What the soft keys leave of the screen. */
  public static Dimension getScreenSize() {
    Dimension screen = Desktop.size();
    if (hasSoftKeys) screen.height -= SoftKeyStrip.height();
    return screen;
  }

  public static Dimension getPreferredDialogSize() {
    Dimension screen = getScreenSize();
    return screen.set(Math.min(500, screen.width), Math.min(300, screen.height));
  }

  public static boolean screenIs(int kind) {
    Dimension screen = getScreenSize();
    boolean roomyAcross = screen.width >= 600;
    boolean roomyDown = screen.height >= 290;
    switch (kind) {
      case BIG_SCREEN:
        return roomyAcross && roomyDown;
      case WIDE_SCREEN:
        return roomyAcross || screen.width > screen.height;
      case LONG_SCREEN:
        return roomyDown || screen.height > screen.width;
      case DESKTOP_WIDTH:
        return screen.width >= 640;
      case DESKTOP_HEIGHT:
        return screen.height >= 480;
      case DESKTOP_SCREEN:
        return screen.width >= 640 && screen.height >= 480;
      case PDA_SCREEN:
        return Math.max(screen.width, screen.height) <= 350;
      default:
        return false;
    }
  }

  public static boolean getNoMultipleWindows() {
    return Desktop.singleWindow;
  }

  public static void setNoMultipleWindows() {
    Desktop.singleWindow = true;
  }

  public static void simulateSoftkeysOnPDA() {
    simulateSoftkeysOnPDA(SoftKeyBar.TYPE_DOUBLE);
  }

  public static void simulateSoftkeysOnPDA(int type) {
    if (isPDA) SoftKeyBar.setupScreen(type);
  }

  public static void setupFullScreen(boolean withSoftKeys) {
    setupFullScreen(withSoftKeys ? SoftKeyBar.TYPE_DOUBLE : SoftKeyBar.TYPE_NONE);
  }

  public static void setupFullScreen(int softKeyType) {
    setNoMultipleWindows();
    SoftKeyBar.setupScreen(softKeyType);
  }

  public static void showFrame(Frame frame, Container parent) {
    showFrame(frame, parent, CENTER_FRAME);
  }

  public static void showFrame(Frame frame, Container parent, int options) {
    Layers.open(frame, parent, options, false);
  }

  public static void execFrame(Frame frame, Container parent) {
    execFrame(frame, parent, CENTER_FRAME);
  }

  public static void execFrame(Frame frame, Container parent, int options) {
    doExecFrame(frame, parent, options);
  }

  protected static void doExecFrame(Frame frame, Container parent, int options) {
    Layers.open(frame, parent, options, true);
  }

  public static void hideFrame(Frame frame) {
    Layers.close(frame);
  }

  public static int fixShowOptions(Container parent, int options) {
    return Desktop.singleWindow ? options & ~NEW_WINDOW : parent == null ? options | NEW_WINDOW : options;
  }

  public static void moveFrameTo(Frame frame, Rect place) {
    Rect changed = frame.extent();
    frame.displayOptions &= ~CENTER_FRAME;
    frame.setRect(place);
    changed.unionWith(frame.extent());
    if (frame.parent != null) frame.parent.repaintNow(null, changed);
  }

  public static void frameOnTop(Control control) {
    control.makeFrameTopMost();
  }

  public static Frame topFrame(Control control) {
    Window window = windowOf(control);
    return window == null ? null : Layers.top(window);
  }

  public static Frame windowFrame(Control control) {
    Window window = windowOf(control);
    return window == null ? null : window.contents;
  }

  public static Frame getPopupMenuParentFrame(Control control) {
    return windowFrame(control);
  }

  public static boolean isWindowFrame(Frame frame) {
    return (
      frame != null &&
      frame.parent instanceof Window &&
      (frame.closeWindow || ((Window) frame.parent).contents == frame)
    );
  }

  private static Window windowOf(Control control) {
    Window own = control == null ? null : control.getWindow();
    return own != null ? own : Window.inFront;
  }

  public static boolean closePopups(Control control) {
    return Layers.closePopups(windowOf(control), control == null ? null : control.layer());
  }

  public static boolean closePopups(Control control, int reason, int flags) {
    return closePopups(control);
  }

  public static boolean pressedOutsideTopFrame(Control control, Point point) {
    Frame top = topFrame(control);
    if (top == null || top.contains(control)) return false;
    top.pressedOutside(point);
    return true;
  }

  public static void refreshScreen(Control control) {
    refreshScreen(windowOf(control));
  }

  public static void refreshScreen(Window window) {
    refreshScreen(window, null);
  }

  public static void refreshScreen(Window window, Rect area) {
    if (window != null) window.repaintNow(null, area);
  }

  public static void refreshTopFrame(Control control) {
    Frame top = topFrame(control);
    if (top != null) top.repaintNow();
  }

  public static SavedScreen saveScreen(Window window, Rect area, boolean always) {
    return new SavedScreen(window, area);
  }

  public static boolean requestPaint(Control control) {
    return control != null && control.requestPaint();
  }

  public static boolean removing(Control control) {
    boolean hadFocus = control.contains(Focus.current);
    if (hadFocus) Focus.set(null, ByRequest);
    return hadFocus;
  }

  public static void removeFrom(Container container, Control control) {
    removing(control);
    container.remove(control);
  }

  public static void setFormTitle(Window window, Form form, String title) {
    form.title = title;
    if (form.formFrame != null && form.formFrame.title != null && !form.formFrame.closeWindow) {
      form.formFrame.title.setText(title);
    } else if (window != null) {
      window.setTitle(title);
    }
  }

  public static void setAppFormTitle(Form form, String title) {
    setFormTitle(form.getWindow(), form, title);
  }

  public static void setOKCancel(Form form) {
    setOKCancel(form, true);
  }

  public static void setOKCancel(Form form, boolean withCancel) {
    form.doButtons(Form.OKB | (withCancel ? Form.DEFCANCELB : 0));
  }

  public static Control focusedControl() {
    return Focus.current;
  }

  public static void takeFocus(Control control, int how) {
    Focus.set(control, how);
  }

  public static void ensureVisible(Control control) {
    if (control != null && control.parent != null) {
      control.parent.scrollToVisible(control.x, control.y, control.width, control.height);
    }
  }

  /** The bit 0x8000 says that the key is down, and the bit 1 that it was pressed since this was last asked. */
  public static int getAsyncKeyState(int key) {
    return Keyboard.stateOf(key);
  }

  public static PenEvent currentPenPress() {
    return penPress != null ? penPress : new PenEvent();
  }

  public static void setCurrentPenPress(PenEvent event) {
    penPress = event;
  }

  public static EventThreadData getEventThreadData() {
    EventThreadData data = new EventThreadData();
    data.currentPenPress = currentPenPress();
    data.penPoint = new Point(data.currentPenPress.x, data.currentPenPress.y);
    return data;
  }

  public static boolean hasPendingEvents() {
    for (Object each : Window.openWindows.toArray()) {
      if (((Window) each).hasPendingEvents()) return true;
    }
    return false;
  }

  public static void yieldToEvents(int millis) {
    for (int waited = 0; waited < millis && !EventLoop.isEventThread() && hasPendingEvents(); waited++) {
      mThread.nap(1);
    }
  }

  public static int setCursor(int cursor) {
    Window window = Window.inFront;
    if (window == null) return 0;
    int before = window.cursor;
    window.setCursor(cursor);
    return before;
  }

  public static void showWait(boolean wait) {
    for (Object each : Window.openWindows.toArray()) ((Window) each).showWait(wait);
  }

  public static void showWait(Control control, boolean wait) {
    Window window = windowOf(control);
    if (window != null) window.showWait(wait);
  }

  /** With a null ancestor, the position is the one in the window. */
  public static Point getPosInParent(Control control, Container ancestor, Point destination) {
    int x = 0;
    int y = 0;
    for (Control each = control; each != null && each != ancestor && !(each instanceof Window); each = each.parent) {
      x += each.x;
      y += each.y;
    }
    return Point.unNull(destination).set(x, y);
  }

  public static Rect getAppRect(Control control) {
    return getAppRect(control, null);
  }

  public static Rect getAppRect(Control control, Rect destination) {
    return getRectInWindow(control, destination, false);
  }

  public static Rect getRectInWindow(Control control, Rect destination, boolean onlyVisible) {
    return getRectInWindow(control, destination, onlyVisible, null);
  }

  public static Rect getRectInWindow(Control control, Rect destination, boolean onlyVisible, Point origin) {
    Point at = getPosInParent(control, null, origin);
    if (!onlyVisible) return Rect.unNull(destination).set(at.x, at.y, control.width, control.height);
    Rect visible = Painter.visibleArea(control, control.getDim(null));
    return visible == null ? null : Rect.unNull(destination).set(visible);
  }

  public static Rect visibleWindowClientArea(Control control, Rect destination) {
    Window window = windowOf(control);
    Rect area = Rect.unNull(destination).set(window == null ? new Rect(getScreenSize()) : window.clientArea());
    if (window != null && hasInputPanel()) area.height = Math.min(area.height, SoftKeyboard.visibleHeight(window));
    return area;
  }

  /** Where the marker of a hot key is in "Open$o", or in what makeHot returned; -1 if there is none. */
  private static int hotMarker(String label) {
    int at = label == null ? -1 : label.length() - 2;
    return at >= 0 && (label.charAt(at + 1) == 0 || (at > 0 && label.charAt(at) == '$')) ? at : -1;
  }

  public static String getTextFrom(String label) {
    int at = hotMarker(label);
    return at < 0 ? label : label.substring(0, at);
  }

  public static char getHotKeyFrom(String label) {
    int at = hotMarker(label);
    return at < 0 ? 0 : label.charAt(label.charAt(at + 1) == 0 ? at : at + 1);
  }

  public static String makeHot(String label) {
    return makeHot(getTextFrom(label), getHotKeyFrom(label));
  }

  public static String makeHot(String label, int hotKey) {
    int key = hotKey & 0xffffff;
    return key == 0 || key > 0xffff || noHotLabels ? label : label + (char) key + '\0';
  }

  public static CharArray makeHot(String label, int hotKey, CharArray destination) {
    CharArray hot = destination == null ? new CharArray() : destination;
    hot.length = 0;
    hot.append(makeHot(label, hotKey));
    return hot;
  }

  public static boolean iconize(Control control, String icon, boolean keepText, FontMetrics metrics) {
    return iconize(control, Control.tryLoadImage(icon, null), keepText, metrics);
  }

  public static boolean iconize(Control control, IImage icon, boolean keepText, FontMetrics metrics) {
    if (icon == null) return false;
    control.image = icon;
    if (control instanceof Button) ((Button) control).textPosition = Right;
    if (!keepText) {
      if (control.toolTip == null) control.toolTip = control.text;
      control.text = "";
    }
    return true;
  }

  public static int decodeAlignment(String name) {
    String lower = name == null ? "" : name.toLowerCase();
    return lower.startsWith("l") ? LEFT : lower.startsWith("r") ? RIGHT : CENTER;
  }

  public static int decodeAnchor(String letters) {
    String upper = letters == null ? "" : letters.toUpperCase();
    int anchor =
      (upper.contains("N") ? NORTH : 0) |
      (upper.contains("S") ? SOUTH : 0) |
      (upper.contains("E") ? EAST : 0) |
      (upper.contains("W") ? WEST : 0);
    return anchor == 0 ? CENTER : anchor;
  }

  public static Color getColorFrom(byte[] bytes, int offset) {
    return new Color(bytes[offset] & 0xff, bytes[offset + 1] & 0xff, bytes[offset + 2] & 0xff);
  }

  public static int getReturnedInteger(Object value) {
    Object plain = value instanceof Handle ? ((Handle) value).returnValue : value;
    return plain instanceof Number ? ((Number) plain).intValue() : 0;
  }

  public static Form getBestFileChooser(FileChooserParameters parameters, File model) {
    if (model != null) parameters.set(FileChooserParameters.FILE_MODEL, model);
    return new FileChooser(parameters);
  }

  public static File chooseFile(boolean save, String title, String start, String mask) {
    return chooseFile(save, title, start, mask, 0, null);
  }

  public static File chooseFile(boolean save, String title, String start, String mask, int options, File model) {
    FileChooserParameters parameters = new FileChooserParameters();
    parameters.set(
      FileChooserParameters.TYPE,
      save ? FileChooserParameters.TYPE_SAVE : FileChooserParameters.TYPE_OPEN
    );
    parameters.setInt(FileChooserParameters.OPTIONS, options);
    if (title != null) parameters.set(FileChooserParameters.TITLE, title);
    if (start != null) parameters.set(FileChooserParameters.START_LOCATION, start);
    if (mask != null) parameters.set(FileChooserParameters.FILE_MASK, mask);
    return getBestFileChooser(parameters, model).execute() == Form.IDCANCEL
      ? null
      : (File) parameters.getValue(FileChooserParameters.CHOSEN_FILE, null);
  }

  public static DataConverter getDefaultConverter() {
    return guiDataConverter;
  }

  public static void flashMessage(String message, Control parent) {
    flashMessage(message, FLASH_MILLIS, parent, 0);
  }

  public static void flashMessage(String message, int millis, Control parent, int options) {
    MessageFlasher flasher = new MessageFlasher(parent);
    flasher.flashOptions = options;
    flasher.flash(message, millis);
  }

  public static Object flashMessageOn(String message, Control parent) {
    MessageFlasher flasher = new MessageFlasher(parent);
    flasher.show(message);
    return flasher;
  }

  public static Form flashMessageOn(Control content, Control parent) {
    Form form = new Form();
    form.setNoTitleBar();
    form.inheritSoftKeys = true;
    form.addLast(content);
    form.show(windowFrame(parent), CENTER_FRAME);
    return form;
  }

  public static void flashMessageOff(Object flashed) {
    if (flashed instanceof MessageFlasher) {
      ((MessageFlasher) flashed).off();
    } else if (flashed instanceof Form) {
      ((Form) flashed).close(0);
    }
  }
}
