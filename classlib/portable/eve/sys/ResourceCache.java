package eve.sys;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/** Values that belong to an owner, and are dropped when the owner is collected. */
public class ResourceCache {

  static final ResourceCache OF_THREADS = new ResourceCache();
  private final Map<Object, Map<Object, Object>> owners;

  public ResourceCache() {
    this(16);
  }

  public ResourceCache(int capacity) {
    this(capacity, 0.75f);
  }

  public ResourceCache(int capacity, float loadFactor) {
    owners = new WeakHashMap<>(capacity, loadFactor);
  }

  private Map<Object, Object> of(Object owner) {
    setupFor(owner, 16, 0.75f);
    return owners.get(owner);
  }

  public synchronized void setupFor(Object owner, int capacity, float loadFactor) {
    if (!owners.containsKey(owner)) owners.put(owner, new HashMap<>(capacity, loadFactor));
  }

  public synchronized Object get(Object owner, String name) {
    return of(owner).get(name);
  }

  public synchronized void put(Object owner, String name, Object value) {
    of(owner).put(name, value);
  }

  public synchronized void remove(Object owner, String name) {
    of(owner).remove(name);
  }

  /** Keeps one spare object of each class, for getCached to hand out again. */
  public synchronized void cache(Object owner, Object spare) {
    if (spare != null) of(owner).put(spare.getClass(), spare);
  }

  public synchronized void clearCache(Object owner, Class type) {
    of(owner).remove(type);
  }

  public Object getCached(Object owner, Class type) {
    return getCached(owner, type, true);
  }

  public synchronized Object getCached(Object owner, Class type, boolean create) {
    Object spare = of(owner).remove(type);
    return spare == null && create ? Reflection.newInstance(type) : spare;
  }
}
