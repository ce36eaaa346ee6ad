package java.lang.reflect;

import evemaker.internal.WeakTable;
import evemaker.internal.reflect.Coercion;
import evemaker.internal.reflect.Members;
import evemaker.internal.reflect.Metadata;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes classes that hand every call of their interfaces to an InvocationHandler. */
public class Proxy implements Serializable {

  /** By loader, and then by interfaces. */
  private static final WeakTable<Object, Map<List<Class<?>>, Class<?>>> CLASSES = new WeakTable<>();
  private static int count;

  protected InvocationHandler h;

  protected Proxy(InvocationHandler handler) {
    h = Objects.requireNonNull(handler);
  }

  public static Object newProxyInstance(ClassLoader loader, Class<?>[] interfaces, InvocationHandler handler) {
    Proxy proxy = (Proxy) Members.allocate(getProxyClass(loader, interfaces));
    proxy.h = Objects.requireNonNull(handler);
    return proxy;
  }

  public static synchronized Class<?> getProxyClass(ClassLoader loader, Class<?>... interfaces) {
    List<Class<?>> key = Arrays.asList(interfaces.clone());
    Map<List<Class<?>>, Class<?>> known = classesOf(loader);
    if (!known.containsKey(key)) {
      known.put(key, define(loader, "jdk/proxy1/$Proxy" + count++, interfaces.clone(), methodsOf(interfaces)));
    }
    return known.get(key);
  }

  public static synchronized boolean isProxyClass(Class<?> type) {
    return (
      type.getSuperclass() == Proxy.class &&
      classesOf(type.getClassLoader()).get(Arrays.asList(type.getInterfaces())) == type
    );
  }

  private static Map<List<Class<?>>, Class<?>> classesOf(ClassLoader loader) {
    Object key = loader == null ? CLASSES : loader;
    if (CLASSES.get(key) == null) CLASSES.put(key, new HashMap<>());
    return CLASSES.get(key);
  }

  public static InvocationHandler getInvocationHandler(Object proxy) {
    if (!isProxyClass(proxy.getClass())) throw new IllegalArgumentException("not a proxy instance");
    return ((Proxy) proxy).h;
  }

  /** Called by the methods that the VM makes. */
  static Object dispatch(Proxy proxy, Method method, Object[] arguments) throws Throwable {
    Object result;
    try {
      result = proxy.h.invoke(proxy, method, arguments.length == 0 ? null : arguments);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      for (Class<?> declared : method.getExceptionTypes()) {
        if (declared.isInstance(checked)) throw checked;
      }
      throw new UndeclaredThrowableException(checked);
    }
    Class<?> type = method.getReturnType();
    return type == void.class ? null : Coercion.boxOf(type).cast(result);
  }

  private static Method[] methodsOf(Class<?>[] interfaces) {
    List<Method> candidates = new ArrayList<>(Arrays.asList(Object.class.getMethods()));
    for (Class<?> type : interfaces) {
      if (!type.isInterface()) throw new IllegalArgumentException(type.getName() + " is not an interface");
      candidates.addAll(Arrays.asList(type.getMethods()));
    }
    Map<String, Method> bySignature = new LinkedHashMap<>();
    for (Method method : candidates) {
      if ((method.flags & (Modifier.STATIC | Modifier.FINAL)) != 0) continue;
      bySignature.putIfAbsent(method.getName() + Metadata.descriptor(method.handle), method);
    }
    return bySignature.values().toArray(new Method[0]);
  }

  private static native Class<?> define(ClassLoader loader, String name, Class<?>[] interfaces, Method[] methods);
}
