package eve.reflect;

import eve.sys.Reflection;
import eve.sys.Wrapper;
import evemaker.support.Fields;
import java.lang.reflect.InvocationTargetException;

/** A constructor whose arguments travel in wrappers. */
public class Constructor extends MethodConstructor {

  private final java.lang.reflect.Constructor constructor;

  Constructor(Reflect reflect, java.lang.reflect.Constructor constructor) {
    super(reflect, constructor, constructor.getParameterTypes(), void.class);
    this.constructor = Fields.open(constructor);
  }

  public Object newInstance(Wrapper[] arguments)
    throws IllegalAccessException, InstantiationException, InvocationTargetException {
    return Reflection.newInstance(constructor, arguments);
  }
}
