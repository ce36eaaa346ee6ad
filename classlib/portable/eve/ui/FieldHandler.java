package eve.ui;

import eve.sys.Event;
import eve.sys.FieldTransfer;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;
import eve.util.mString;
import java.util.Hashtable;

/** Ties controls to the fields of an object, by name. */
public class FieldHandler extends Hashtable {

  public Object data;
  public Class objectClass;

  public FieldHandler() {}

  public FieldHandler(Object data) {
    this.data = data;
    objectClass = data instanceof Class ? (Class) data : data == null ? null : data.getClass();
  }

  public Control add(String field, Control control) {
    control.setFieldTransfer(new FieldTransfer(objectClass, data instanceof Class ? null : data, field, control, null));
    put(field, control);
    return control;
  }

  public Control add(String field, Control control, int cell, int fill) {
    return add(field, control).setCell(cell).setControl(fill);
  }

  public Control getControlFor(String field) {
    return (Control) get(field);
  }

  public FieldTransfer getFieldTransferFor(Control control) {
    return control != null && containsValue(control) ? control.getFieldTransfer() : null;
  }

  public FieldTransfer getFieldTransferFor(String field) {
    return getFieldTransferFor(getControlFor(field));
  }

  public void setObject(Object data) {
    this.data = data;
    toControls();
  }

  public void toControls() {
    for (Object field : keySet().toArray()) toControls((String) field);
  }

  public void fromControls() {
    for (Object field : keySet().toArray()) fromControls((String) field);
  }

  public void toControls(String fields) {
    transfer(fields, FieldTransfer.FROM_OBJECT);
  }

  public void fromControls(String fields) {
    transfer(fields, FieldTransfer.TO_OBJECT);
  }

  private void transfer(String fields, int direction) {
    for (String field : mString.split(fields, ',')) {
      FieldTransfer transfer = getFieldTransferFor(field);
      if (transfer != null && data != null) transfer.transfer(data, direction);
    }
  }

  public void gotEvent(Event event, Form form) {
    if (!(event.target instanceof Control)) return;
    Control control = (Control) event.target;
    FieldTransfer transfer = getFieldTransferFor(control);
    if (transfer == null) return;
    if (event instanceof DataChangeEvent) {
      fromControls(transfer.fieldName);
      fieldChanged(control, form);
    } else if (event.type == ControlEvent.PRESSED) {
      fieldAction(control, form);
    } else {
      fieldEvent(control, form, event);
    }
  }

  protected void fieldChanged(Control control, Form form) {}

  protected void fieldAction(Control control, Form form) {}

  protected void fieldEvent(Control control, Form form, Event event) {}
}
