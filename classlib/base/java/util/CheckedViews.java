package java.util;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;

/** Makes the JDK's views that refuse elements of the wrong class. They are nested in Collections, where javac cannot see them. */
final class CheckedViews {

  private CheckedViews() {}

  static <T> T of(String kind, Object... arguments) {
    try {
      for (Constructor<?> constructor : Class.forName(
        "java.util.Collections$Checked" + kind
      ).getDeclaredConstructors()) {
        constructor.setAccessible(true);
        if (constructor.getParameterCount() == arguments.length) return (T) constructor.newInstance(arguments);
      }
      throw new NoSuchMethodException(kind);
    } catch (InvocationTargetException e) {
      throw (RuntimeException) e.getCause();
    } catch (ReflectiveOperationException e) {
      throw new InternalError(e);
    }
  }
}
