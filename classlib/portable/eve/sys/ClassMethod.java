package eve.sys;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** A method that may be missing, with wrappers for its arguments and its result. */
public class ClassMethod {

  private final Method method;
  private final Wrapper[] parameters;
  private final Wrapper result = new Wrapper();

  public ClassMethod(String className, String nameAndDescriptor, boolean declaredOnly) {
    this(new Type(className).getMethod(nameAndDescriptor, declaredOnly));
  }

  public ClassMethod(Method method) {
    this.method = method;
    parameters = new Wrapper[method == null ? 0 : method.getParameterTypes().length];
    for (int i = 0; i < parameters.length; i++) parameters[i] = new Wrapper();
  }

  public boolean exists() {
    return method != null;
  }

  public Method getMethod() {
    return method;
  }

  public Wrapper[] getParameters() {
    return parameters;
  }

  public Wrapper getResult() {
    return result;
  }

  public ClassMethod getCopy() {
    return new ClassMethod(method);
  }

  public boolean canInvokeOn(Object target) {
    return exists() && (Modifier.isStatic(method.getModifiers()) || method.getDeclaringClass().isInstance(target));
  }

  /** The result is zero when the call fails. */
  public Wrapper invoke(Object target) {
    if (!exists()) return result;
    try {
      return invokeOn(target);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      return result.zero(method.getReturnType());
    }
  }

  public Wrapper invokeOn(Object target) throws IllegalAccessException, InvocationTargetException {
    return invokeOn(target, parameters, result);
  }

  public Wrapper invokeOn(Object target, Wrapper[] arguments, Wrapper destination)
    throws IllegalAccessException, InvocationTargetException {
    if (destination == null) destination = new Wrapper();
    Reflection.invoke(target, method, arguments, destination);
    return destination;
  }
}
