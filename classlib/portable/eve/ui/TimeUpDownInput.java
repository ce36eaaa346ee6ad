package eve.ui;

import eve.data.ITime;
import eve.data.PlainTime;
import eve.data.Value;
import eve.fx.Point;
import eve.sys.Event;
import eve.sys.Time;
import eve.ui.event.DataChangeEvent;
import eve.util.Timeable;
import java.util.Arrays;
import java.util.Vector;

/** A time of day as hours, minutes and perhaps seconds that are each stepped up and down. */
public class TimeUpDownInput extends Holder implements Timeable, ITime {

  protected boolean is24Hours;

  private final UpDownInput hour;
  private final UpDownInput minute = UpDownInput.forNumbers(2, 0, 59);
  private final UpDownInput second = UpDownInput.forNumbers(2, 0, 59);
  private final UpDownInput half = UpDownInput.forNumbers(2, 0, 1);
  private boolean valid = true;

  /** Edits a control's time of day in a pop-up. */
  public static class TimeUpDownInputPopup extends TimePopup {

    public TimeUpDownInputPopup(boolean showSeconds, boolean is24Hours) {
      super(new TimeUpDownInput(showSeconds, is24Hours));
    }
  }

  public TimeUpDownInput(boolean showSeconds, boolean is24Hours) {
    this.is24Hours = is24Hours;
    hour = UpDownInput.forNumbers(2, is24Hours ? 0 : 1, is24Hours ? 23 : 12);
    half.textValues = new Vector(Arrays.asList("AM", "PM"));
    half.zeroIndexedText = half.allowTextInput = true;
    addNext(hour);
    addNext(minute);
    if (showSeconds) addNext(second);
    if (!is24Hours) addNext(half);
    setTime(new Time());
  }

  public static ControlPopupForm getPopup(boolean showSeconds, boolean is24Hours) {
    return new TimeUpDownInputPopup(showSeconds, is24Hours);
  }

  public static Time popupTimeInput(Frame parent, Time start, Point where, boolean showSeconds, boolean is24Hours) {
    return TimePopup.ask(new TimeUpDownInput(showSeconds, is24Hours), parent, start, where);
  }

  public boolean timeIsValid() {
    return valid;
  }

  public void makeTimeInvalid() {
    valid = false;
  }

  public void setTime(int hours, int minutes, int seconds, int millis) {
    valid = true;
    hour.setInt(is24Hours ? hours : ((hours + 11) % 12) + 1);
    half.setInt(hours / 12);
    minute.setInt(minutes);
    second.setInt(all.contains(second) ? seconds : 0);
  }

  public void setTime(Time time) {
    if (time == null || !time.timeIsValid()) {
      makeTimeInvalid();
    } else {
      setTime(time.hour, time.minute, time.second, time.millis);
    }
  }

  public Time getTime(Time destination) {
    Time time = destination == null ? new Time() : destination;
    if (valid) {
      time.setTime(
        is24Hours ? hour.getInt() : (hour.getInt() % 12) + 12 * half.getInt(),
        minute.getInt(),
        second.getInt(),
        0
      );
    } else {
      time.makeTimeInvalid();
    }
    return time;
  }

  public PlainTime getTime(PlainTime destination) {
    return getTime(new Time()).getTime(destination);
  }

  public void getValue(Value destination) {
    getTime((Time) destination);
  }

  public void setValue(Value value) {
    setTime((Time) value);
  }

  public void onEvent(Event event) {
    valid |= event instanceof DataChangeEvent;
    super.onEvent(event);
  }
}
