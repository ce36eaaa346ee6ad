package eve.sys;

import eve.data.DataObject;
import eve.data.HasProperties;
import eve.data.PropertyList;
import eve.data.Transferrable;
import eve.util.Booleanable;
import eve.util.Intable;
import eve.util.Stringable;
import eve.util.Textable;
import eve.util.Timeable;
import eve.util.mString;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Moves the value of one field between a data object and whatever shows it. */
public class FieldTransfer {

  public static final int FROM_OBJECT = 0;
  public static final int TO_OBJECT = 1;
  public static final int TRANSFER_OPTION_AUTO_REFRESH_DATA_INTERFACE = 1;

  /** The name as it was given, with any "$" and prompt after it. */
  public String fullFieldName;
  public String fieldName;

  public String pureName;
  /** Null when accessors or properties stand in for a field. */
  public Field field;
  public Object dataObject;
  public Object dataInterface;
  public Class fieldType;
  public DataConverter converter;
  public int transferOptions;

  public FieldTransfer(String name) {
    fullFieldName = name;
    fieldName = name.substring(0, (name + "$").indexOf('$'));
    pureName = fieldName;
  }

  public FieldTransfer(Object dataObject, String fieldName) {
    this(dataObject, fieldName, null);
  }

  public FieldTransfer(Object dataObject, String fieldName, DataInterface dataInterface) {
    this(Reflection.toClass(dataObject), Reflection.toObject(dataObject), fieldName, dataInterface, null);
    if (dataInterface != null) dataInterface.setFieldTransfer(this);
  }

  public FieldTransfer(Class type, Object dataObject, String fieldName, Object dataInterface, DataConverter converter) {
    this(fieldName);
    this.dataObject = dataObject;
    this.dataInterface = dataInterface;
    this.converter = converter;
    Object owner = dataObject;
    for (String name : path()) {
      field = Reflection.getField(type, name, false);
      type = typeOf(type, owner, name);
      owner = null;
    }
    fieldType = type;
  }

  /** A dotted name reaches into the objects that fields hold. */
  private String[] path() {
    return mString.split(fieldName, '.');
  }

  private static String accessor(String verb, String name) {
    return verb + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static Method getter(Class type, String name) {
    return Reflection.getMethod(type, accessor("get", name), Reflection.emptyClasses, null, false);
  }

  private static Class typeOf(Class type, Object owner, String name) {
    Class offered = owner instanceof DataObject ? ((DataObject) owner)._getFieldType(name) : null;
    if (offered != null) return offered;
    Field field = Reflection.getField(type, name, false);
    if (field != null) return field.getType();
    return getter(type, name) == null ? null : getter(type, name).getReturnType();
  }

  private static boolean access(Object owner, String name, Wrapper value, boolean isGet) {
    if (owner == null) return false;
    if (owner instanceof DataObject && ((DataObject) owner)._getSetField(name, value, isGet)) return true;
    Field field = Reflection.getField(owner.getClass(), name, false);
    if (field != null) return isGet ? value.getFromField(field, owner) : value.putInField(field, owner);
    Method getter = getter(owner.getClass(), name);
    if (getter == null) {
      return (
        owner instanceof HasProperties &&
        PropertyList.toPropertyList(owner).get(name) != null &&
        PropertyList.getSetProperties(owner, name, value, isGet)
      );
    }
    String method = isGet
      ? getter.getName()
      : accessor("set", name) + "(" + Reflection.getEncodedName(getter.getReturnType()) + ")";
    return (
      Reflection.invokeMethod(
        owner.getClass(),
        owner,
        method,
        isGet ? null : new Object[] { value },
        false,
        isGet ? value : null
      ) != null
    );
  }

  private boolean access(Object owner, Wrapper value, boolean isGet) {
    String[] path = path();
    for (int i = 0; i < path.length - 1; i++) {
      Wrapper inner = new Wrapper();
      owner = access(owner, path[i], inner, true) ? inner.toJavaWrapper() : null;
    }
    return access(owner, path[path.length - 1], value, isGet);
  }

  public boolean isValid() {
    return fieldType != null;
  }

  public boolean isField(String name) {
    return fieldName.equals(name) || fieldName.endsWith("." + name);
  }

  public boolean getFieldValue(Object owner, Wrapper destination) {
    return access(owner, destination, true);
  }

  public Object getFieldValue(Object owner) {
    Wrapper value = new Wrapper();
    return getFieldValue(owner, value) ? value.toJavaWrapper() : null;
  }

  public void newDataInterface(Object dataInterface) {
    this.dataInterface = dataInterface;
  }

  public void transfer(int direction) {
    transfer(dataObject, direction);
  }

  public boolean transfer(Object owner, int direction) {
    Wrapper value = new Wrapper();
    if (!getFieldValue(owner, value)) return false;
    if (direction == FROM_OBJECT) return exchange(value, false);
    if (!exchange(value, true) || !access(owner, value, false)) return false;
    return (transferOptions & TRANSFER_OPTION_AUTO_REFRESH_DATA_INTERFACE) == 0 || transfer(owner, FROM_OBJECT);
  }

  /** Gives the field's value to the interface, or replaces it with the interface's, in the first way that both know. */
  private boolean exchange(Wrapper value, boolean isGet) {
    Object face = dataInterface;
    Object current = value.toJavaWrapper();
    if (face instanceof Transferrable && ((Transferrable) face).getSetTransferData(this, value, isGet)) return true;
    if (current instanceof Boolean && face instanceof Booleanable) {
      if (isGet) value.setBoolean(((Booleanable) face).getState());
      else ((Booleanable) face).setState(value.getBoolean());
    } else if (current instanceof Integer && face instanceof Intable) {
      if (isGet) value.setInt(((Intable) face).getInt());
      else ((Intable) face).setInt(value.getInt());
    } else if (current instanceof Time && face instanceof Timeable) {
      if (isGet) ((Timeable) face).getTime((Time) current);
      else ((Timeable) face).setTime((Time) current);
    } else {
      return face instanceof Textable && exchangeText((Textable) face, value, isGet);
    }
    return true;
  }

  private boolean exchangeText(Textable face, Wrapper value, boolean isGet) {
    Object current = value.toJavaWrapper();
    DataConverter used = converter == null ? value : converter;
    Class type = fieldType == null ? value.getDataClass() : fieldType;
    Wrapper text = new Wrapper();
    if (!isGet) {
      face.setText(
        current instanceof Textable
          ? ((Textable) current).getText()
          : used.convertData(value, type, text, String.class)
            ? text.toString()
            : ""
      );
    } else if (current instanceof Textable) ((Textable) current).setText(face.getText());
    else if (current instanceof Stringable) ((Stringable) current).fromString(face.getText());
    else return used.convertData(text.setObject(face.getText()), String.class, value, type);
    return true;
  }

  public String toString() {
    return fieldName;
  }

  public void changeDataInterfaceWithSameClass(Object other) {
    dataInterface = other;
  }

  /** The same field of another object, shown by another interface, which is brought up to date. */
  public FieldTransfer getFor(Object owner, DataInterface face) {
    FieldTransfer copy = new FieldTransfer(Reflection.toClass(owner), owner, fullFieldName, face, converter);
    copy.transferOptions = transferOptions;
    return copy.updateFrom(owner, face);
  }

  /** As {@link #getFor}, but changes this one. */
  public FieldTransfer updateFrom(Object owner, DataInterface face) {
    dataObject = owner;
    dataInterface = face;
    face.setFieldTransfer(this);
    face.updateFrom(this);
    return this;
  }
}
