package evemaker.support;

import eve.sys.Convert;
import eve.sys.Reflection;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;

/** Reads and writes the fields of data objects, whose classes need not be public. */
public final class Fields {

  private Fields() {}

  public static <T extends AccessibleObject> T open(T member) {
    try {
      member.setAccessible(true);
    } catch (RuntimeException sealed) {
      // A newer Java seals its own classes, whose public members work without this.
    }
    return member;
  }

  public static Object get(Field field, Object owner) {
    try {
      return open(field).get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static void set(Field field, Object owner, Object value) {
    try {
      open(field).set(owner, value);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** The primitive type that a wrapper class boxes; any other class itself. */
  public static Class unboxed(Class type) {
    if (type == Integer.class) return int.class;
    if (type == Long.class) return long.class;
    if (type == Double.class) return double.class;
    if (type == Float.class) return float.class;
    if (type == Boolean.class) return boolean.class;
    if (type == Character.class) return char.class;
    if (type == Short.class) return short.class;
    return type == Byte.class ? byte.class : type;
  }

  /** Null unless the type is primitive or boxed; text that is not a number is 0. */
  public static Object parse(Class type, String text) {
    type = unboxed(type);
    if (!type.isPrimitive()) return null;
    if (type == boolean.class) return Convert.toBoolean(text);
    if (type == char.class) return Convert.toChar(text);
    if (type == double.class || type == float.class) return Reflection.toWrapper(type, Convert.toDouble(text));
    return Reflection.toWrapper(type, Convert.toLong(text));
  }
}
