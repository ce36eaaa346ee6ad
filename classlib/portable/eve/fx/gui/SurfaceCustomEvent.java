package eve.fx.gui;

import eve.sys.Event;

/** Carries an application's event through a window's queue. */
public class SurfaceCustomEvent extends SurfaceEvent {

  public Event event;
}
