package eve.ui;

import eve.fx.Dimension;
import eve.fx.gui.SIPConstants;
import eve.fx.gui.SurfaceSIPEvent;
import eve.sys.Vm;
import eve.sys.VmConstants;
import evemaker.ui.Theme;

/** A device's input panel: a keyboard over the foot of the screen, while a control that takes text has the focus. */
final class SoftKeyboard implements SIPConstants {

  private static final int KEYS_HEIGHT = 105;

  private static final Frame PANEL = new Frame();
  /** Holds the button on a device that has no soft keys for it, if that is always to be shown. */
  private static final Frame CORNER = new Frame();
  private static boolean locked;
  private static boolean frozen;
  private static Control frozenFor;
  private static boolean followsRelease;

  private SoftKeyboard() {}

  static boolean isOn() {
    return PANEL.parent != null;
  }

  /** Whether a control belongs to the panel or is its button, so that pressing it disturbs nothing else. */
  static boolean owns(Control control) {
    return PANEL.contains(control) || control instanceof SIPButton;
  }

  static int visibleHeight(Window window) {
    return PANEL.parent == window ? PANEL.y : window.height;
  }

  /** While the panel is locked, only a request to show it counts, and that says whether it stays locked. */
  static void request(Window window, int mode) {
    if ((mode & (SIP_FREEZE | SIP_UNFREEZE)) != 0) {
      frozen = (mode & SIP_FREEZE) != 0;
    } else if (!frozen && (!locked || (mode & SIP_ON) != 0)) {
      force(window, mode);
    }
  }

  /** The panel stays as it is while the focus is in the control. */
  static void freezeFor(Control control) {
    frozenFor = control;
  }

  static void force(Window window, int mode) {
    locked = (mode & SIP_LOCK) != 0;
    Window before = PANEL.getWindow();
    boolean wanted = (mode & SIP_ON) != 0 && window != null;
    if (before == (wanted ? window : null)) return;
    if (before != null) {
      before.remove(PANEL);
      announce(before);
    }
    if (wanted) layOver(window);
  }

  /** Brings the panel above a frame that has opened, or into a window's new size. */
  static void keepOnTop(Window window) {
    if (!Gui.hasSoftKeys && (Vm.getVmFlags() & VmConstants.VM_FLAG_SIP_BUTTON_ALWAYS_SHOWN) != 0) showButton(window);
    if (PANEL.parent == window) layOver(window);
  }

  private static void showButton(Window window) {
    if (CORNER.isEmpty()) CORNER.addLast(new SIPButton());
    window.add(CORNER);
    CORNER.make(false);
    Dimension size = CORNER.getPreferredSize(null);
    CORNER.setRect(window.width - size.width, window.height - size.height, size.width, size.height);
    CORNER.repaint();
  }

  private static void layOver(Window window) {
    if (PANEL.isEmpty()) {
      PANEL.backGround = Theme.BORDER;
      PANEL.addLast(new SIPKeypad(0));
      if (!Gui.hasSoftKeys) PANEL.addLast(new SIPButton(), Control.HSTRETCH, Control.EAST);
    }
    window.add(PANEL);
    PANEL.make(false);
    int height = KEYS_HEIGHT + (Gui.hasSoftKeys ? 0 : SIPButton.sipButtonSize.height);
    PANEL.setRect(0, window.clientArea().height - height, window.width, height);
    announce(window);
  }

  private static void announce(Window window) {
    SurfaceSIPEvent event = new SurfaceSIPEvent();
    event.type = isOn() ? SurfaceSIPEvent.SIP_SHOWN : SurfaceSIPEvent.SIP_HIDDEN;
    event.target = event.window = window;
    event.visibleWidth = window.width;
    event.visibleHeight = visibleHeight(window);
    SurfaceSIPEvent.handlingSipOn = isOn();
    try {
      window.handleSIPEvent(event);
    } finally {
      SurfaceSIPEvent.handlingSipOn = false;
    }
    window.repaintNow();
  }

  /** Shows or hides the panel as the focus asks. Under a pen that is down nothing may move, so that waits. */
  static void followFocus() {
    Control focus = Focus.current;
    Window window = focus == null ? PANEL.getWindow() : focus.getWindow();
    followsRelease = window != null && window.pointer.isDown();
    if (window == null || followsRelease || (frozenFor != null && frozenFor.contains(focus))) return;
    frozenFor = null;
    if (focus != null && focus.hasModifier(Control.ShowSIP, false) && focus.canEdit()) {
      if (!isOn()) request(window, SIP_ON);
      if (focus instanceof EditControl) ((EditControl) focus).checkSipCoverage();
    } else if (focus == null || !focus.hasModifier(Control.KeepSIP, true) || focus instanceof EditControl) {
      request(window, 0);
    }
  }

  /** A press on the control that already has the focus brings back a panel that was put away. */
  static void penLifted(Control pressed) {
    if (followsRelease || (pressed.isFocused() && pressed instanceof EditControl)) followFocus();
  }
}
