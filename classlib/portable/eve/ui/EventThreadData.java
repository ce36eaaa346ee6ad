package eve.ui;

import eve.fx.Point;
import eve.ui.event.PenEvent;

/** The pen press that is being handled. */
public class EventThreadData {

  public PenEvent currentPenPress;
  public Point penPoint;

  public EventThreadData() {}
}
