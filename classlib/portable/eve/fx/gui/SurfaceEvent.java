package eve.fx.gui;

import eve.sys.Event;

/** Something that happened to a window's surface. */
public class SurfaceEvent extends Event {

  public WindowSurface getSurface() {
    return window instanceof WindowSurface ? (WindowSurface) window : null;
  }
}
