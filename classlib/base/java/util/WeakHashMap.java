package java.util;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/** A map whose entries go when nothing else refers to their keys. */
public class WeakHashMap<K, V> extends WrappedKeyMap<K, V> implements Map<K, V> {

  private static final Object NULL_KEY = new Object();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  /** What a stored key is compared with; a look-up needs no weak reference of its own. */
  private static final class Probe {

    final Object key;

    Probe(Object key) {
      this.key = key;
    }

    public int hashCode() {
      return key.hashCode();
    }

    public boolean equals(Object stored) {
      return Objects.equals(key, ((WeakKey) stored).get());
    }
  }

  private static final class WeakKey extends WeakReference<Object> {

    private final int hash;

    WeakKey(Object key, ReferenceQueue<Object> queue) {
      super(key, queue);
      hash = key.hashCode();
    }

    public int hashCode() {
      return hash;
    }

    public boolean equals(Object stored) {
      Object key = get();
      return key != null && Objects.equals(key, ((WeakKey) stored).get());
    }
  }

  public WeakHashMap() {}

  public WeakHashMap(int capacity) {
    this(capacity, 0.75f);
  }

  public WeakHashMap(int capacity, float loadFactor) {
    wrapped = new HashMap<>(capacity, loadFactor);
  }

  public WeakHashMap(Map<? extends K, ? extends V> source) {
    putAll(source);
  }

  Object wrap(Object key, boolean toKeep) {
    Object held = key == null ? NULL_KEY : key;
    if (!toKeep) return new Probe(held);
    dropCollected();
    return new WeakKey(held, collected);
  }

  K unwrap(Object wrapper) {
    Object key = ((WeakKey) wrapper).get();
    return key == NULL_KEY ? null : (K) key;
  }

  boolean isStale(Object wrapper) {
    return ((WeakKey) wrapper).get() == null;
  }

  private void dropCollected() {
    // A collection is not a change by the program, so iterators must not fail over it.
    int modCount = wrapped.modCount;
    for (Object key = collected.poll(); key != null; key = collected.poll()) wrapped.remove(key);
    wrapped.modCount = modCount;
  }

  public int size() {
    dropCollected();
    return wrapped.size();
  }

  public static <K, V> WeakHashMap<K, V> newWeakHashMap(int count) {
    return new WeakHashMap<>(HashMap.capacityFor(count, "mappings"));
  }
}
