package eve.ui.data;

import eve.io.File;
import eve.sys.FieldTransfer;
import eve.sys.Time;
import eve.sys.TimeOfDay;
import eve.ui.CheckBox;
import eve.ui.Control;
import eve.ui.DateTimeInput;
import eve.ui.FileInput;
import eve.ui.Input;

/** Chooses the control that suits a field's type. */
final class FieldControls {

  private FieldControls() {}

  static Control make(FieldTransfer field, Object owner, String checkLabel, int columns) {
    Class type = field.fieldType;
    if (type == boolean.class) return new CheckBox(checkLabel);
    Control control =
      type.isPrimitive() || type == String.class ? new Input() : forObject(type, field.getFieldValue(owner));
    control.columns = columns;
    return control;
  }

  private static Control forObject(Class type, Object value) {
    if (value instanceof EditableData) return ((EditableData) value).getControl();
    if (value instanceof LiveData) return ((LiveData) value).getEditor(0);
    if (File.class.isAssignableFrom(type)) return new FileInput();
    if (!Time.class.isAssignableFrom(type)) return new Input();
    DateTimeInput input = new DateTimeInput();
    if (TimeOfDay.class.isAssignableFrom(type)) input.setTimeFormat(false, false);
    return input;
  }
}
