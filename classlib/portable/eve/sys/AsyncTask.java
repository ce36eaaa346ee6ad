package eve.sys;

import evemaker.support.Fields;
import java.lang.reflect.Method;

/** Calls one method on a new thread; the handle gets its result or its exception. */
public class AsyncTask extends Task {

  private Method method;
  private Object target;
  private Object[] arguments;

  public AsyncTask() {}

  public AsyncTask(Class type, String nameAndDescriptor, boolean declaredOnly) {
    setMethod(type, nameAndDescriptor, declaredOnly);
  }

  public AsyncTask(String className, String nameAndDescriptor) {
    this(new Type(className).getReflectedClass(), nameAndDescriptor, false);
  }

  public static Handle invokeOn(Object target, String nameAndDescriptor, Object[] arguments) {
    return new AsyncTask().invoke(target, nameAndDescriptor, arguments);
  }

  public AsyncTask setMethod(Class type, String nameAndDescriptor, boolean declaredOnly) {
    return setMethod(Reflection.getMethod(type, nameAndDescriptor, declaredOnly));
  }

  public AsyncTask setMethod(Method method) {
    this.method = method;
    return this;
  }

  public Handle invoke(Object target) {
    return invoke(target, (Object[]) null);
  }

  public Handle invoke(Object target, Object[] arguments) {
    return invoke(target, arguments, Thread.NORM_PRIORITY);
  }

  public Handle invoke(Object target, Object[] arguments, int priority) {
    this.target = Reflection.toObject(target);
    this.arguments = arguments;
    return start(priority);
  }

  public Handle invoke(Object target, String nameAndDescriptor) {
    return invoke(target, nameAndDescriptor, null);
  }

  public Handle invoke(Object target, String nameAndDescriptor, Object[] arguments) {
    return invoke(target, nameAndDescriptor, arguments, Thread.NORM_PRIORITY);
  }

  public Handle invoke(Object target, String nameAndDescriptor, Object[] arguments, int priority) {
    return setMethod(Reflection.toClass(target), nameAndDescriptor, false).invoke(target, arguments, priority);
  }

  protected void doRun() {
    try {
      if (method == null) throw new NoSuchMethodException();
      succeed(Fields.open(method).invoke(target, Reflection.unwrap(arguments)));
    } catch (ReflectiveOperationException e) {
      fail(e.getCause() == null ? e : e.getCause());
    }
  }
}
