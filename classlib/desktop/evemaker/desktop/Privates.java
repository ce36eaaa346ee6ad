package evemaker.desktop;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Calls the private methods that the JDK's classes keep for their native code. */
public final class Privates {

  private Privates() {}

  /** The name must not be overloaded. */
  public static Method method(Class<?> owner, String name) {
    for (Method each : owner.getDeclaredMethods()) {
      if (!each.getName().equals(name)) continue;
      each.setAccessible(true);
      return each;
    }
    throw new NoSuchMethodError(owner.getName() + "." + name);
  }

  public static Object call(Method method, Object receiver, Object... arguments) throws IOException {
    try {
      return method.invoke(receiver, arguments);
    } catch (IllegalAccessException refused) {
      throw new InternalError(refused);
    } catch (InvocationTargetException failed) {
      Throwable cause = failed.getCause();
      if (cause instanceof IOException) throw (IOException) cause;
      if (cause instanceof Error) throw (Error) cause;
      throw (RuntimeException) cause;
    }
  }
}
