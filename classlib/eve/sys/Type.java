package eve.sys;

import java.lang.reflect.Method;

/** A class that may be missing, used without linking against it. */
public class Type {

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
    this.name = name.replace('/', '.');
    type = Reflection.forName(this.name, context);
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

  public String toString() {
    return String.valueOf(name);
  }
}
