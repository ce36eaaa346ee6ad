package eve.util;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Vector;

/** A table whose values may be collected when nothing else uses them. */
public class WeakCache {

  /** The least milliseconds between two looks for collected values. */
  public int cleanDelay = 1000;

  private static long cleanInterval;

  private long cleanedAt;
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
    if (System.currentTimeMillis() - cleanedAt >= Math.max(cleanInterval, cleanDelay)) clean();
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
    cleanedAt = System.currentTimeMillis();
    Vector keys = new Vector(entries.keySet());
    keys.removeIf(key -> get(key) != null);
    for (Object key : keys) entries.remove(key);
    if (!keys.isEmpty()) valuesRemoved(keys);
  }

  /** A hook for a subclass, which is given the keys whose values have been collected. */
  protected void valuesRemoved(Vector keys) {}

  /** The same as cleanDelay, for all caches. */
  public static void setCleanInterval(long millis) {
    cleanInterval = millis;
  }
}
