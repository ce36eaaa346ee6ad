package eve.util;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;

/** A table whose values may be collected when nothing else uses them. */
public class WeakCache {

  private final Map<Object, Reference<Object>> entries;

  public WeakCache() {
    this(16);
  }

  public WeakCache(int capacity) {
    this(capacity, 0.75f);
  }

  public WeakCache(int capacity, float loadFactor) {
    entries = new HashMap<>(capacity, loadFactor);
  }

  public synchronized void put(Object key, Object value) {
    // Often enough that keys do not pile up, and seldom enough that it costs little.
    if (Integer.bitCount(entries.size()) == 1) clean();
    entries.put(key, new WeakReference<>(value));
  }

  public synchronized Object get(Object key) {
    Reference<Object> entry = entries.get(key);
    return entry == null ? null : entry.get();
  }

  public synchronized Object getKeyForValue(Object value) {
    for (Object key : entries.keySet()) {
      if (get(key) == value) return key;
    }
    return null;
  }

  public synchronized void remove(Object key) {
    entries.remove(key);
  }

  public synchronized void clean() {
    entries.values().removeIf(entry -> entry.get() == null);
  }
}
