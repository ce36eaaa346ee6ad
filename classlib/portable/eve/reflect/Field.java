package eve.reflect;

import eve.sys.Reflection;
import eve.sys.Wrapper;
import evemaker.support.Fields;

/** A field whose values travel in wrappers. */
public class Field implements Member {

  /** The type's descriptor. */
  public String fullType;
  public Reflect reflect;
  public int wrapperType;
  protected Class declaringClass;
  protected String fieldName;
  protected Class fieldType;
  protected int modifiers;
  private final java.lang.reflect.Field field;

  Field(Reflect reflect, java.lang.reflect.Field field) {
    this.reflect = reflect;
    declaringClass = field.getDeclaringClass();
    fieldName = field.getName();
    fieldType = field.getType();
    modifiers = field.getModifiers();
    fullType = Reflection.getEncodedName(fieldType);
    wrapperType = Wrapper.toWrapperType(fieldType);
    this.field = Fields.open(field);
  }

  public Class getDeclaringClass() {
    return declaringClass;
  }

  public int getModifiers() {
    return modifiers;
  }

  public String getName() {
    return fieldName;
  }

  public Class getFieldType() {
    return fieldType;
  }

  public String getType() {
    return fullType;
  }

  public Wrapper getValue(Object owner, Wrapper destination) throws IllegalAccessException {
    return (destination == null ? new Wrapper() : destination).fromJavaWrapper(field.get(owner), field.getType());
  }

  public void setValue(Object owner, Wrapper value) throws IllegalAccessException {
    field.set(owner, value.toJavaWrapper());
  }

  public void copyValue(Object source, Object destination) {
    Fields.set(field, destination, Fields.get(field, source));
  }

  public String toString() {
    return field.toString();
  }

  /** Java checks the owner in any case. */
  public Wrapper getValueDontCheckObject(Object owner, Wrapper destination) throws IllegalAccessException {
    return getValue(owner, destination);
  }

  public void setValueDontCheckObject(Object owner, Wrapper value) throws IllegalAccessException {
    setValue(owner, value);
  }

  /** Gives the wrapper the field's type, and a zero. */
  public void makeWrapperCompatible(Wrapper wrapper) {
    wrapper.zero(wrapperType);
  }
}
