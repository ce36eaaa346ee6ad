package eve.reflect;

import eve.sys.Reflection;
import eve.sys.Wrapper;
import java.lang.reflect.InvocationTargetException;

/** A method whose arguments and result travel in wrappers. */
public class Method extends MethodConstructor {

  private final java.lang.reflect.Method method;

  Method(Reflect reflect, java.lang.reflect.Method method) {
    super(reflect, method, method.getParameterTypes(), method.getReturnType());
    this.method = method;
  }

  public boolean returnsValue() {
    return getReturnType() != void.class;
  }

  public Wrapper invoke(Object target, Wrapper[] arguments, Wrapper result)
    throws IllegalAccessException, InvocationTargetException {
    if (result == null) result = new Wrapper();
    Reflection.invoke(target, method, arguments, result);
    return result;
  }
}
