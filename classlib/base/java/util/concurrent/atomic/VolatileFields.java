package java.util.concurrent.atomic;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;

/** The reflection that the field updaters share. */
final class VolatileFields {

  private VolatileFields() {}

  static Field find(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      if (!Modifier.isVolatile(field.getModifiers())) throw new IllegalArgumentException("Must be volatile type");
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new RuntimeException(e);
    }
  }

  static Object read(Field field, Object target) {
    try {
      return field.get(target);
    } catch (IllegalAccessException e) {
      throw new InternalError(e);
    }
  }

  static void write(Field field, Object target, Object value) {
    try {
      field.set(target, value);
    } catch (IllegalAccessException e) {
      throw new InternalError(e);
    }
  }
}
