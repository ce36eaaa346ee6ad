package eve.util;

import eve.sys.Time;

/** Has a time. */
public interface Timeable {
  Time getTime(Time destination);
  void setTime(Time time);
}
