package eve.ui.event;

import eve.fx.gui.SurfacePointerEvent;
import eve.ui.Control;

/** The pen or mouse, in the coordinates of the control that it is sent to. */
public class PenEvent extends SurfacePointerEvent {

  public static final int OVERRIDE_NO_MOUSE = 16;
  public static final int WANT_PEN_MOVED_INSIDE = 2;
  public static final int WANT_PEN_MOVED_ONOFF = 1;
  public static final int WANT_PEN_MOVED_OUTSIDE = 4;
  public static final int WANT_PEN_MOVE_TAG = 0x80000000;
  public static final int WHEN_NOT_ON_TOP_FRAME = 8;

  public static int TipDelay = 500;

  public PenEvent() {
    timeStamp = System.currentTimeMillis();
  }

  public static int getOptionsFor(Control control) {
    return (Integer) control.getTag(WANT_PEN_MOVE_TAG, 0);
  }

  protected static void setOptions(Control control, int toSet, int toClear) {
    control.setTag(WANT_PEN_MOVE_TAG, (getOptionsFor(control) & ~toClear) | toSet);
  }

  public static void wantPenMoved(Control control, int options, boolean wanted) {
    setOptions(control, wanted ? options : 0, wanted ? 0 : options);
  }

  public static void setCursor(Control control, int cursor) {
    control.setCursor(cursor);
  }
}
