package eve.sys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps objects that a program has finished with, to be used again. */
public final class Cache {

  /** The library itself puts objects here and makes new ones, so there must be a limit. */
  private static final int MOST_OF_A_CLASS = 512;
  private static final Map<Class, List<Object>> POOLS = new HashMap<>();

  private Cache() {}

  public static Object get(Class type) throws IllegalArgumentException {
    Object found = tryGet(type);
    if (found == null) found = Reflection.newInstance(type);
    if (found == null) throw new IllegalArgumentException(type.getName() + " has no default constructor");
    return found;
  }

  /** The one that has waited longest, or null. */
  public static synchronized Object tryGet(Class type) {
    List<Object> pool = POOLS.get(type);
    return pool == null || pool.isEmpty() ? null : pool.remove(0);
  }

  /** Calls the object's cached() method, if it has one. Gives null, for the variable that held it. */
  public static Object put(Object finished) {
    if (finished == null) return null;
    Reflection.invokeMethod(finished, "cached()V", null);
    synchronized (Cache.class) {
      List<Object> pool = POOLS.get(finished.getClass());
      if (pool == null) POOLS.put(finished.getClass(), (pool = new ArrayList<>()));
      for (Object kept : pool) if (kept == finished) return null;
      if (pool.size() < MOST_OF_A_CLASS) pool.add(finished);
    }
    return null;
  }

  public static Object returnCached(Object result, Object finished) {
    put(finished);
    return result;
  }

  public static synchronized Class clear(Class type) {
    POOLS.remove(type);
    return type;
  }
}
