package eve.ui.data;

import eve.data.PropertyList;
import eve.sys.DataInterface;
import eve.sys.FieldTransfer;
import eve.sys.Reflection;
import eve.ui.Control;
import eve.ui.Gui;
import eve.ui.InputStack;
import eve.util.mString;
import java.util.Vector;

/** How one field of an object is headed, shown and edited, as in a table's column. */
public class FieldData {

  public int alignment = Control.LEFT;
  public int anchor = Control.LEFT;
  public int controlAnchor = Control.LEFT | Control.RIGHT;
  public Class dataClass;
  public Control display;
  public boolean editable = true;
  public Control editor;
  public Object exampleObject;
  public FieldTransfer ft;
  public String header;
  public int height = 1;
  public int hotKey;
  public int length = 15;
  public int maxWidth = -1;
  public int minWidth = 5;

  public FieldData() {}

  public FieldData(FieldTransfer field, String header) {
    ft = field;
    setHeader(header == null ? InputStack.nameToPrompt(field.fieldName) : header);
  }

  /** The fields are names separated by commas, or headers and names in turn separated by bars. */
  public static Vector makeFieldsFromEncodedString(Object sample, String fields, Vector destination) {
    Vector made = destination == null ? new Vector() : destination;
    boolean headed = fields.indexOf('|') >= 0;
    String[] words = mString.split(fields, headed ? '|' : ',');
    for (int i = headed ? 1 : 0; i < words.length; i += headed ? 2 : 1) {
      FieldData field = new FieldData();
      field.describe(sample);
      field.bind(words[i].trim());
      if (headed) field.setHeader(words[i - 1]);
      made.add(field);
    }
    return made;
  }

  /** With onlyKnown, names that are not fields of the sample are left out. */
  public static Vector makeFieldsFromEncodedString(
    Object sample,
    String fields,
    Vector destination,
    boolean onlyKnown
  ) {
    Vector made = destination == null ? new Vector() : destination;
    for (Object each : makeFieldsFromEncodedString(sample, fields, null)) {
      if (!onlyKnown || ((FieldData) each).ft.fieldType != null) made.add(each);
    }
    return made;
  }

  public static Vector makeFieldsFromProperties(Object sample, String[] fields, Vector destination) {
    Vector made = destination == null ? new Vector() : destination;
    for (String properties : fields) made.add(new FieldData().decode(sample, properties));
    return made;
  }

  private void describe(Object sample) {
    dataClass = Reflection.toClass(sample);
    exampleObject = Reflection.toObject(sample);
  }

  private void bind(String name) {
    ft = new FieldTransfer(dataClass, exampleObject, name, null, null);
    if (name.indexOf('$') >= 0) TypedName.apply(name, ft, exampleObject);
    if (header == null) header = InputStack.nameToPrompt(ft.fieldName);
  }

  /** The properties are names and values in turn, as in "field|age|header|Years|length|5". */
  public FieldData decode(Object sample, String properties) {
    describe(sample);
    return decode(PropertyList.fromStrings(properties));
  }

  public FieldData decode(PropertyList properties) {
    String name = properties.getString("field", null);
    if (name != null && dataClass != null) bind(name);
    if (properties.get("header") != null) setHeader(properties.getString("header", ""));
    length = properties.getInt("length", length);
    height = properties.getInt("height", height);
    editable = properties.getBoolean("editable", editable);
    alignment = side(properties.getValue("alignment", null), alignment);
    anchor = side(properties.getValue("anchor", null), anchor);
    controlAnchor = side(properties.getValue("controlAnchor", null), controlAnchor);
    editor = control(properties.getValue("editor", editor));
    display = control(properties.getValue("display", display));
    return this;
  }

  private static int side(Object value, int fallback) {
    if (value instanceof Number) return ((Number) value).intValue();
    if (value == null || value.toString().isEmpty()) return fallback;
    switch (Character.toLowerCase(value.toString().charAt(0))) {
      case 'l':
      case 'w':
        return Control.LEFT;
      case 'r':
      case 'e':
        return Control.RIGHT;
      case 'c':
        return Control.CENTER;
      default:
        return fallback;
    }
  }

  private Control control(Object value) {
    return value instanceof String ? newControl((String) value) : (Control) value;
  }

  public Object newInstance(String className) {
    return Reflection.newInstance(TypedName.classNamed(className));
  }

  public Control newControl(String className) {
    return (Control) newInstance(className);
  }

  public void setHeader(String text) {
    header = text;
    hotKey = text == null ? 0 : Gui.getHotKeyFrom(text);
  }

  public String getFieldName() {
    return ft == null ? null : ft.fieldName;
  }

  public Control makeControl() {
    return FieldControls.make(ft, exampleObject != null ? exampleObject : ft.dataObject, "", length);
  }

  public FieldTransfer getTransferFor(Object owner, DataInterface face, boolean forEditing) {
    FieldTransfer transfer = new FieldTransfer(owner.getClass(), owner, ft.fieldName, face, new NumberText());
    transfer.fieldType = ft.fieldType;
    return transfer;
  }

  /** A field also equals its name and its header. */
  public boolean equals(Object other) {
    if (other instanceof FieldData) {
      return other == this || (ft != null && ft.fieldName.equals(((FieldData) other).getFieldName()));
    }
    return other != null && (other.equals(getFieldName()) || other.equals(header));
  }

  public int hashCode() {
    return ft == null ? 0 : ft.fieldName.hashCode();
  }

  public String toString() {
    return header;
  }
}
