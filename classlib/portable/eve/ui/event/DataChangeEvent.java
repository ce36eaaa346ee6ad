package eve.ui.event;

import eve.sys.Event;
import eve.ui.Control;

/** The user changed a control's data. */
public class DataChangeEvent extends Event {

  public static final int DATA_CHANGED = 1000;

  public Object changeCause;
  public String fieldName;

  public DataChangeEvent(int type, Control target) {
    this.type = type;
    this.target = target;
    timeStamp = System.currentTimeMillis();
  }
}
