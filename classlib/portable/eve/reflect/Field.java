package eve.reflect;

import eve.sys.Reflection;
import eve.sys.Wrapper;
import evemaker.support.Fields;

/** A field whose values travel in wrappers. */
public class Field implements Member {

  private final java.lang.reflect.Field field;

  Field(java.lang.reflect.Field field) {
    this.field = Fields.open(field);
  }

  public Class getDeclaringClass() {
    return field.getDeclaringClass();
  }

  public int getModifiers() {
    return field.getModifiers();
  }

  public String getName() {
    return field.getName();
  }

  public Class getFieldType() {
    return field.getType();
  }

  public String getType() {
    return Reflection.getEncodedName(field.getType());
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
}
