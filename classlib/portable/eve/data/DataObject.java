package eve.data;

import eve.sys.Cache;
import eve.sys.Reflection;
import eve.sys.Wrapper;
import evemaker.support.Fields;
import java.lang.reflect.Field;

/** An object that copies itself through its public fields. */
@SuppressWarnings("overrides") // As in Eve, equal objects keep their own hash codes.
public class DataObject implements DataUnit {

  public Object getNew() {
    Object fresh = Reflection.newInstance(getClass());
    if (fresh == null) throw new IllegalStateException(getClass().getName() + " has no default constructor");
    return fresh;
  }

  public Object getCopy() {
    DataUnit copy = (DataUnit) getNew();
    copy.copyFrom(this);
    return copy;
  }

  public void copyFrom(Object other) {
    Reflection.copy(other, this);
    copied(other);
  }

  /** Called after the fields were copied, for a subclass to copy the rest. */
  protected void copied(Object original) {}

  public int compareTo(Object other) {
    return other == this ? 0 : 1;
  }

  public boolean equals(Object other) {
    return compareTo(other) == 0;
  }

  public void cache() {
    Cache.put(this);
  }

  /** Lets a subclass offer a field that it does not declare; false when there is none of that name. */
  public boolean _getSetField(String name, Wrapper value, boolean isGet) {
    return false;
  }

  public Class _getFieldType(String name) {
    Field field = Reflection.getField(getClass(), name, false);
    return field == null ? null : field.getType();
  }

  final Class baseClass(String name) {
    Class base = name == null ? getClass() : Reflection.getBaseClass(getClass(), name);
    if (base == null) throw new IllegalArgumentException(name + " is not a base class of " + getClass().getName());
    return base;
  }

  public Field getDeclaredField(String name, String baseClassName) {
    return Reflection.getField(baseClass(baseClassName), name, true);
  }

  public Object getDeclaredFieldValue(String name, String baseClassName) {
    Field field = getDeclaredField(name, baseClassName);
    return field == null ? null : Fields.get(field, this);
  }

  public String getMyFieldList(String baseClassName) {
    return DataUtils.getFieldList(baseClass(baseClassName), this, true);
  }
}
