package eve.ui;

import eve.ui.event.ControlEvent;

/** Which control gets the keys, and the order in which Tab visits controls. */
final class Focus {

  static volatile Control current;

  private Focus() {}

  static boolean isStop(Control control) {
    int own = Control.TakesKeyFocus | Control.NoFocus;
    int flags = (control.getModifiers(true) & ~own) | (control.modifiers & own);
    return (
      (flags &
        (Control.TakesKeyFocus | Control.NoFocus | Control.Disabled | Control.Invisible | Control.ShrinkToNothing)) ==
      Control.TakesKeyFocus
    );
  }

  static void set(Control control, int how) {
    Control before = current;
    Frame layer = control == null ? null : control.layer();
    if (layer != null) layer.focus = control;
    if (before == control) return;
    current = control;
    if (before != null) {
      before.lostFocus(how);
      tell(before, ControlEvent.FOCUS_OUT, control);
    }
    if (control == null && Gui.hasInputPanel()) SoftKeyboard.followFocus();
    if (control == null || current != control) return;
    control.gotFocus(how);
    tell(control, ControlEvent.FOCUS_IN, before);
    if (how == Control.ByKeyboard) Gui.ensureVisible(control);
    if (Gui.hasInputPanel()) SoftKeyboard.followFocus();
    SoftKeyStrip.follow();
  }

  private static void tell(Control control, int type, Control other) {
    ControlEvent event = new ControlEvent(type, control);
    event.oldOrNewFocus = other;
    control.postEvent(event);
  }

  static boolean move(Control from, boolean forwards) {
    Control child = from;
    for (Container above = from.parent; above != null; child = above, above = above.parent) {
      Control found = above.getNextKeyFocus(child, forwards);
      boolean wraps = above.cycleFocus || above.parent == null || above.parent instanceof Window;
      if (found == null && wraps) found = above.getNextKeyFocus(null, forwards);
      if (found != null) {
        found.takeFocus(Control.ByKeyboard);
        return true;
      }
      if (wraps || above.closedFocus) break;
    }
    return false;
  }
}
