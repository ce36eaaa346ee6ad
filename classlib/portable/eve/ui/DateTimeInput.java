package eve.ui;

import eve.data.IDate;
import eve.data.ITime;
import eve.data.PlainDate;
import eve.data.PlainTime;
import eve.data.Value;
import eve.sys.Locale;
import eve.sys.Time;
import eve.sys.Vm;
import eve.util.Timeable;

/** Shows a date or a time, and edits it in a pop-up. */
public class DateTimeInput extends TextDisplayButton implements Timeable, IDate, ITime {

  private static final String DEFAULT_FORMAT = "d-MMM-yyyy";

  public Locale locale = Vm.getLocale();
  public Time time = new Time();
  public boolean useFullPopup = true;

  private String format = DEFAULT_FORMAT;
  private ControlPopupForm popup;
  private boolean showsCalendar = true;

  public DateTimeInput() {
    this(false);
  }

  public DateTimeInput(boolean isTime) {
    if (isTime) {
      setTimeFormat(false, false);
    } else {
      setDateFormat(format);
    }
  }

  protected static String getTimeFormatFor(boolean showSeconds, boolean is24Hours) {
    return (is24Hours ? "HH" : "h") + ":mm" + (showSeconds ? ":ss" : "") + (is24Hours ? "" : " tt");
  }

  public String getFormat() {
    return format;
  }

  public void setDateFormat(String pattern) {
    DateUpDownInput.DateUpDownInputPopup form = new DateUpDownInput.DateUpDownInputPopup(true);
    use(pattern, showsCalendar && useFullPopup ? form.withCalendar() : form);
  }

  public void setShowCalendar(boolean show) {
    showsCalendar = show;
    if (!showsTimeOfDay()) setDateFormat(format);
  }

  public void setTimeFormat(boolean showSeconds, boolean is24Hours) {
    use(getTimeFormatFor(showSeconds, is24Hours), TimeUpDownInput.getPopup(showSeconds, is24Hours));
  }

  private void use(String pattern, ControlPopupForm form) {
    format = pattern;
    if (popup != null) popup.detachFrom(this);
    popup = form;
    form.attachTo(this);
    showTime();
  }

  private boolean showsTimeOfDay() {
    return format.contains(":mm");
  }

  private void showTime() {
    setText(time.isValid() ? time.format(format, locale) : "");
  }

  protected void calculateSizes() {
    super.calculateSizes();
    preferredWidth = Math.max(preferredWidth, calculateTextSize(format.length() + 1, 1, null).width);
  }

  public Time getTime(Time destination) {
    Time copy = destination == null ? new Time() : destination;
    copy.copyFrom(time);
    return copy;
  }

  public void setTime(Time value) {
    if (value == null) {
      time.makeDateInvalid();
    } else {
      time.copyFrom(value);
    }
    showTime();
  }

  public PlainDate getDate(PlainDate destination) {
    return time.getDate(destination);
  }

  public PlainTime getTime(PlainTime destination) {
    return time.getTime(destination);
  }

  public void setDate(int day, int month, int year) {
    time.setDate(day, month, year);
    if (showsTimeOfDay()) setDateFormat(DEFAULT_FORMAT);
    showTime();
  }

  public void setTime(int hour, int minute, int second, int millis) {
    time.setTime(hour, minute, second, millis);
    if (!showsTimeOfDay()) setTimeFormat(false, false);
    showTime();
  }

  public boolean dateIsValid() {
    return time.dateIsValid();
  }

  public boolean timeIsValid() {
    return time.timeIsValid();
  }

  public void makeDateInvalid() {
    time.makeDateInvalid();
    showTime();
  }

  public void makeTimeInvalid() {
    time.makeTimeInvalid();
    showTime();
  }

  public void getValue(Value destination) {
    getTime((Time) destination);
  }

  public void setValue(Value value) {
    setTime((Time) value);
  }

  protected Object getDataToCopy() {
    return getTime(new Time());
  }

  public boolean acceptsData(Object data, DragContext drag) {
    return data instanceof Time;
  }

  public boolean takeData(Object data, DragContext drag) {
    setTime((Time) data);
    notifyDataChange();
    return true;
  }
}
