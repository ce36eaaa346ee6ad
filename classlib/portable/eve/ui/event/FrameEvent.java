package eve.ui.event;

import eve.ui.Control;

/** A frame was shown, closed or pressed beside. */
public class FrameEvent extends ControlEvent {

  public static final int CLOSED = 10000;
  public static final int NOT_ON_TOP = 10003;
  public static final int NOW_ON_TOP = 10004;
  public static final int PRESSED_OUTSIDE = 10002;
  public static final int SHOWN = 10001;

  public Object data;

  public FrameEvent(int type, Control target) {
    super(type, target);
  }

  public FrameEvent(int type, Control target, Object data) {
    super(type, target);
    this.data = data;
  }
}
