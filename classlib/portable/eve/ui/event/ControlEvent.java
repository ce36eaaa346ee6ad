package eve.ui.event;

import eve.sys.Event;
import eve.ui.Control;

/** Something that a control did. It goes to the control's listeners and then to its parents. */
public class ControlEvent extends Event {

  public static final int CANCELLED = 304;
  public static final int EXITED = 305;
  public static final int FOCUS_IN = 301;
  public static final int FOCUS_OUT = 302;
  public static final int MENU_SHOWN = 306;
  public static final int OPERATION_CANCELLED = 40001;
  public static final int POPUP_CLOSED = 40002;
  public static final int PRESSED = 300;
  public static final int STRUCTURE_CHANGED = 307;
  public static final int TIMER = 303;

  public String action;
  public int exitKey;
  public int exitKeyModifiers;
  public Control oldOrNewFocus;

  public ControlEvent() {
    timeStamp = System.currentTimeMillis();
  }

  public ControlEvent(int type, Control target) {
    this();
    this.type = type;
    this.target = target;
  }
}
