package java.util;

import evemaker.internal.HashNode;

/** A hash map that remembers the order of insertion, or of access. */
public class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {

  private static final class Linked<K, V> extends HashNode<K, V> {

    Linked<K, V> older;
    Linked<K, V> newer;

    Linked(int hash, K key, V value, HashNode<K, V> next) {
      super(hash, key, value, next);
    }
  }

  private Linked<K, V> eldest;
  private Linked<K, V> newest;
  private boolean accessOrder;
  /** A subclass cannot be asked what to evict before its own constructor has run. */
  private boolean copying;

  public LinkedHashMap() {}

  public LinkedHashMap(int capacity) {
    super(capacity);
  }

  public LinkedHashMap(int capacity, float loadFactor) {
    super(capacity, loadFactor);
  }

  public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
    super(capacity, loadFactor);
    this.accessOrder = accessOrder;
  }

  public LinkedHashMap(Map<? extends K, ? extends V> source) {
    copying = true;
    copyFrom(source);
    copying = false;
  }

  HashNode<K, V> createNode(int hash, K key, V value, HashNode<K, V> next) {
    Linked<K, V> node = new Linked<>(hash, key, value, next);
    append(node);
    return node;
  }

  private void append(Linked<K, V> node) {
    node.older = newest;
    node.newer = null;
    if (newest == null) {
      eldest = node;
    } else {
      newest.newer = node;
    }
    newest = node;
  }

  void removed(HashNode<K, V> node) {
    Linked<K, V> link = (Linked<K, V>) node;
    if (link.older == null) {
      eldest = link.newer;
    } else {
      link.older.newer = link.newer;
    }
    if (link.newer == null) {
      newest = link.older;
    } else {
      link.newer.older = link.older;
    }
  }

  void accessed(HashNode<K, V> node) {
    if (!accessOrder || node == newest) return;
    removed(node);
    append((Linked<K, V>) node);
    modCount++;
  }

  void inserted() {
    Linked<K, V> candidate = eldest;
    if (!copying && removeEldestEntry(candidate) && find(candidate.key) == candidate) unlink(candidate);
  }

  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return false;
  }

  public V get(Object key) {
    return lookUp(key, null);
  }

  public V getOrDefault(Object key, V fallback) {
    return lookUp(key, fallback);
  }

  private V lookUp(Object key, V fallback) {
    HashNode<K, V> node = find(key);
    if (node == null) return fallback;
    accessed(node);
    return node.value;
  }

  public void clear() {
    super.clear();
    eldest = null;
    newest = null;
  }

  void reset() {
    super.reset();
    eldest = null;
    newest = null;
  }

  HashNode<K, V> firstNode() {
    return eldest;
  }

  HashNode<K, V> nodeAfter(HashNode<K, V> node) {
    return ((Linked<K, V>) node).newer;
  }

  public static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int count) {
    return new LinkedHashMap<>(HashMap.capacityFor(count, "mappings"));
  }

  public V putFirst(K key, V value) {
    V old = put(key, value);
    Linked<K, V> node = (Linked<K, V>) find(key);
    if (node == null || node == eldest) return old;
    removed(node);
    node.older = null;
    node.newer = eldest;
    eldest.older = node;
    eldest = node;
    modCount++;
    return old;
  }

  public V putLast(K key, V value) {
    V old = put(key, value);
    Linked<K, V> node = (Linked<K, V>) find(key);
    if (node == null || node == newest) return old;
    removed(node);
    append(node);
    modCount++;
    return old;
  }

  public SequencedMap<K, V> reversed() {
    return new ReversedMap<K, V>(this) {
      Map.Entry<K, V> entryAfter(Map.Entry<K, V> entry) {
        return entry == null ? newest : ((Linked<K, V>) entry).older;
      }
    };
  }
}
