package evemaker.internal.serial;

import evemaker.internal.reflect.Members;
import java.io.InvalidObjectException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;

/**
 * Reaches into library objects by name. A form that named its class in code would bring that class into every target
 * that serializes anything. So would one that used Field or Method itself, since its strings then count as names.
 */
public final class Reflective {

  private Reflective() {}

  public static Object get(Field field, Object owner) {
    field.setAccessible(true);
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  public static void assign(Field field, Object owner, Object value) {
    field.setAccessible(true);
    try {
      field.set(owner, value);
    } catch (IllegalAccessException | IllegalArgumentException e) {
      String place = field.getDeclaringClass().getName() + "." + field.getName();
      throw new ClassCastException(
        "cannot assign instance of " +
          (value == null ? null : value.getClass().getName()) +
          " to field " +
          place +
          " of type " +
          field.getType().getName() +
          " in instance of " +
          owner.getClass().getName()
      );
    }
  }

  /** In the class or above it. Null if there is none. */
  static Field field(Class<?> type, String name) {
    for (; type != null; type = type.getSuperclass()) {
      if (type.getClassLoader() != null) continue;
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name) && !Modifier.isStatic(field.getModifiers())) return field;
      }
    }
    return null;
  }

  static Object get(Object owner, String name) {
    return get(field(owner.getClass(), name), owner);
  }

  static void set(Object owner, String name, Object value) {
    set(owner.getClass(), owner, name, value);
  }

  static void set(Class<?> type, Object owner, String name, Object value) {
    assign(field(type, name), owner, value);
  }

  static boolean has(Class<?> type, String name) {
    return field(type, name) != null;
  }

  static boolean declaresVersion(Class<?> type) {
    for (Field field : type.getDeclaredFields()) if (field.getName().equals("serialVersionUID")) return true;
    return false;
  }

  /** Calls a public static method or, for a null name, constructor. The types of its parameters alternate with the arguments. */
  static Object make(Class<?> type, String name, Object... typesAndArguments) throws InvalidObjectException {
    Class<?>[] types = new Class<?>[typesAndArguments.length / 2];
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = (Class<?>) typesAndArguments[2 * i];
      arguments[i] = typesAndArguments[2 * i + 1];
    }
    try {
      return name == null
        ? type.getConstructor(types).newInstance(arguments)
        : type.getMethod(name, types).invoke(null, arguments);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InvalidObjectException(cause.getMessage(), cause);
    }
  }

  /** Gives an object the state of another, whose class is its own or above it. */
  static Object become(Object self, Object model) {
    if (self != model) copy(model.getClass(), model, self);
    return self;
  }

  /** The object as one of the given class, so that no method of a program's subclass runs. */
  static Object as(Class<?> type, Object self) {
    return self.getClass() == type ? self : copy(type, self, Members.allocate(type));
  }

  private static Object copy(Class<?> type, Object from, Object to) {
    for (; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) assign(field, to, get(field, from));
      }
    }
    return to;
  }
}
