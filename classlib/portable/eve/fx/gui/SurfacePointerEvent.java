package eve.fx.gui;

/** A press, release or movement of the pen or mouse. */
public class SurfacePointerEvent extends SurfaceEvent implements IEventModifiers {

  public static final int BUTTON_4 = 16;
  public static final int BUTTON_5 = 32;
  public static final int BUTTON_LEFT = 1;
  public static final int BUTTON_MIDDLE = 4;
  public static final int BUTTON_PRESS = 200;
  public static final int BUTTON_RIGHT = 2;
  public static final int BUTTON_UP = 202;
  public static final int MOUSE_DRAG = 203;
  public static final int MOUSE_HOVER_OVER = 210;
  public static final int MOUSE_MOVE = 201;
  public static final int MOUSE_STOP_HOVER = 211;
  public static final int MOVED_OFF = 205;
  public static final int MOVED_ON = 204;
  public static final int PEN_DOWN = 200;
  public static final int PEN_DRAG = 203;
  public static final int PEN_MOVE = 201;
  public static final int PEN_MOVED_OFF = 205;
  public static final int PEN_MOVED_ON = 204;
  public static final int PEN_UP = 202;
  public static final int SCROLL_DOWN = 207;
  public static final int SCROLL_UP = 206;

  public int buttons;
  public int modifiers;
  public int x;
  public int y;

  public static boolean isSurfacePointerEvent(int type) {
    return type >= PEN_DOWN && type <= MOUSE_STOP_HOVER;
  }
}
