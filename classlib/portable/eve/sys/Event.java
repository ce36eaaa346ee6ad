package eve.sys;

import eve.data.DataObject;

/** Something that happened to a target. */
public class Event extends DataObject {

  public int type;
  public Object target;
  public Object window;
  public long timeStamp;
  public int flags;
  public boolean consumed;
  public Event cause;
  private boolean reused;

  public boolean isReused() {
    return reused;
  }

  public boolean setReused(boolean reused) {
    boolean before = this.reused;
    this.reused = reused;
    return before;
  }
}
