package eve.fx.gui;

/** A change in a window's state. */
public class SurfaceWindowEvent extends SurfaceEvent {

  public static final int ACTIVATE = 51;
  public static final int APP_MINIMIZE = 55;
  public static final int APP_TO_FRONT = 54;
  public static final int CAN_DISPLAY = 80;
  public static final int CLOSE = 50;
  public static final int DATA_DROPPED = 56;
  public static final int DEACTIVATE = 52;
  public static final int FLAG_CLOSE_BY_USER = 1;
  public static final int HIBERNATE = 53;

  public Object data;
  public int x;
  public int y;
}
