package java.util.concurrent;

import evemaker.internal.ChainIndex;
import evemaker.internal.HashNode;
import evemaker.internal.collections.EntryView;
import evemaker.internal.collections.KeyView;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * A hash map for many threads. Writers hold a private lock. Readers need none, because growing builds a new table and
 * leaves the old chains whole. Nodes are placed to give a standard JVM's iteration order.
 */
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable {

  private final Object lock = new Object[0];
  private Object[] table;
  /** For each bucket, the ChainIndex of a long chain. Null while there is none. */
  private transient Object[] indexes;
  private int size;
  private boolean used;

  public ConcurrentHashMap() {
    table = new Object[16];
  }

  public ConcurrentHashMap(int capacity) {
    this(capacity, 0.75f, 1);
  }

  public ConcurrentHashMap(int capacity, float loadFactor) {
    this(capacity, loadFactor, 1);
  }

  public ConcurrentHashMap(Map<? extends K, ? extends V> source) {
    this();
    putAll(source);
  }

  public ConcurrentHashMap(int capacity, float loadFactor, int concurrency) {
    if (capacity < 0 || !(loadFactor > 0) || concurrency <= 0) throw new IllegalArgumentException();
    table = new Object[powerOfTwoFor((int) (1 + Math.max(capacity, concurrency) / loadFactor))];
  }

  private static int powerOfTwoFor(int count) {
    return count <= 1 ? 1 : Integer.highestOneBit(count - 1) * 2;
  }

  private static int hashOf(Object key) {
    int hash = key.hashCode();
    return hash ^ (hash >>> 16);
  }

  private int threshold() {
    return table.length - (table.length >> 2);
  }

  private HashNode<K, V> find(Object key) {
    int hash = hashOf(key);
    ChainIndex<K, V> index = ChainIndex.of(indexes, hash);
    if (index != null) return index.find(hash, key);
    HashNode<K, V> node = (HashNode<K, V>) table[hash & (table.length - 1)];
    while (node != null && !(node.hash == hash && (node.key == key || key.equals(node.key)))) node = node.next;
    return node;
  }

  public V get(Object key) {
    HashNode<K, V> node = find(key);
    return node == null ? null : node.value;
  }

  public boolean containsKey(Object key) {
    return find(key) != null;
  }

  public int size() {
    return size;
  }

  public long mappingCount() {
    return size;
  }

  public boolean contains(Object value) {
    return containsValue(value);
  }

  /** Sets a key's value, or removes the key if that is null, and returns the old value. */
  private V store(K key, V value) {
    synchronized (lock) {
      int hash = hashOf(key);
      ChainIndex<K, V> index = ChainIndex.of(indexes, hash);
      if (index != null) return storeIndexed(index, hash, key, value);
      int bucket = hash & (table.length - 1);
      int length = 0;
      HashNode<K, V> before = null;
      HashNode<K, V> node = (HashNode<K, V>) table[bucket];
      for (; node != null && !(node.hash == hash && (node.key == key || key.equals(node.key))); node = node.next) {
        before = node;
        length++;
      }
      if (node != null && value != null) return node.setValue(value);
      if (node == null && value == null) return null;
      HashNode<K, V> successor = node == null ? new HashNode<>(hash, key, value, null) : node.next;
      if (before == null) {
        table[bucket] = successor;
      } else {
        before.next = successor;
      }
      if (node != null) {
        size--;
        return node.value;
      }
      used = true;
      if (length >= 8 && table.length < 64) reserve(table.length * 2);
      else if (length >= 8) indexes = ChainIndex.indexIfLong(indexes, table, bucket);
      countInsertion();
      return null;
    }
  }

  private V storeIndexed(ChainIndex<K, V> index, int hash, K key, V value) {
    HashNode<K, V> node = index.find(hash, key);
    if (node == null) {
      if (value == null) return null;
      index.add(new HashNode<>(hash, key, value, null), false);
      countInsertion();
      return null;
    }
    if (value != null) return node.setValue(value);
    index.remove(node);
    size--;
    return node.value;
  }

  private void countInsertion() {
    size++;
    while (size >= threshold()) grow();
  }

  private void reserve(int count) {
    int wanted = powerOfTwoFor(count + (count >> 1) + 1);
    if (!used && wanted > table.length) table = new Object[wanted];
    used = true;
    while (wanted > threshold()) grow();
  }

  private void grow() {
    Object[] grown = new Object[table.length * 2];
    int mask = grown.length - 1;
    for (Object chain : table) {
      if (chain == null) continue;
      // The end of a chain that goes to one bucket is shared; the nodes before it are copied.
      HashNode<K, V> shared = (HashNode<K, V>) chain;
      for (HashNode<K, V> node = shared; node != null; node = node.next) {
        if ((node.hash & mask) != (shared.hash & mask)) shared = node;
      }
      grown[shared.hash & mask] = shared;
      for (HashNode<K, V> node = (HashNode<K, V>) chain; node != shared; node = node.next) {
        grown[node.hash & mask] = new HashNode<>(
          node.hash,
          node.key,
          node.value,
          (HashNode<K, V>) grown[node.hash & mask]
        );
      }
    }
    if (indexes != null) indexes = ChainIndex.indexAll(grown);
    table = grown;
  }

  public V put(K key, V value) {
    return store(key, Objects.requireNonNull(value));
  }

  public V remove(Object key) {
    return store((K) key, null);
  }

  public void putAll(Map<? extends K, ? extends V> other) {
    synchronized (lock) {
      reserve(other.size());
      for (Entry<? extends K, ? extends V> entry : other.entrySet()) {
        store(entry.getKey(), Objects.requireNonNull(entry.getValue()));
      }
    }
  }

  public void clear() {
    synchronized (lock) {
      table = new Object[table.length];
      indexes = null;
      size = 0;
    }
  }

  public V putIfAbsent(K key, V value) {
    Objects.requireNonNull(value);
    synchronized (lock) {
      HashNode<K, V> node = find(key);
      return node != null ? node.value : store(key, value);
    }
  }

  public V replace(K key, V value) {
    Objects.requireNonNull(value);
    synchronized (lock) {
      return find(key) == null ? null : store(key, value);
    }
  }

  public boolean remove(Object key, Object value) {
    return storeIf((K) key, value, null);
  }

  public boolean replace(K key, V expected, V value) {
    return storeIf(key, Objects.requireNonNull(expected), Objects.requireNonNull(value));
  }

  private boolean storeIf(K key, Object expected, V value) {
    synchronized (lock) {
      HashNode<K, V> node = find(key);
      return node != null && node.value.equals(expected) && store(key, value) != null;
    }
  }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    HashNode<K, V> node = find(key);
    return node != null ? node.value : update(key, (same, old) -> old != null ? old : function.apply(key));
  }

  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return update(key, (same, old) -> old == null ? null : function.apply(key, old));
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return update(key, function);
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    Objects.requireNonNull(value);
    return update(key, (same, old) -> old == null ? value : function.apply(old, value));
  }

  private V update(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    synchronized (lock) {
      HashNode<K, V> node = find(key);
      V value = function.apply(key, node == null ? null : node.value);
      store(key, value);
      return value;
    }
  }

  public Enumeration<K> keys() {
    return Collections.enumeration(keySet());
  }

  public Enumeration<V> elements() {
    return Collections.enumeration(values());
  }

  public KeySetView<K, V> keySet() {
    return new KeySetView<>(this, null);
  }

  public KeySetView<K, V> keySet(V value) {
    return new KeySetView<>(this, Objects.requireNonNull(value));
  }

  public static <K> KeySetView<K, Boolean> newKeySet() {
    return new ConcurrentHashMap<K, Boolean>().keySet(true);
  }

  public static <K> KeySetView<K, Boolean> newKeySet(int capacity) {
    return new ConcurrentHashMap<K, Boolean>(capacity).keySet(true);
  }

  public void forEach(long parallelismThreshold, BiConsumer<? super K, ? super V> action) {
    forEach(action);
  }

  public V reduceValues(long parallelismThreshold, BiFunction<? super V, ? super V, ? extends V> reducer) {
    return values().stream().reduce(reducer::apply).orElse(null);
  }

  public Set<Entry<K, V>> entrySet() {
    return new EntryView<K, V>(this) {
      public Iterator<Entry<K, V>> iterator() {
        return new Walker();
      }
    };
  }

  /** The keys of a concurrent map, which can be added to if there is a value to give them. */
  public static class KeySetView<K, V> extends KeyView<K> implements Serializable {

    private final ConcurrentHashMap<K, V> map;
    private final V value;

    KeySetView(ConcurrentHashMap<K, V> map, V value) {
      super(map);
      this.map = map;
      this.value = value;
    }

    public ConcurrentHashMap<K, V> getMap() {
      return map;
    }

    public V getMappedValue() {
      return value;
    }

    public boolean add(K key) {
      if (value == null) throw new UnsupportedOperationException();
      return map.putIfAbsent(key, value) == null;
    }

    public boolean remove(Object key) {
      return map.remove(key) != null;
    }
  }

  private final class Walker implements Iterator<Entry<K, V>> {

    private final Object[] buckets = table;
    private int bucket;
    private HashNode<K, V> ahead;
    private K last;

    public boolean hasNext() {
      while (ahead == null && bucket < buckets.length) ahead = (HashNode<K, V>) buckets[bucket++];
      return ahead != null;
    }

    public Entry<K, V> next() {
      if (!hasNext()) throw new NoSuchElementException();
      HashNode<K, V> node = ahead;
      ahead = node.next;
      last = node.key;
      return new SimpleEntry<K, V>(node) {
        public V setValue(V value) {
          put(getKey(), value);
          return super.setValue(value);
        }
      };
    }

    public void remove() {
      if (last == null) throw new IllegalStateException();
      store(last, null);
      last = null;
    }
  }

  public void forEachKey(long parallelismThreshold, Consumer<? super K> action) {
    keySet().forEach(action);
  }

  public void forEachValue(long parallelismThreshold, Consumer<? super V> action) {
    values().forEach(action);
  }

  public void forEachEntry(long parallelismThreshold, Consumer<? super Entry<K, V>> action) {
    entrySet().forEach(action);
  }

  private <U> Stream<U> results(BiFunction<? super K, ? super V, ? extends U> function) {
    return entrySet()
      .stream()
      .<U>map(entry -> function.apply(entry.getKey(), entry.getValue()))
      .filter(Objects::nonNull);
  }

  public <U> U search(long parallelismThreshold, BiFunction<? super K, ? super V, ? extends U> function) {
    return this.<U>results(function).findFirst().orElse(null);
  }

  public <U> U reduce(
    long parallelismThreshold,
    BiFunction<? super K, ? super V, ? extends U> function,
    BiFunction<? super U, ? super U, ? extends U> reducer
  ) {
    return this.<U>results(function).reduce(reducer::apply).orElse(null);
  }

  public int reduceValuesToInt(
    long parallelismThreshold,
    ToIntFunction<? super V> function,
    int identity,
    IntBinaryOperator reducer
  ) {
    return values().stream().mapToInt(function).reduce(identity, reducer);
  }

  public long reduceValuesToLong(
    long parallelismThreshold,
    ToLongFunction<? super V> function,
    long identity,
    LongBinaryOperator reducer
  ) {
    return values().stream().mapToLong(function).reduce(identity, reducer);
  }

  public double reduceValuesToDouble(
    long parallelismThreshold,
    ToDoubleFunction<? super V> function,
    double identity,
    DoubleBinaryOperator reducer
  ) {
    return values().stream().mapToDouble(function).reduce(identity, reducer);
  }

  public <U> void forEach(
    long parallelismThreshold,
    BiFunction<? super K, ? super V, ? extends U> function,
    Consumer<? super U> action
  ) {
    this.<U>results(function).forEach(action);
  }

  private static <T, U> Stream<U> results(Collection<T> items, Function<? super T, ? extends U> function) {
    return items.stream().<U>map(function).filter(Objects::nonNull);
  }

  public int reduceToInt(
    long parallelismThreshold,
    ToIntBiFunction<? super K, ? super V> function,
    int identity,
    IntBinaryOperator reducer
  ) {
    return reduceEntriesToInt(
      parallelismThreshold,
      entry -> function.applyAsInt(entry.getKey(), entry.getValue()),
      identity,
      reducer
    );
  }

  public long reduceToLong(
    long parallelismThreshold,
    ToLongBiFunction<? super K, ? super V> function,
    long identity,
    LongBinaryOperator reducer
  ) {
    return reduceEntriesToLong(
      parallelismThreshold,
      entry -> function.applyAsLong(entry.getKey(), entry.getValue()),
      identity,
      reducer
    );
  }

  public double reduceToDouble(
    long parallelismThreshold,
    ToDoubleBiFunction<? super K, ? super V> function,
    double identity,
    DoubleBinaryOperator reducer
  ) {
    return reduceEntriesToDouble(
      parallelismThreshold,
      entry -> function.applyAsDouble(entry.getKey(), entry.getValue()),
      identity,
      reducer
    );
  }

  public <U> void forEachKey(
    long parallelismThreshold,
    Function<? super K, ? extends U> function,
    Consumer<? super U> action
  ) {
    results(keySet(), function).forEach(action);
  }

  public <U> U searchKeys(long parallelismThreshold, Function<? super K, ? extends U> function) {
    return results(keySet(), function).findFirst().orElse(null);
  }

  public <U> U reduceKeys(
    long parallelismThreshold,
    Function<? super K, ? extends U> function,
    BiFunction<? super U, ? super U, ? extends U> reducer
  ) {
    return ConcurrentHashMap.<K, U>results(keySet(), function).reduce(reducer::apply).orElse(null);
  }

  public K reduceKeys(long parallelismThreshold, BiFunction<? super K, ? super K, ? extends K> reducer) {
    return keySet().stream().reduce(reducer::apply).orElse(null);
  }

  public int reduceKeysToInt(
    long parallelismThreshold,
    ToIntFunction<? super K> function,
    int identity,
    IntBinaryOperator reducer
  ) {
    return keySet().stream().mapToInt(function).reduce(identity, reducer);
  }

  public long reduceKeysToLong(
    long parallelismThreshold,
    ToLongFunction<? super K> function,
    long identity,
    LongBinaryOperator reducer
  ) {
    return keySet().stream().mapToLong(function).reduce(identity, reducer);
  }

  public double reduceKeysToDouble(
    long parallelismThreshold,
    ToDoubleFunction<? super K> function,
    double identity,
    DoubleBinaryOperator reducer
  ) {
    return keySet().stream().mapToDouble(function).reduce(identity, reducer);
  }

  public <U> void forEachValue(
    long parallelismThreshold,
    Function<? super V, ? extends U> function,
    Consumer<? super U> action
  ) {
    results(values(), function).forEach(action);
  }

  public <U> U searchValues(long parallelismThreshold, Function<? super V, ? extends U> function) {
    return results(values(), function).findFirst().orElse(null);
  }

  public <U> U reduceValues(
    long parallelismThreshold,
    Function<? super V, ? extends U> function,
    BiFunction<? super U, ? super U, ? extends U> reducer
  ) {
    return ConcurrentHashMap.<V, U>results(values(), function).reduce(reducer::apply).orElse(null);
  }

  public <U> void forEachEntry(
    long parallelismThreshold,
    Function<Entry<K, V>, ? extends U> function,
    Consumer<? super U> action
  ) {
    results(entrySet(), function).forEach(action);
  }

  public <U> U searchEntries(long parallelismThreshold, Function<Entry<K, V>, ? extends U> function) {
    return results(entrySet(), function).findFirst().orElse(null);
  }

  public <U> U reduceEntries(
    long parallelismThreshold,
    Function<Entry<K, V>, ? extends U> function,
    BiFunction<? super U, ? super U, ? extends U> reducer
  ) {
    return ConcurrentHashMap.<Entry<K, V>, U>results(entrySet(), function).reduce(reducer::apply).orElse(null);
  }

  public Entry<K, V> reduceEntries(
    long parallelismThreshold,
    BiFunction<Entry<K, V>, Entry<K, V>, ? extends Entry<K, V>> reducer
  ) {
    return entrySet().stream().reduce(reducer::apply).orElse(null);
  }

  public int reduceEntriesToInt(
    long parallelismThreshold,
    ToIntFunction<Entry<K, V>> function,
    int identity,
    IntBinaryOperator reducer
  ) {
    return entrySet().stream().mapToInt(function).reduce(identity, reducer);
  }

  public long reduceEntriesToLong(
    long parallelismThreshold,
    ToLongFunction<Entry<K, V>> function,
    long identity,
    LongBinaryOperator reducer
  ) {
    return entrySet().stream().mapToLong(function).reduce(identity, reducer);
  }

  public double reduceEntriesToDouble(
    long parallelismThreshold,
    ToDoubleFunction<Entry<K, V>> function,
    double identity,
    DoubleBinaryOperator reducer
  ) {
    return entrySet().stream().mapToDouble(function).reduce(identity, reducer);
  }
}
