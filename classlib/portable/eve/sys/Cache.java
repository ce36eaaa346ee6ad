package eve.sys;

/** Supplies scratch objects; allocation is cheaper here than pooling, so each one is new. */
public final class Cache {

  private Cache() {}

  public static Object get(Class type) throws IllegalArgumentException {
    Object fresh = Reflection.newInstance(type);
    if (fresh == null) throw new IllegalArgumentException(type.getName() + " has no default constructor");
    return fresh;
  }

  public static Object tryGet(Class type) {
    return null;
  }

  public static Object put(Object finished) {
    return null;
  }

  public static Object returnCached(Object result, Object finished) {
    return result;
  }

  public static Class clear(Class type) {
    return type;
  }
}
