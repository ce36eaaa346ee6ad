package java.util;

import evemaker.internal.HashNode;
import evemaker.internal.collections.EntryPartIterator;
import evemaker.internal.collections.EntryView;
import evemaker.internal.collections.KeyView;
import evemaker.internal.collections.ValueView;
import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A synchronised hash table without nulls. It is walked from its last bucket to its first. */
public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {

  private final float loadFactor;
  private Object[] table;
  private int size;
  private int threshold;
  private int modCount;

  public Hashtable() {
    this(11, 0.75f);
  }

  public Hashtable(int capacity) {
    this(capacity, 0.75f);
  }

  public Hashtable(Map<? extends K, ? extends V> source) {
    this(Math.max(2 * source.size(), 11));
    putAll(source);
  }

  public Hashtable(int capacity, float loadFactor) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
    if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal Load: " + loadFactor);
    this.loadFactor = loadFactor;
    allocate(Math.max(capacity, 1));
  }

  private void allocate(int length) {
    table = new Object[length];
    threshold = (int) (length * loadFactor);
  }

  private int bucketOf(int hash) {
    return (hash & 0x7fffffff) % table.length;
  }

  private HashNode<K, V> find(int hash, Object key) {
    HashNode<K, V> node = (HashNode<K, V>) table[bucketOf(hash)];
    while (node != null && !(node.hash == hash && (node.key == key || node.key.equals(key)))) node = node.next;
    return node;
  }

  public synchronized V get(Object key) {
    HashNode<K, V> node = find(key.hashCode(), key);
    return node == null ? null : node.value;
  }

  public synchronized boolean containsKey(Object key) {
    return find(key.hashCode(), key) != null;
  }

  public synchronized V put(K key, V value) {
    if (value == null) throw new NullPointerException();
    int hash = key.hashCode();
    HashNode<K, V> node = find(hash, key);
    if (node != null) return node.setValue(value);
    if (size >= threshold) rehash();
    link(new HashNode<>(hash, key, value, null));
    size++;
    modCount++;
    return null;
  }

  private void link(HashNode<K, V> node) {
    int bucket = bucketOf(node.hash);
    node.next = (HashNode<K, V>) table[bucket];
    table[bucket] = node;
  }

  protected void rehash() {
    Object[] old = table;
    allocate(old.length * 2 + 1);
    modCount++;
    for (int i = old.length - 1; i >= 0; i--) {
      for (HashNode<K, V> node = (HashNode<K, V>) old[i]; node != null; ) {
        HashNode<K, V> next = node.next;
        link(node);
        node = next;
      }
    }
  }

  public synchronized V remove(Object key) {
    HashNode<K, V> node = find(key.hashCode(), key);
    if (node == null) return null;
    unlink(node);
    return node.value;
  }

  private synchronized void unlink(HashNode<K, V> node) {
    int bucket = bucketOf(node.hash);
    HashNode<K, V> before = (HashNode<K, V>) table[bucket];
    if (before == node) {
      table[bucket] = node.next;
    } else {
      while (before.next != node) before = before.next;
      before.next = node.next;
    }
    size--;
    modCount++;
  }

  public synchronized int size() {
    return size;
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public synchronized void clear() {
    allocate(table.length);
    size = 0;
    modCount++;
  }

  public synchronized boolean contains(Object value) {
    Objects.requireNonNull(value);
    for (V candidate : values()) {
      if (candidate.equals(value)) return true;
    }
    return false;
  }

  public boolean containsValue(Object value) {
    return contains(value);
  }

  public synchronized void putAll(Map<? extends K, ? extends V> other) {
    for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) put(entry.getKey(), entry.getValue());
  }

  public Enumeration<K> keys() {
    return Collections.enumerate(new EntryPartIterator<>(new Walker(false), true));
  }

  public Enumeration<V> elements() {
    return Collections.enumerate(new EntryPartIterator<>(new Walker(false), false));
  }

  public Set<K> keySet() {
    return new KeyView<>(this);
  }

  public Collection<V> values() {
    return new ValueView<>(this);
  }

  public Set<Map.Entry<K, V>> entrySet() {
    return new EntryView<K, V>(this) {
      public Iterator<Map.Entry<K, V>> iterator() {
        return new Walker(true);
      }
    };
  }

  /** Unlike the iterators, this goes from the first bucket to the last. */
  public synchronized void forEach(BiConsumer<? super K, ? super V> action) {
    int expected = modCount;
    for (Object chain : table) {
      for (HashNode<K, V> node = (HashNode<K, V>) chain; node != null; node = node.next) {
        action.accept(node.key, node.value);
        if (modCount != expected) throw new ConcurrentModificationException();
      }
    }
  }

  public synchronized V putIfAbsent(K key, V value) {
    return Map.super.putIfAbsent(key, value);
  }

  public synchronized V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    return Map.super.computeIfAbsent(key, function);
  }

  public synchronized V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return Map.super.compute(key, function);
  }

  public synchronized V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    return Map.super.merge(key, value, function);
  }

  public synchronized boolean equals(Object other) {
    return AbstractMap.sameEntries(this, other);
  }

  public synchronized int hashCode() {
    return entrySet().hashCode();
  }

  public synchronized String toString() {
    return AbstractMap.describe(this);
  }

  public synchronized Object clone() {
    try {
      Hashtable<K, V> copy = (Hashtable<K, V>) super.clone();
      copy.table = new Object[table.length];
      for (int i = 0; i < table.length; i++) copy.table[i] = copyOf((HashNode<K, V>) table[i]);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  private HashNode<K, V> copyOf(HashNode<K, V> chain) {
    return chain == null ? null : new HashNode<>(chain.hash, chain.key, chain.value, copyOf(chain.next));
  }

  private final class Walker implements Iterator<Map.Entry<K, V>> {

    private final Object[] buckets = table;
    private final boolean failFast;
    private int bucket = buckets.length;
    private int expected = modCount;
    private HashNode<K, V> ahead;
    private HashNode<K, V> last;

    Walker(boolean failFast) {
      this.failFast = failFast;
    }

    public boolean hasNext() {
      while (ahead == null && bucket > 0) ahead = (HashNode<K, V>) buckets[--bucket];
      return ahead != null;
    }

    public Map.Entry<K, V> next() {
      if (failFast && modCount != expected) throw new ConcurrentModificationException();
      if (!hasNext()) throw new NoSuchElementException("Hashtable Enumerator");
      last = ahead;
      ahead = last.next;
      return last;
    }

    public void remove() {
      if (last == null) throw new IllegalStateException("Hashtable Enumerator");
      if (modCount != expected) throw new ConcurrentModificationException();
      unlink(last);
      last = null;
      expected = modCount;
    }
  }
}
