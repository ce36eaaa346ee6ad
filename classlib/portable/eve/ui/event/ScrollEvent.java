package eve.ui.event;

import eve.ui.Control;
import eve.ui.IScroll;

/** A scroll bar was moved. */
public class ScrollEvent extends ControlEvent implements IScroll {

  public int value;

  public int action;

  public ScrollEvent(Control target, int action, int value) {
    super(PRESSED, target);
    this.action = action;
    this.value = value;
  }
}
