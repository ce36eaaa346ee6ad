package eve.ui;

import eve.data.HasProperties;
import eve.data.PropertyList;
import eve.fx.IImage;
import eve.fx.Insets;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.fx.gui.WindowCreationData;
import eve.sys.DeviceIcon;
import eve.sys.Event;
import eve.sys.Handle;
import eve.sys.ImageData;
import eve.sys.TimeOut;
import eve.sys.TimedOutException;
import eve.sys.Wrapper;
import eve.sys.mThread;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;
import eve.ui.event.FormEvent;
import eve.ui.event.ListEvent;
import eve.ui.event.MenuEvent;
import eve.ui.event.SoftKeyEvent;
import eve.ui.event.WindowEvent;
import evemaker.screen.Identity;
import evemaker.ui.Icons;
import evemaker.ui.Theme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Vector;

/** A panel that knows how to show itself in a frame and a window, and that closes with a value. */
public class Form extends FormBase implements HasProperties {

  public static final int SHOWN_FLAG = 256;
  public static final String WINDOW_TITLE_DONT_CHANGE = "!";

  public static int BUTTONS_TO_SOFT_KEY_FIRST_BUTTON_SEPARATE = 1;
  public static int BUTTONS_TO_SOFT_KEY_MENU_ALWAYS = 2;
  public static int BUTTONS_TO_SOFT_KEY_USE_FIRST_SOFT_KEY = 4;

  public boolean acceptsDroppedFiles;
  public Control apply;
  public Control back;
  protected Vector buttons;
  public CellPanel buttonsPanel;
  public int buttonsPerRow;
  public Control cancel;
  public Control deflt;
  public boolean dismantleOnClose;
  public boolean dontAddSIPFiller;
  public boolean exitButtonDefined;
  public boolean exitSystemOnClose;
  public int exitValue;
  protected Vector fieldHandlers;
  public Control firstFocus;
  protected FormFrame formFrame;
  public float frameAlpha = 1;
  public Handle handle = new Handle();
  public boolean hasTitle = true;
  public boolean hasTopBar = !Gui.hasSoftKeys;
  public boolean hideSoftKeyBarIfNotFound;
  public boolean inheritSoftKeys;
  public boolean keepFrame = true;
  public boolean moveable = !Gui.isPDA;
  public Control no;
  public boolean noBorder = Gui.hasSoftKeys;
  public Control ok;
  protected PropertyList pl;
  public Control reset;
  public boolean resizable = !Gui.isPDA;
  public boolean resizeOnSIP;
  public String title = "untitled";
  public Control titleCancel;
  public CellPanel titleControls;
  public Control titleOK;
  public CellPanel topControls;
  public int windowFlagsToClear;
  public int windowFlagsToSet;
  public Object windowIcon;
  public String windowTitle;
  public Control yes;

  /** Can keep a form open. */
  public interface ValidateBeforeExit {
    boolean canExit(Form form, int exitCode);
  }

  private ArrayList<ValidateBeforeExit> validators;
  private HashMap<Control, SoftKeyBar> softKeyBars;
  private IFileSaver fileSaver;
  private boolean saverChecksExit;
  private boolean buttonsPlaced;
  private boolean scrollsAcross;
  private boolean scrollsDown;
  private Handle openHandle;
  private Handle closedHandle;
  /** The filler that the program has placed, if any. */
  SIPFiller sipFiller;
  /** How much of the form's foot is kept free for the input panel. */
  private int sipRoom;

  public Form() {}

  public static void formMain(String className, String[] arguments) {
    Application.startApplication(arguments);
    try {
      ((Form) Class.forName(className).newInstance()).execute();
    } catch (ReflectiveOperationException fault) {
      throw new IllegalArgumentException("The form " + className + " cannot be created", fault);
    }
    Application.exit(0);
  }

  // Showing

  public Frame show() {
    return show(null, Gui.CENTER_FRAME);
  }

  public Frame show(Frame parent, int options) {
    return doShowExec(parent, false, options);
  }

  public FormFrame exec() {
    return exec((Frame) null, Gui.CENTER_FRAME);
  }

  public FormFrame exec(Frame parent, int options) {
    return doShowExec(parent, true, options);
  }

  public FormFrame exec(Handle toStop) {
    return exec(toStop, null, Gui.CENTER_FRAME);
  }

  /** The handle stops, with the exit value, when the form closes. */
  public FormFrame exec(Handle toStop, Frame parent, int options) {
    if (toStop != null) handle = toStop;
    return exec(parent, options);
  }

  public Handle exec(boolean modal) {
    if (modal) {
      exec();
    } else {
      show();
    }
    return handle;
  }

  public int execute() {
    return execute(null, Gui.CENTER_FRAME);
  }

  public int execute(Frame parent) {
    return execute(parent, Gui.CENTER_FRAME);
  }

  public int execute(Frame parent, int options) {
    exec(parent, options);
    return waitUntilClosed();
  }

  protected FormFrame doShowExec(Frame parent, boolean modal, int options) {
    if (formFrame != null && formFrame.isOpen) return formFrame;
    if (formFrame != null && formFrame.myForm == this && handle.hasStopped() && handle == closedHandle) {
      handle = new Handle();
    }
    openHandle = closedHandle = handle;
    openHandle.set(Handle.Running);
    if (!keepFrame && formFrame != null && formFrame.titleBar != null) formFrame = null;
    FormFrame frame = getFormFrame(options);
    frame.alpha = frameAlpha;
    checkButtons();
    if (modal) {
      Gui.execFrame(frame, parent, options);
    } else {
      Gui.showFrame(frame, parent, options);
    }
    return frame;
  }

  public FormFrame getFormFrame(int options) {
    if (formFrame != null) return formFrame;
    formFrame = makeFrame(options);
    setupFrame(formFrame, options);
    return formFrame;
  }

  protected FormFrame makeFrame(int options) {
    return new FormFrame(this, options);
  }

  protected void setupFrame(Frame frame, int options) {
    frame.resizeOnSIP = resizeOnSIP;
    if (!scrollsAcross && !scrollsDown && !Desktop.mayBeTooSmall()) return;
    frame.contents.removeAll();
    ScrollableHolder holder = new ScrollableHolder(this);
    boolean either = scrollsAcross || scrollsDown;
    holder.setClientConstraints(
      HEXPAND | VEXPAND | (either && scrollsAcross ? 0 : HCONTRACT) | (either && scrollsDown ? 0 : VCONTRACT)
    );
    holder.keepsMinimum = true;
    frame.contents.addLast(new ScrollBarPanel(holder));
  }

  protected void calculateSizes() {
    margin = FormMargin.of(this);
    super.calculateSizes();
    minHeight += sipRoom;
  }

  Rect contentArea() {
    Rect area = super.contentArea();
    area.height -= sipRoom;
    return area;
  }

  /** Lays the controls out above what the input panel covers, but for a last one that is to stay below it. */
  void leaveRoomForSip(int covered) {
    if (sipFiller != null) {
      sipFiller.covered = covered;
    } else {
      boolean staysBelow = lastAdded != null && lastAdded.hasTag(TAG_BOOLEAN_KEEP_BELOW_SIP);
      sipRoom = Math.max(0, covered - (staysBelow ? lastAdded.height : 0));
    }
    formFrame.relayout(false);
  }

  /** Puts the room for the input panel into a panel, and not at the form's foot. Null on a device that has none. */
  public SIPFiller createSipFiller(Panel panel) {
    if (!Gui.hasInputPanel()) return null;
    sipFiller = new SIPFiller();
    if (panel != null) panel.addLast(sipFiller, HSTRETCH);
    return sipFiller;
  }

  /** Returns a panel that stays above the input panel and one that it covers, or null on a device that has none. */
  public CellPanel[] addSIPAdjustment() {
    if (!Gui.hasInputPanel()) return null;
    CellPanel[] parts = { new CellPanel(), new CellPanel() };
    addLast(parts[0]);
    ((Panel) addLast(parts[1], HSTRETCH)).setAsBelowSip();
    return parts;
  }

  public Window createWindow() {
    return new Window();
  }

  Window configuredWindow(boolean modal) {
    if (!getClass().getName().startsWith("eve.")) Identity.formClass = getClass().getName();
    Window window = createWindow();
    window.setTitle(wantedWindowTitle());
    window.setWindowFlags(windowFlagsToSet);
    window.clearWindowFlags(
      windowFlagsToClear | (resizable ? 0 : Window.FLAG_CAN_RESIZE) | (hasTitle ? 0 : Window.FLAG_HAS_TITLE)
    );
    if (modal) window.containing = Window.inFront;
    if (windowIcon != null) {
      window.creationData = new WindowCreationData();
      window.creationData.icon =
        windowIcon instanceof DeviceIcon
          ? (DeviceIcon) windowIcon
          : windowIcon instanceof ImageData
            ? new ImageIcon((ImageData) windowIcon)
            : null;
    }
    return window;
  }

  private String wantedWindowTitle() {
    return WINDOW_TITLE_DONT_CHANGE.equals(windowTitle)
      ? Application.getDefaultWindowTitle()
      : windowTitle != null
        ? windowTitle
        : title;
  }

  public void fixWindowTitle() {
    Window window = getWindow();
    if (window != null && !WINDOW_TITLE_DONT_CHANGE.equals(windowTitle)) window.setTitle(wantedWindowTitle());
  }

  public void defaultTitleTo(String fallback) {
    if (title == null || title.equals("untitled")) title = fallback;
  }

  public void setNoTitleBar() {
    hasTitle = hasTopBar = false;
    windowFlagsToClear |= Window.FLAG_HAS_TITLE;
  }

  public void maximizeOnPDA() {
    windowFlagsToSet |= Window.FLAG_MAXIMIZE_ON_PDA;
  }

  public void fullScreenOnPDA() {
    if (Gui.isPDA) windowFlagsToSet |= Window.FLAG_FULL_SCREEN;
  }

  public void makeSmall() {
    modifyAll(SmallControl, 0);
    font = Application.findFont("small");
  }

  public boolean enableScrolling(boolean across, boolean down) {
    scrollsAcross = across;
    scrollsDown = down;
    return across || down;
  }

  public boolean modifyForSmartPhone() {
    if (!Gui.isSmartPhone) return false;
    maximizeOnPDA();
    return enableScrolling(false, true);
  }

  public void shown() {
    setAsShown();
    super.shown();
  }

  public void setAsShown() {
    if (openHandle != null) openHandle.setFlags(SHOWN_FLAG, 0);
  }

  public boolean waitUntilShown(int millis) {
    for (int waited = 0; (handle.check() & SHOWN_FLAG) == 0 && waited < millis; waited += 10) mThread.nap(10);
    return (handle.check() & SHOWN_FLAG) != 0;
  }

  void focusOnOpening() {
    if (firstFocus != null) {
      firstFocus.takeFocus(ByFrameChange);
    } else {
      focusFirst(ByFrameChange);
    }
    if (formFrame != null && formFrame.focus == null) Focus.set(this, ByFrameChange);
  }

  protected Control getFirstFocus() {
    return firstFocus != null ? firstFocus : super.getFirstFocus();
  }

  public Form getTopmostForm() {
    Form top = this;
    for (Control above = parent; above != null; above = above.parent) {
      if (above instanceof Form) top = (Form) above;
    }
    return top;
  }

  public static void showWait() {
    Gui.showWait(true);
  }

  public static void showWait(Window window) {
    Gui.showWait(window, true);
  }

  public static void continueWait() {
    Gui.showWait(true);
  }

  public static void cancelWait() {
    Gui.showWait(false);
  }

  // Closing

  protected boolean canExit(int exitCode) {
    return true;
  }

  public void addValidateBeforeExit(ValidateBeforeExit validator) {
    if (validators == null) validators = new ArrayList<>();
    validators.add(validator);
  }

  /** Closes the form, unless it or one of its validators objects. */
  public boolean exit(int exitCode) {
    Control focus = Focus.current;
    if (focus != null && contains(focus)) focus.updateData();
    if (!canExit(exitCode)) return false;
    if (validators != null) {
      for (ValidateBeforeExit validator : validators) {
        if (!validator.canExit(this, exitCode)) return false;
      }
    }
    if (saverChecksExit && fileSaver != null && !fileSaver.checkExit(this, this, exitCode)) return false;
    close(exitCode);
    return true;
  }

  public void close(int exitCode) {
    exitValue = exitCode;
    Handle closing = openHandle;
    openHandle = null;
    if (closing == null) {
      stopFormHandle(handle, exitCode);
      return;
    }

    try {
      formFrame.hide();
      formClosing();
      if (dismantleOnClose) dismantle();
    } finally {
      stopFormHandle(closing, exitCode);
      if (handle != closing) stopFormHandle(handle, exitCode);
    }
    if (exitSystemOnClose) Application.exit(0);
  }

  public void closeAll(int exitCode) {
    getTopmostForm().close(exitCode);
  }

  public Handle closeForTransfer() {
    return closeForTransfer(true, false);
  }

  /** Takes the form off the screen, but leaves whoever waits for it waiting, on the handle that is returned. */
  public Handle closeForTransfer(boolean tellControls, boolean dismantle) {
    Handle waitedOn = openHandle != null ? openHandle : handle;
    boolean wasOpen = openHandle != null;
    openHandle = null;
    handle = new Handle();
    if (wasOpen) formFrame.hide();
    if (wasOpen && tellControls) formClosing();
    if (dismantle) dismantle();
    return waitedOn;
  }

  public static void stopFormHandle(Handle handle, int exitCode) {
    if (handle == null) return;
    handle.returnCode = exitCode;
    // A handle that was asked to stop would refuse the result, and leave its waiters waiting.
    handle.shouldStop = false;
    handle.succeed(exitCode);
  }

  protected void formClosing() {
    postEvent(new FormEvent(FormEvent.CLOSED, this));
    super.formClosing();
  }

  public int waitUntilClosed() {
    Handle waitedOn = openHandle;
    return waitedOn == null ? exitValue : waitUntilClosed(waitedOn);
  }

  public static int waitUntilClosed(Handle handle) {
    EventLoop.handOver();
    handle.waitUntilCompletion();
    return exitCodeOf(handle);
  }

  public static int waitUntilClosed(Handle handle, TimeOut timeOut) throws TimedOutException {
    EventLoop.handOver();
    if (!handle.waitUntilCompletion(timeOut)) throw new TimedOutException();
    return exitCodeOf(handle);
  }

  private static int exitCodeOf(Handle handle) {
    return handle.returnValue instanceof Integer ? (Integer) handle.returnValue : IDCANCEL;
  }

  // Buttons

  public void addButton(Control button) {
    if (buttons == null) buttons = new Vector();
    buttons.addElement(button);
  }

  public Control getButton(String label) {
    if (buttons == null) return null;
    for (Object each : buttons) {
      if (((Control) each).getText().equals(label)) return (Control) each;
    }
    return null;
  }

  public void doButtons(int which) {
    boolean cancelFirst = placeCancelOnLeft();
    if (cancelFirst) addCancelButton(which);
    if ((which & YESB) != 0) addButton((yes = makeDefaultButton(YESB, true)));
    if ((which & NOB) != 0) addButton((no = makeDefaultButton(NOB, true)));
    if ((which & (OKB | DEFOKB)) != 0) {
      addButton((ok = makeDefaultButton((which & DEFOKB) != 0 ? DEFOKB : OKB, true)));
    }
    if ((which & BACKB) != 0) addButton((back = makeDefaultButton(BACKB, true)));
    if (!cancelFirst) addCancelButton(which);
    exitButtonDefined |= (which & ~MBB) != 0;
  }

  private void addCancelButton(int which) {
    if ((which & (CANCELB | DEFCANCELB)) == 0) return;
    addButton((cancel = makeDefaultButton((which & DEFCANCELB) != 0 ? DEFCANCELB : CANCELB, true)));
  }

  public Control makeDefaultButton(int which, boolean withText) {
    String label =
      which == YESB
        ? "Yes"
        : which == NOB
          ? "No"
          : which == BACKB
            ? "Back"
            : which == OKB || which == DEFOKB
              ? "OK"
              : "Cancel";
    return makeDefaultButton(which, withText ? label : "");
  }

  public Control makeDefaultButton(int which, String label) {
    boolean accepts = which == YESB || which == OKB || which == DEFOKB;
    int key =
      which == DEFOKB
        ? IKeys.ENTER
        : which == DEFCANCELB
          ? IKeys.ESCAPE
          : label.isEmpty()
            ? 0
            : Character.toLowerCase(label.charAt(0));
    return makeButtonForForm(label, accepts ? tick : which == BACKB ? Icons.glyph("left", Theme.TEXT) : cross, key);
  }

  public Control makeButtonForForm(String label, String icon, int hotKey) {
    return makeButtonForForm(label, icon == null ? null : tryLoadImage(icon, null), hotKey);
  }

  public Control makeButtonForForm(String label, IImage icon, int hotKey) {
    Button button = new Button(label);
    button.image = icon;
    button.textPosition = Right;
    if (hotKey != 0) button.hotKey = hotKey;
    return button;
  }

  public boolean hasExitButton() {
    return (
      exitButtonDefined ||
      ok != null ||
      cancel != null ||
      yes != null ||
      no != null ||
      back != null ||
      titleOK != null ||
      titleCancel != null
    );
  }

  public boolean placeCancelOnLeft() {
    return false;
  }

  public boolean toolsOnBottom() {
    return Gui.isPDA && !Gui.hasSoftKeys;
  }

  /** Puts the buttons at the foot of the form, or on the soft keys. Keys that are left empty offer to close it. */
  protected void checkButtons() {
    placeButtons();
    if (Gui.hasSoftKeys && !inheritSoftKeys && !hasExitButton() && getSoftKeyBarFor(null) == null) {
      makeSoftKeys().setKey(1, "Close|" + EXIT_IDCANCEL, cross, null);
    }
  }

  private void placeButtons() {
    if (buttonsPlaced || buttons == null || buttons.isEmpty()) return;
    buttonsPlaced = true;
    if (
      Gui.hasSoftKeys &&
      getSoftKeyBarFor(null) == null &&
      buttonsToSoftKeyBar(buttons, "Actions", BUTTONS_TO_SOFT_KEY_FIRST_BUTTON_SEPARATE)
    ) {
      return;
    }
    CellPanel row = new CellPanel();
    row.defaultTags.set(TAG_INSETS, new Insets(2, 2, 2, 2));
    fillWithButtons(row);
    if (buttonsPanel == null) {
      endRow();
      addLast((buttonsPanel = new CellPanel()), HSTRETCH);
    }
    buttonsPanel.addLast(row, HSTRETCH, HCONTRACT | CENTER);
  }

  private Panel fillWithButtons(Panel panel) {
    for (int i = 0; buttons != null && i < buttons.size(); i++) {
      panel.addNext((Control) buttons.get(i), buttonsPerRow > 0 && (i + 1) % buttonsPerRow == 0);
    }
    return panel;
  }

  public ButtonBar takeButtons() {
    return (ButtonBar) takeButtons(new ButtonBar());
  }

  public Panel takeButtons(Panel destination) {
    Panel filled = fillWithButtons(destination == null ? new ButtonBar() : destination);
    buttons = null;
    return filled;
  }

  public Vector takeButtons(Vector destination) {
    Vector taken = destination == null ? new Vector() : destination;
    if (buttons != null) taken.addAll(buttons);
    buttons = null;
    return taken;
  }

  public static Vector gatherButtons(Container container, Vector destination) {
    Vector found = destination == null ? new Vector() : destination;
    for (Iterator all = container.getAllSubControls(); all.hasNext(); ) {
      Object each = all.next();
      if (each instanceof Button) found.add(each);
    }
    return found;
  }

  /** Returns the tool bar and the panel for the rest. */
  public CellPanel[] addToolbar() {
    CellPanel tools = new CellPanel();
    CellPanel body = new CellPanel();
    if (toolsOnBottom()) addLast(body);
    addLast(tools, HSTRETCH);
    if (!toolsOnBottom()) addLast(body);
    return new CellPanel[] { tools, body };
  }

  // Soft keys

  public MenuItem createMenuItem(Button button) {
    return SoftKeyBar.itemFor(button);
  }

  public MenuItem createMenuItem(String label, String action, IImage icon) {
    MenuItem item = new MenuItem().iconize(label, icon, true);
    if (action != null) item.action = action;
    return item;
  }

  public MenuItem createMenuItem(String label, String action, String icon) {
    return createMenuItem(label, action, icon == null ? null : tryLoadImage(icon, null));
  }

  public MenuItem makeMenuItemForForm(String label, String action, IImage icon) {
    return createMenuItem(label, action, icon);
  }

  public MenuItem makeMenuItemForForm(String label, String action, String icon) {
    return createMenuItem(label, action, icon);
  }

  public Menu buttonsToMenu(Vector buttons, Menu destination) {
    Menu menu = destination == null ? new Menu() : destination;
    for (Object each : buttons) {
      if (each instanceof Button) menu.addItem(createMenuItem((Button) each));
    }
    return menu;
  }

  public boolean buttonsToSoftKeyBar(Container container, String menuName, int options) {
    return buttonsToSoftKeyBar(gatherButtons(container, null), menuName, options);
  }

  public boolean buttonsToSoftKeyBar(Vector buttons, String menuName, int options) {
    if (!SoftKeyBar.usingSoftKeys() || buttons == null || buttons.isEmpty()) return false;
    for (Object each : buttons) {
      if (!(each instanceof Button)) return false;
    }

    SoftKeyBar bar = makeSoftKeys();
    int keys = SoftKeyBar.numberOfKeys();
    Vector rest = new Vector(buttons);
    boolean fit = rest.size() <= keys && (options & BUTTONS_TO_SOFT_KEY_MENU_ALWAYS) == 0;
    if (fit || (keys > 1 && (options & BUTTONS_TO_SOFT_KEY_FIRST_BUTTON_SEPARATE) != 0)) {
      bar.setKey(1, (Button) rest.remove(0));
    }
    if (fit && !rest.isEmpty()) {
      bar.setKey(2, (Button) rest.get(0));
    } else if (!rest.isEmpty()) {
      bar.setKey(
        rest.size() == buttons.size() && (options & BUTTONS_TO_SOFT_KEY_USE_FIRST_SOFT_KEY) != 0 ? 1 : keys,
        menuName == null ? "Actions" : menuName,
        buttonsToMenu(rest, null)
      );
    }
    return true;
  }

  public SoftKeyBar makeSoftKeys() {
    SoftKeyBar bar = new SoftKeyBar();
    setSoftKeyBarFor(null, bar);
    return bar;
  }

  public SoftKeyBar makeSoftKeys(Object left, String leftName, Object right, String rightName) {
    return makeSoftKeys().setKey(1, left, leftName).setKey(2, right, rightName);
  }

  public void setSoftKeyBarFor(Control control, SoftKeyBar bar) {
    if (softKeyBars == null) softKeyBars = new HashMap<>();
    softKeyBars.put(control, bar);
    if (bar != null) bar.addListener(this);
    if (getWindow() != null) SoftKeyStrip.follow();
  }

  public void setSoftKeyBarForAll(Vector controls, SoftKeyBar bar) {
    for (Object each : controls) setSoftKeyBarFor((Control) each, bar);
  }

  public void removeSoftKeyBarFor(Control control) {
    setSoftKeyBarFor(control, null);
  }

  public SoftKeyBar getSoftKeyBarFor(Control control) {
    if (softKeyBars == null) return null;
    for (Control each = control; each != null; each = each.parent) {
      if (softKeyBars.get(each) != null) return softKeyBars.get(each);
    }
    return softKeyBars.get(null);
  }

  public void onSoftKey(SoftKeyEvent event) {
    if (event.proxy == null) {
      onSoftKey(event.whichKey, event.action, event.selectedItem);
      return;
    }
    if (contains(event.proxy)) {
      event.fireProxyAction();
      return;
    }

    // A button that is only on a soft key has no parent to pass its events to.
    event.proxy.addListener(this);
    try {
      event.fireProxyAction();
    } finally {
      event.proxy.removeListener(this);
    }
  }

  public void onSoftKey(int whichKey, String action, MenuItem item) {
    if (item != null) {
      menuItemSelected(item);
    } else if (action != null) {
      handleAction(action);
    }
  }

  // Events

  public void onEvent(Event event) {
    if (fileSaver != null && event instanceof DataChangeEvent) fileSaver.onEvent(event);
    if (fieldHandlers != null) {
      for (Object each : fieldHandlers.toArray()) ((FieldHandler) each).gotEvent(event, this);
    }
    if (event instanceof DataChangeEvent) {
      onDataChangeEvent((DataChangeEvent) event);
    } else if (event instanceof SoftKeyEvent) {
      onSoftKey((SoftKeyEvent) event);
    } else if (event instanceof WindowEvent && event.type == WindowEvent.CLOSE) {
      exit(IDCANCEL);
    } else if (
      event instanceof WindowEvent &&
      event.type == WindowEvent.DATA_DROPPED &&
      ((WindowEvent) event).data instanceof String[]
    ) {
      filesDropped((String[]) ((WindowEvent) event).data);
    } else {
      super.onEvent(event);
    }
  }

  public void onControlEvent(ControlEvent event) {
    Object source = event.target;
    if (
      event instanceof MenuEvent &&
      !(event instanceof ListEvent) &&
      event.type == MenuEvent.SELECTED &&
      ((MenuEvent) event).selectedItem instanceof MenuItem
    ) {
      menuItemSelected((MenuItem) ((MenuEvent) event).selectedItem);
    }
    if (event.type != ControlEvent.PRESSED || source == null) return;
    if (source == ok || source == yes || source == titleOK) {
      exit(IDOK);
    } else if (source == cancel || source == titleCancel) {
      exit(IDCANCEL);
    } else if (source == no) {
      exit(IDNO);
    } else if (source == back) {
      exit(IDBACK);
    } else {
      handleAction(event);
    }
  }

  public void onDataChangeEvent(DataChangeEvent event) {}

  public void filesDropped(String[] names) {}

  public void menuItemSelected(MenuItem item) {
    if (item.action != null) handleAction(item.action);
  }

  public boolean handleAction(ControlEvent event) {
    return event.action != null && handleAction(event.action);
  }

  public boolean handleAction(String action) {
    int code =
      EXIT_IDOK.equals(action) || EXIT_IDYES.equals(action)
        ? IDOK
        : EXIT_IDCANCEL.equals(action)
          ? IDCANCEL
          : EXIT_IDNO.equals(action)
            ? IDNO
            : EXIT_IDBACK.equals(action)
              ? IDBACK
              : 0;
    if (code != 0) exit(code);
    return code != 0;
  }

  public void addFieldHandler(FieldHandler handler) {
    if (fieldHandlers == null) fieldHandlers = new Vector();
    fieldHandlers.addElement(handler);
  }

  public IFileSaver getFileSaver() {
    return fileSaver;
  }

  public void setFileSaver(IFileSaver saver, boolean checkOnExit) {
    fileSaver = saver;
    saverChecksExit = checkOnExit;
  }

  public PropertyList getProperties() {
    if (pl == null) pl = new PropertyList();
    return pl;
  }

  public boolean _getSetField(String name, Wrapper value, boolean isGet) {
    return PropertyList.getSetProperties(this, name, value, isGet);
  }

  /** Returns the tabbed panel and a panel below it, which is null without a tool bar. */
  public Control[] addTabbedPanel(boolean withToolbar) {
    TabbedPanel tabs = new TabbedPanel();
    addLast(tabs);
    return new Control[] { tabs, withToolbar ? addLast(new CellPanel(), HSTRETCH) : null };
  }
}
