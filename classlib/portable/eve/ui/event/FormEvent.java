package eve.ui.event;

import eve.ui.Control;

/** A form was shown or closed. */
public class FormEvent extends ControlEvent {

  public static final int CLOSED = 20000;
  public static final int FROM_CONTROLS = 20004;
  public static final int PRESSED_OUTSIDE = 20002;
  public static final int SHOWN = 20001;
  public static final int TO_CONTROLS = 20003;

  public Object formObject;

  public FormEvent(int type, Control target) {
    super(type, target);
  }
}
