package java.util;

import evemaker.internal.ChainIndex;
import evemaker.internal.HashNode;
import evemaker.internal.collections.EntryView;
import evemaker.internal.collections.KeyView;
import evemaker.internal.collections.ValueView;
import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A hash table with chained buckets. Programs print maps, so the table's size and each node's place in its chain are
 * chosen to give the iteration order that they see on a standard JVM.
 */
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {

  private static final int CROWDED_CHAIN = 8;
  private static final int SMALL_TABLE = 64;
  /** Stands for the table until the first insertion, so that look-ups need no null check. */
  private static final Object[] UNALLOCATED = { null };
  Object[] table = UNALLOCATED;
  /** For each bucket, the ChainIndex of a long chain. Null while there is none. */
  private transient Object[] indexes;
  int size;
  int modCount;
  private final float loadFactor;
  /** The size above which the table grows; before allocation, the length that it will have. */
  private int threshold;

  public HashMap() {
    loadFactor = 0.75f;
  }

  public HashMap(int capacity) {
    this(capacity, 0.75f);
  }

  public HashMap(int capacity, float loadFactor) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
    if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
    this.loadFactor = loadFactor;
    threshold = powerOfTwoFor(capacity);
  }

  public HashMap(Map<? extends K, ? extends V> source) {
    this();
    copyFrom(source);
  }

  static int powerOfTwoFor(int capacity) {
    return capacity <= 1 ? 1 : 1 << Math.min(32 - Integer.numberOfLeadingZeros(capacity - 1), 30);
  }

  private static int hashOf(Object key) {
    if (key == null) return 0;
    int hash = key.hashCode();
    return hash ^ (hash >>> 16);
  }

  HashNode<K, V> createNode(int hash, K key, V value, HashNode<K, V> next) {
    return new HashNode<>(hash, key, value, next);
  }

  // LinkedHashMap follows what happens to the nodes through these three.
  void accessed(HashNode<K, V> node) {}

  void inserted() {}

  void removed(HashNode<K, V> node) {}

  private HashNode<K, V> find(int hash, Object key) {
    if (indexes != null && indexOf(hash) != null) return indexOf(hash).find(hash, key);
    HashNode<K, V> node = (HashNode<K, V>) table[hash & (table.length - 1)];
    while (node != null && !(node.hash == hash && (node.key == key || (key != null && key.equals(node.key)))))
      node = node.next;
    return node;
  }

  private ChainIndex<K, V> indexOf(int hash) {
    return ChainIndex.of(indexes, hash);
  }

  final HashNode<K, V> find(Object key) {
    return find(hashOf(key), key);
  }

  public V get(Object key) {
    HashNode<K, V> node = find(hashOf(key), key);
    return node == null ? null : node.value;
  }

  public V getOrDefault(Object key, V fallback) {
    HashNode<K, V> node = find(hashOf(key), key);
    return node == null ? fallback : node.value;
  }

  public boolean containsKey(Object key) {
    return find(hashOf(key), key) != null;
  }

  public V put(K key, V value) {
    return store(key, value, true);
  }

  public V putIfAbsent(K key, V value) {
    return store(key, value, false);
  }

  private V store(K key, V value, boolean overwrite) {
    int hash = hashOf(key);
    if (table == UNALLOCATED) grow();
    if (indexes != null && indexOf(hash) != null) return storeIndexed(hash, key, value, overwrite);
    int bucket = hash & (table.length - 1);
    HashNode<K, V> tail = null;
    int length = 0;
    for (HashNode<K, V> node = (HashNode<K, V>) table[bucket]; node != null; node = node.next) {
      if (node.hash == hash && (node.key == key || (key != null && key.equals(node.key)))) {
        return storeIn(node, value, overwrite);
      }
      tail = node;
      length++;
    }
    HashNode<K, V> added = createNode(hash, key, value, null);
    if (tail == null) {
      table[bucket] = added;
    } else {
      tail.next = added;
      if (length >= CROWDED_CHAIN) relieve(bucket);
    }
    return countInsertion();
  }

  private V storeIndexed(int hash, K key, V value, boolean overwrite) {
    HashNode<K, V> node = find(hash, key);
    if (node != null) return storeIn(node, value, overwrite);
    indexOf(hash).add(createNode(hash, key, value, null), false);
    return countInsertion();
  }

  private V storeIn(HashNode<K, V> node, V value, boolean overwrite) {
    V old = node.value;
    if (overwrite || old == null) node.value = value;
    accessed(node);
    return old;
  }

  private void relieve(int bucket) {
    if (table.length < SMALL_TABLE) grow();
    else indexes = ChainIndex.indexIfLong(indexes, table, bucket);
  }

  private V countInsertion() {
    modCount++;
    if (++size > threshold) grow();
    inserted();
    return null;
  }

  private void grow() {
    Object[] old = table;
    int length = old != UNALLOCATED ? old.length * 2 : threshold > 0 ? threshold : 16;
    threshold = old.length >= 16 ? threshold * 2 : (int) (length * loadFactor);
    Object[] grown = new Object[length];
    for (int i = 0; i < old.length; i++) {
      HashNode<K, V> lowTail = null;
      HashNode<K, V> highTail = null;
      for (HashNode<K, V> node = (HashNode<K, V>) old[i]; node != null; node = node.next) {
        boolean low = (node.hash & old.length) == 0;
        HashNode<K, V> tail = low ? lowTail : highTail;
        if (tail == null) {
          grown[node.hash & (length - 1)] = node;
        } else {
          tail.next = node;
        }
        if (low) {
          lowTail = node;
        } else {
          highTail = node;
        }
      }
      if (lowTail != null) lowTail.next = null;
      if (highTail != null) highTail.next = null;
    }
    table = grown;
    if (indexes != null) indexes = ChainIndex.indexAll(grown);
  }

  public void putAll(Map<? extends K, ? extends V> other) {
    copyFrom(other);
  }

  final void copyFrom(Map<? extends K, ? extends V> source) {
    int count = source.size();
    if (count == 0) return;
    if (table == UNALLOCATED) {
      threshold = Math.max(threshold, powerOfTwoFor((int) (count / loadFactor + 1)));
    } else {
      while (count > threshold) grow();
    }
    for (Entry<? extends K, ? extends V> entry : source.entrySet()) store(entry.getKey(), entry.getValue(), true);
  }

  public V remove(Object key) {
    HashNode<K, V> node = find(hashOf(key), key);
    if (node == null) return null;
    unlink(node);
    return node.value;
  }

  final void unlink(HashNode<K, V> node) {
    int bucket = node.hash & (table.length - 1);
    HashNode<K, V> before = (HashNode<K, V>) table[bucket];
    if (indexes != null && indexOf(node.hash) != null) {
      indexOf(node.hash).remove(node);
    } else if (before == node) {
      table[bucket] = node.next;
    } else {
      while (before.next != node) before = before.next;
      before.next = node.next;
    }
    size--;
    modCount++;
    removed(node);
  }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    int hash = hashOf(key);
    HashNode<K, V> node = findForUpdate(hash, key);
    if (node != null && node.value != null) {
      accessed(node);
      return node.value;
    }
    int expected = modCount;
    V value = function.apply(key);
    checkUnchanged(expected);
    return value == null ? null : update(node, hash, key, value);
  }

  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    HashNode<K, V> node = find(key);
    if (node == null || node.value == null) return null;
    int expected = modCount;
    V value = function.apply(key, node.value);
    checkUnchanged(expected);
    return update(node, node.hash, key, value);
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    int hash = hashOf(key);
    HashNode<K, V> node = findForUpdate(hash, key);
    int expected = modCount;
    V value = function.apply(key, node == null ? null : node.value);
    checkUnchanged(expected);
    return update(node, hash, key, value);
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    if (value == null || function == null) throw new NullPointerException();
    int hash = hashOf(key);
    HashNode<K, V> node = findForUpdate(hash, key);
    int expected = modCount;
    V merged = node == null || node.value == null ? value : function.apply(node.value, value);
    checkUnchanged(expected);
    return update(node, hash, key, merged);
  }

  /** Unlike put, the computing methods grow the table beforehand and add at the front of a chain. */
  private HashNode<K, V> findForUpdate(int hash, K key) {
    if (size > threshold || table == UNALLOCATED) grow();
    return find(hash, key);
  }

  private V update(HashNode<K, V> node, int hash, K key, V value) {
    if (value == null) {
      if (node != null) unlink(node);
    } else if (node != null) {
      node.value = value;
      accessed(node);
    } else {
      addAtFront(hash, key, value);
      size++;
      modCount++;
      inserted();
    }
    return value;
  }

  private void addAtFront(int hash, K key, V value) {
    if (indexes != null && indexOf(hash) != null) {
      indexOf(hash).add(createNode(hash, key, value, null), true);
      return;
    }
    int bucket = hash & (table.length - 1);
    HashNode<K, V> added = createNode(hash, key, value, (HashNode<K, V>) table[bucket]);
    table[bucket] = added;
    int length = 0;
    for (; added != null; added = added.next) length++;
    if (length >= CROWDED_CHAIN) relieve(bucket);
  }

  final void checkUnchanged(int expected) {
    if (modCount != expected) throw new ConcurrentModificationException();
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    if (size > 0) table = new Object[table.length];
    indexes = null;
    size = 0;
    modCount++;
  }

  public void forEach(BiConsumer<? super K, ? super V> action) {
    int expected = modCount;
    for (HashNode<K, V> node = firstNode(); node != null && modCount == expected; node = nodeAfter(node)) {
      action.accept(node.key, node.value);
    }
    checkUnchanged(expected);
  }

  public Object clone() {
    try {
      HashMap<K, V> copy = (HashMap<K, V>) super.clone();
      copy.reset();
      copy.copyFrom(this);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  void reset() {
    table = UNALLOCATED;
    indexes = null;
    threshold = 0;
    size = 0;
  }

  HashNode<K, V> firstNode() {
    return size == 0 ? null : firstFrom(0);
  }

  HashNode<K, V> nodeAfter(HashNode<K, V> node) {
    return node.next != null ? node.next : firstFrom((node.hash & (table.length - 1)) + 1);
  }

  private HashNode<K, V> firstFrom(int bucket) {
    for (Object[] buckets = table; bucket < buckets.length; bucket++) {
      if (buckets[bucket] != null) return (HashNode<K, V>) buckets[bucket];
    }
    return null;
  }

  public Set<K> keySet() {
    return new KeyView<K>(this) {
      public Iterator<K> iterator() {
        return new Walker<>(Walker.KEYS);
      }
    };
  }

  public Collection<V> values() {
    return new ValueView<V>(this) {
      public Iterator<V> iterator() {
        return new Walker<>(Walker.VALUES);
      }
    };
  }

  public Set<Entry<K, V>> entrySet() {
    return new EntryView<K, V>(this) {
      public Iterator<Entry<K, V>> iterator() {
        return new Walker<>(Walker.ENTRIES);
      }
    };
  }

  private final class Walker<E> implements Iterator<E> {

    static final int KEYS = 0;
    static final int VALUES = 1;
    static final int ENTRIES = 2;
    private final int part;
    private HashNode<K, V> ahead = firstNode();
    private HashNode<K, V> last;
    private int expected = modCount;

    Walker(int part) {
      this.part = part;
    }

    public boolean hasNext() {
      return ahead != null;
    }

    public E next() {
      checkUnchanged(expected);
      if (ahead == null) throw new NoSuchElementException();
      last = ahead;
      ahead = nodeAfter(last);
      return (E) (part == KEYS ? last.key : part == VALUES ? last.value : last);
    }

    public void remove() {
      if (last == null) throw new IllegalStateException();
      checkUnchanged(expected);
      unlink(last);
      last = null;
      expected = modCount;
    }
  }

  public static <K, V> HashMap<K, V> newHashMap(int count) {
    return new HashMap<>(capacityFor(count, "mappings"));
  }

  static int capacityFor(int count, String kind) {
    if (count < 0) throw new IllegalArgumentException("Negative number of " + kind + ": " + count);
    return (int) Math.ceil(count / 0.75);
  }
}
