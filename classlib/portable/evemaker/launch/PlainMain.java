package evemaker.launch;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Starts a program that uses nothing of Eve's, by the rules of JLS 12.1.4, and without Eve's library. */
final class PlainMain {

  private PlainMain() {}

  static void start(String className, String[] arguments) throws Throwable {
    Class<?> type = Class.forName(className, false, ClassLoader.getSystemClassLoader());
    Method main = mainOf(type, String[].class);
    if (main == null) main = mainOf(type);
    if (main == null) Launcher.quit("The class " + className + " has no main method.");
    try {
      Object receiver = null;
      if (!Modifier.isStatic(main.getModifiers())) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        receiver = constructor.newInstance();
      }
      // An inherited main would leave the class itself uninitialised.
      Class.forName(className, true, type.getClassLoader());
      main.setAccessible(true);
      main.invoke(receiver, main.getParameterCount() == 0 ? new Object[0] : new Object[] { arguments });
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private static Method mainOf(Class<?> type, Class<?>... parameters) {
    try {
      // Unlike the search below, this loads no class that only a private method names.
      return type.getMethod("main", parameters);
    } catch (NoSuchMethodException notPublic) {
      for (Class<?> each = type; each != null; each = each.getSuperclass()) {
        try {
          Method method = each.getDeclaredMethod("main", parameters);
          if (!Modifier.isPrivate(method.getModifiers())) return method;
        } catch (NoSuchMethodException notHere) {
          // A superclass may have it.
        }
      }
      return null;
    }
  }
}
