package sun.reflect;

import java.io.Serializable;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;

/** Lets serialization and mocking libraries make an object without its own constructor. */
public final class ReflectionFactory {

  private static final ReflectionFactory INSTANCE = new ReflectionFactory();

  private ReflectionFactory() {}

  public static ReflectionFactory getReflectionFactory() {
    return INSTANCE;
  }

  public Constructor<?> newConstructorForSerialization(Class<?> type, Constructor<?> inherited) {
    Constructor<?> constructor = new Constructor<>(
      inherited.getDeclaringClass(),
      AccessibleObject.handleOf(inherited),
      type
    );
    constructor.setAccessible(true);
    return constructor;
  }

  /** That of the nearest superclass that is not serializable, or null if it has no usable one. */
  public Constructor<?> newConstructorForSerialization(Class<?> type) {
    Class<?> plain = type;
    while (plain != null && Serializable.class.isAssignableFrom(plain)) plain = plain.getSuperclass();
    try {
      Constructor<?> inherited = plain == null ? null : plain.getDeclaredConstructor();
      return inherited == null || Modifier.isPrivate(inherited.getModifiers())
        ? null
        : newConstructorForSerialization(type, inherited);
    } catch (NoSuchMethodException absent) {
      return null;
    }
  }
}
