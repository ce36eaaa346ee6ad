package eve.ui.event;

import eve.fx.gui.SurfaceWindowEvent;

/** A window was activated, deactivated or asked to close. */
public class WindowEvent extends SurfaceWindowEvent {

  public WindowEvent() {
    timeStamp = System.currentTimeMillis();
  }
}
