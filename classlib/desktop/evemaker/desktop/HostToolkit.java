package evemaker.desktop;

import evemaker.desktop.controls.*;
import evemaker.desktop.transfer.Drag;
import evemaker.desktop.transfer.DragRecognizer;
import evemaker.desktop.transfer.HostClipboard;
import evemaker.desktop.window.*;
import evemaker.screen.Platform;
import java.awt.*;
import java.awt.datatransfer.Clipboard;
import java.awt.dnd.*;
import java.awt.dnd.peer.DragSourceContextPeer;
import java.awt.font.TextAttribute;
import java.awt.im.InputMethodHighlight;
import java.awt.im.spi.InputMethodDescriptor;
import java.awt.peer.*;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import sun.awt.LightweightFrame;
import sun.awt.SunToolkit;
import sun.print.PlatformPrinterJobProxy;

/** Makes the peers through which AWT, and so Swing, reach the host's screen. */
public final class HostToolkit extends SunToolkit {

  static final int DOTS_PER_INCH = 96;
  private static final int PANEL_COLOR = 0xffeeeeee;

  private Clipboard clipboard;

  public HostToolkit() {
    if (!GraphicsEnvironment.isHeadless()) Platform.expectUse();
  }

  /** While there is a peer, the program does not end by itself. */
  private static <P> P registered(Object target, P peer) {
    if (peer instanceof HeavyPeer) ((HeavyPeer<?>) peer).attach();
    targetCreatedPeer(target, peer);
    return peer;
  }

  public static void unregister(Object target, Object peer) {
    targetDisposedPeer(target, peer);
  }

  /** The source is a component or a part of a menu. */
  public static void post(AWTEvent event) {
    setSystemGenerated(event);
    postEvent(targetToAppContext(event.getSource()), event);
  }

  public FramePeer createFrame(Frame target) {
    return registered(target, new TopPeer(target));
  }

  public DialogPeer createDialog(Dialog target) {
    return registered(target, new TopPeer(target));
  }

  public WindowPeer createWindow(Window target) {
    return registered(target, new TopPeer(target));
  }

  public FileDialogPeer createFileDialog(FileDialog target) {
    return registered(target, new FileChooserPeer(target));
  }

  public CanvasPeer createCanvas(Canvas target) {
    return registered(target, new HeavyPeer<>(target));
  }

  public PanelPeer createPanel(Panel target) {
    return registered(target, new HeavyPeer<>(target));
  }

  public ButtonPeer createButton(Button target) {
    return registered(target, new ButtonControl(target));
  }

  public LabelPeer createLabel(Label target) {
    return registered(target, new LabelControl(target));
  }

  public CheckboxPeer createCheckbox(Checkbox target) {
    return registered(target, new CheckboxControl(target));
  }

  public ChoicePeer createChoice(Choice target) {
    return registered(target, new ChoiceControl(target));
  }

  public ListPeer createList(List target) {
    return registered(target, new ListControl(target));
  }

  public ScrollbarPeer createScrollbar(Scrollbar target) {
    return registered(target, new ScrollbarControl(target));
  }

  public ScrollPanePeer createScrollPane(ScrollPane target) {
    return registered(target, new ScrollPaneControl(target));
  }

  public TextFieldPeer createTextField(TextField target) {
    return registered(target, new TextFieldControl(target));
  }

  public TextAreaPeer createTextArea(TextArea target) {
    return registered(target, new TextAreaControl(target));
  }

  public MenuBarPeer createMenuBar(MenuBar target) {
    return new MenuPartPeer(target);
  }

  public MenuPeer createMenu(Menu target) {
    return new MenuPartPeer(target);
  }

  public PopupMenuPeer createPopupMenu(PopupMenu target) {
    return new MenuPartPeer(target);
  }

  public MenuItemPeer createMenuItem(MenuItem target) {
    return new MenuPartPeer(target);
  }

  public CheckboxMenuItemPeer createCheckboxMenuItem(CheckboxMenuItem target) {
    return new MenuPartPeer(target);
  }

  public KeyboardFocusManagerPeer getKeyboardFocusManagerPeer() {
    return Focus.INSTANCE;
  }

  public MouseInfoPeer getMouseInfoPeer() {
    return Pointer.INSTANCE;
  }

  public void grab(Window window) {
    Focus.INSTANCE.grab(window);
  }

  public void ungrab(Window window) {
    Focus.INSTANCE.grab(null);
  }

  public DragSourceContextPeer createDragSourceContextPeer(DragGestureEvent gesture) {
    return new Drag();
  }

  public <T extends DragGestureRecognizer> T createDragGestureRecognizer(
    Class<T> kind,
    DragSource source,
    Component component,
    int actions,
    DragGestureListener listener
  ) {
    return kind == MouseDragGestureRecognizer.class
      ? kind.cast(new DragRecognizer(source, component, actions, listener))
      : null;
  }

  public synchronized Clipboard getSystemClipboard() {
    if (clipboard == null) clipboard = new HostClipboard();
    return clipboard;
  }

  public int getScreenResolution() {
    return DOTS_PER_INCH;
  }

  public void beep() {
    Platform.get().beep();
  }

  public void sync() {
    WindowSurface.showAll();
  }

  protected boolean syncNativeQueue(long timeout) {
    sync();
    return false;
  }

  public boolean isFrameStateSupported(int state) {
    return state == Frame.NORMAL || state == Frame.MAXIMIZED_BOTH;
  }

  public boolean isAlwaysOnTopSupported() {
    return false;
  }

  public boolean areExtraMouseButtonsEnabled() {
    return false;
  }

  protected void loadSystemColors(int[] colors) {
    for (int index : new int[] { SystemColor.WINDOW, SystemColor.CONTROL, SystemColor.MENU })
      colors[index] = PANEL_COLOR;
  }

  protected void initializeDesktopProperties() {
    desktopProperties.put("awt.multiClickInterval", Pointer.MULTI_CLICK_MS);
    desktopProperties.put("awt.mouse.numButtons", 3);
    desktopProperties.put("DnD.Autoscroll.initialDelay", 50);
    desktopProperties.put("DnD.Autoscroll.interval", 50);
    desktopProperties.put("DnD.Autoscroll.cursorHysteresis", 5);
    desktopProperties.put("DnD.gestureMotionThreshold", 5);
    if (GraphicsEnvironment.isHeadless()) return;
    desktopProperties.put(
      DESKTOPFONTHINTS,
      new RenderingHints(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON)
    );
  }

  /** The host's input method gives finished text, as keys. */
  public InputMethodDescriptor getInputMethodAdapterDescriptor() {
    return null;
  }

  public Map<TextAttribute, ?> mapInputMethodHighlight(InputMethodHighlight highlight) {
    return Collections.singletonMap(TextAttribute.INPUT_METHOD_UNDERLINE, TextAttribute.UNDERLINE_LOW_ONE_PIXEL);
  }

  public boolean isTraySupported() {
    return false;
  }

  public boolean isDesktopSupported() {
    return false;
  }

  public boolean isTaskbarSupported() {
    return false;
  }

  /** AWT makes it even to answer that there is none. */
  public SystemTrayPeer createSystemTray(SystemTray target) {
    return () -> {
      throw new UnsupportedOperationException("The system tray is not supported");
    };
  }

  public TrayIconPeer createTrayIcon(TrayIcon target) {
    throw new UnsupportedOperationException("The system tray is not supported");
  }

  public RobotPeer createRobot(GraphicsDevice screen) throws AWTException {
    throw new AWTException("java.awt.Robot is not supported");
  }

  public FramePeer createLightweightFrame(LightweightFrame target) {
    throw new UnsupportedOperationException("Swing cannot be embedded in another toolkit");
  }

  public PrintJob getPrintJob(Frame owner, String title, Properties properties) {
    throw new UnsupportedOperationException(PlatformPrinterJobProxy.REFUSAL);
  }

  public PrintJob getPrintJob(Frame owner, String title, JobAttributes job, PageAttributes page) {
    throw new UnsupportedOperationException(PlatformPrinterJobProxy.REFUSAL);
  }
}
