package eve.ui;

import eve.data.IDate;
import eve.data.PlainDate;
import eve.data.Value;
import eve.fx.Point;
import eve.sys.Event;
import eve.sys.Locale;
import eve.sys.Time;
import eve.sys.Vm;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;
import eve.util.Timeable;
import java.util.Vector;

/** A date as a day, a month and a year that are each stepped up and down. */
public class DateUpDownInput extends Holder implements Timeable, IDate {

  public static boolean dayBeforeMonth = true;

  private final UpDownInput day = UpDownInput.forNumbers(2, 1, 31);
  private final UpDownInput month = UpDownInput.forNumbers(2, 1, 12);
  private final UpDownInput year = UpDownInput.forNumbers(4, 1, 9999);
  private final boolean namesMonths;
  private boolean valid = true;

  /** Edits a control's date in a pop-up. */
  public static class DateUpDownInputPopup extends TimePopup {

    private final MonthGrid calendar = new MonthGrid((DateUpDownInput) editor);

    public DateUpDownInputPopup(boolean namesMonths) {
      super(new DateUpDownInput(namesMonths));
    }

    ControlPopupForm withCalendar() {
      addLast(calendar);
      return this;
    }

    public void onDataChangeEvent(DataChangeEvent event) {
      calendar.repaintNow();
    }

    public void onControlEvent(ControlEvent event) {
      if (event.target == calendar && event.type == ControlEvent.PRESSED) {
        exit(IDOK);
      } else {
        super.onControlEvent(event);
      }
    }
  }

  public DateUpDownInput(boolean namesMonths) {
    this.namesMonths = namesMonths;
    addNext(dayBeforeMonth ? day : month);
    addNext(dayBeforeMonth ? month : day);
    addLast(year);
    setLocale(Vm.getLocale());
    setTime(new Time());
  }

  public static ControlPopupForm getPopup(boolean namesMonths) {
    return new DateUpDownInputPopup(namesMonths);
  }

  public static Time popupDateInput(Frame parent, Time start, Point where, boolean namesMonths) {
    return TimePopup.ask(new DateUpDownInput(namesMonths), parent, start, where);
  }

  public void setLocale(Locale locale) {
    if (!namesMonths) return;
    month.textValues = new Vector();
    month.allowTextInput = true;
    for (int i = 1; i <= 12; i++) month.textValues.add(new Time(1, i, 2000).format("MMM", locale));
  }

  public boolean dateIsValid() {
    return valid;
  }

  public void makeDateInvalid() {
    valid = false;
  }

  public void setDate(int dayOfMonth, int monthOfYear, int fullYear) {
    valid = true;
    month.setInt(monthOfYear);
    year.setInt(fullYear);
    day.setInt(dayOfMonth);
    limitDay();
  }

  private void limitDay() {
    day.integerValues.last = Time.numberOfDays(Math.max(1, Math.min(month.getInt(), 12)), year.getInt());
    if (day.getInt() > day.integerValues.last) day.setInt(day.integerValues.last);
  }

  public PlainDate getDate(PlainDate destination) {
    return getTime(null).getDate(destination);
  }

  public Time getTime(Time destination) {
    Time time = destination == null ? new Time() : destination;
    if (valid) {
      time.setDate(day.getInt(), month.getInt(), year.getInt());
    } else {
      time.makeDateInvalid();
    }
    return time;
  }

  public void setTime(Time time) {
    if (time == null || !time.dateIsValid()) {
      makeDateInvalid();
    } else {
      setDate(time.day, time.month, time.year);
    }
  }

  public void getValue(Value destination) {
    getTime((Time) destination);
  }

  public void setValue(Value value) {
    setTime((Time) value);
  }

  public void onEvent(Event event) {
    if (event instanceof DataChangeEvent) {
      valid = true;
      limitDay();
    }
    super.onEvent(event);
  }
}
