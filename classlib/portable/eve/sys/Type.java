package eve.sys;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** A class that may be missing, used without linking against it. */
public class Type implements InvocationHandler {

  public static final Type nullType = new Type((Class) null);
  private final Class type;
  private final String name;

  public Type(Class type) {
    this.type = type;
    name = type == null ? null : type.getName();
  }

  public Type(String name) {
    this(name, null);
  }

  public Type(String name, Class context) {
    type = Reflection.forName(name.replace('/', '.'), context);
    this.name = type == null ? name.replace('/', '.') : type.getName();
  }

  public static Class forName(String name) throws ClassNotFoundException {
    return forName(name, null);
  }

  public static Class loadForName(String name) throws ClassNotFoundException {
    return forName(name);
  }

  public static Class forName(String name, Class context) throws ClassNotFoundException {
    Class found = new Type(name, context).type;
    if (found == null) throw new ClassNotFoundException(name);
    return found;
  }

  public boolean exists() {
    return type != null;
  }

  public String getClassName() {
    return name;
  }

  public Class getReflectedClass() {
    return type;
  }

  public boolean isInstance(Object candidate) {
    return exists() && type.isInstance(candidate);
  }

  public Method getMethod(String nameAndDescriptor) {
    return getMethod(nameAndDescriptor, false);
  }

  public Method getMethod(String nameAndDescriptor, boolean declaredOnly) {
    return Reflection.getMethod(type, nameAndDescriptor, declaredOnly);
  }

  public Object newInstance() {
    return Reflection.newInstance(type);
  }

  public Object newInstance(String descriptor, Object[] arguments) {
    return Reflection.newInstance(type, descriptor, arguments);
  }

  public Object invoke(Object target, String nameAndDescriptor, Object[] arguments) {
    return Wrapper.toJavaWrapper(Reflection.invokeMethod(type, target, nameAndDescriptor, arguments, false, null));
  }

  public Object newProxyInstance(Class face) {
    return newProxy(newInstance(), new Class[] { face });
  }

  public Object newProxyInstance(Class face, String descriptor, Object[] arguments) {
    return newProxy(newInstance(descriptor, arguments), new Class[] { face });
  }

  /** Lets an object of this type be used through interfaces whose methods it has, but which it does not implement. */
  public Object newProxy(Object target, Class[] faces) {
    if (!isInstance(target)) return null;
    return Proxy.newProxyInstance(type.getClassLoader(), faces, (proxy, method, arguments) ->
      forward(proxy, target, method, arguments)
    );
  }

  /** As the handler of a proxy, it calls this type's static method of the same name. */
  public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    return forward(proxy, null, method, arguments);
  }

  private Object forward(Object proxy, Object target, Method method, Object[] arguments) throws Throwable {
    Wrapper own = Reflection.handleProxyObjectMethod(proxy, method, arguments);
    if (own != null) return own.toJavaWrapper();
    Method found = Reflection.getMethod(type, method.getName(), method.getParameterTypes(), null, false);
    if (found == null) throw new NoSuchMethodError(name + "." + Reflection.getEncodedMethod(method));
    try {
      return found.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  public String toString() {
    return String.valueOf(name);
  }

  public void cacheMethod(String nameAndDescriptor) {
    Reflection.cacheMethod(type, nameAndDescriptor);
  }
}
