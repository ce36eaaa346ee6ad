package eve.reflect;

import eve.sys.Reflection;

/** Makes and measures arrays of any type. */
public class Array {

  public static boolean isArray(Object value) {
    return value != null && value.getClass().isArray();
  }

  public static Class getComponentType(Object array) {
    return array.getClass().getComponentType();
  }

  public static int getLength(Object array) {
    return isArray(array) ? java.lang.reflect.Array.getLength(array) : -1;
  }

  public static Object newInstance(Class component, int length) {
    return java.lang.reflect.Array.newInstance(component, length);
  }

  public static Object newInstance(String descriptor, int length) {
    return newInstance(Reflection.forEncodedName(descriptor), length);
  }
}
