package eve.ui.advanced.database;

import eve.data.PlainDate;
import eve.data.PlainTime;
import eve.data.Transferrable;
import eve.sys.Wrapper;
import eve.ui.DateTimeInput;

/** Edits a PlainDate or a PlainTime, which would otherwise reach the control as a row of digits. */
final class PlainInput extends DateTimeInput implements Transferrable {

  private final boolean isTime;

  PlainInput(boolean isTime) {
    super(isTime);
    this.isTime = isTime;
  }

  public boolean getSetTransferData(Object context, Wrapper value, boolean isGet) {
    Object plain = value.toJavaWrapper();
    if (isGet) {
      value.setObject(isTime ? getTime((PlainTime) null) : getDate(null));
    } else if (plain instanceof PlainDate && ((PlainDate) plain).dateIsValid()) {
      setDate(((PlainDate) plain).day, ((PlainDate) plain).month, ((PlainDate) plain).year);
    } else if (plain instanceof PlainTime && ((PlainTime) plain).timeIsValid()) {
      PlainTime clock = (PlainTime) plain;
      setTime(clock.hour, clock.minute, clock.second, clock.millis);
    }
    return true;
  }
}
