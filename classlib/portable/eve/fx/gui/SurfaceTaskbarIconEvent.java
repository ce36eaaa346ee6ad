package eve.fx.gui;

/** A press on a taskbar icon. */
public class SurfaceTaskbarIconEvent extends SurfaceEvent {

  public static final int PEN_PRESSED = 1;

  public int taskbarID;
}
