package eve.sys;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** A call by name and descriptor. The forms that take a fallback give it when the call fails. */
public class MethodCall {

  public String method;
  public String name;
  public Class[] parameterTypes;
  public Class retType;
  private final List<Object> arguments = new ArrayList<>();

  public MethodCall(String nameAndDescriptor) {
    int bracket = nameAndDescriptor.indexOf('(');
    if (bracket < 0) throw new IllegalArgumentException(nameAndDescriptor + " has no list of parameters");
    method = nameAndDescriptor;
    name = method.substring(0, bracket);
    parameterTypes = Reflection.getParameterTypes(method);
    retType = Reflection.getReturnOrFieldType(method);
  }

  public MethodCall reset() {
    arguments.clear();
    return this;
  }

  public MethodCall add(Object value) {
    arguments.add(Wrapper.widenJavaWrapper(value, parameterTypes[arguments.size()]));
    return this;
  }

  public MethodCall add(long value) {
    return add((Object) value);
  }

  public MethodCall add(double value) {
    return add((Object) value);
  }

  public MethodCall add(char value) {
    return add((Object) value);
  }

  public MethodCall add(boolean value) {
    return add((Object) value);
  }

  private Object call(Class type, Object target)
    throws NoSuchMethodException, IllegalAccessException, InvocationTargetException {
    Method found = Reflection.getMethod(type, name, parameterTypes, null, false);
    if (found == null) throw new NoSuchMethodException(method);
    return found.invoke(target, arguments.toArray());
  }

  private Object call(Class type, Object target, Object fallback) {
    try {
      return call(type, target);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      return fallback;
    }
  }

  public Object invokeStatic(Class type)
    throws NoSuchMethodException, IllegalAccessException, InvocationTargetException {
    return call(type, null);
  }

  public Object invokeStatic(Class type, Object fallback) {
    return call(type, null, fallback);
  }

  public Object invokeOn(Object target)
    throws NoSuchMethodException, IllegalAccessException, InvocationTargetException {
    return call(Reflection.toClass(target), Reflection.toObject(target));
  }

  public Object invokeOn(Object target, Object fallback) {
    return call(Reflection.toClass(target), Reflection.toObject(target), fallback);
  }

  public long invokeOn(Object target, long fallback) {
    return Reflection.unwrapLong(invokeOn(target, (Object) fallback));
  }

  public double invokeOn(Object target, double fallback) {
    return Reflection.unwrapDouble(invokeOn(target, (Object) fallback));
  }

  public char invokeOn(Object target, char fallback) {
    return (Character) invokeOn(target, (Object) fallback);
  }

  public boolean invokeOn(Object target, boolean fallback) {
    return (Boolean) invokeOn(target, (Object) fallback);
  }
}
