package sun.reflect.misc;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** The JDK calls through a class loader of its own here, to shed privileges that only a security manager grants. */
public final class MethodUtil {

  private MethodUtil() {}

  public static Method getMethod(Class<?> owner, String name, Class<?>[] parameters) throws NoSuchMethodException {
    return owner.getMethod(name, parameters);
  }

  public static Object invoke(Method method, Object target, Object[] arguments)
    throws InvocationTargetException, IllegalAccessException {
    return method.invoke(target, arguments);
  }
}
