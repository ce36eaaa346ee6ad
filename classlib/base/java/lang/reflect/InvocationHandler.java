package java.lang.reflect;

import evemaker.internal.reflect.Members;

/** Takes the calls made on a proxy. */
public interface InvocationHandler {
  Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable;

  static Object invokeDefault(Object proxy, Method method, Object... arguments) throws Throwable {
    if (!method.isDefault()) throw new IllegalArgumentException("\"" + method + "\" is not a default method");
    return Members.invoke(method.handle, false, method.owner.cast(proxy), method.toExactTypes(arguments));
  }
}
