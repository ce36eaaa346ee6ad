package eve.ui.event;

import eve.fx.gui.SurfaceKeyEvent;

/** A key, sent to the control that has the focus. */
public class KeyEvent extends SurfaceKeyEvent {

  public KeyEvent() {
    type = KEY_PRESS;
  }

  public String toString() {
    return "Key: " + toString(toKey());
  }
}
