package java.util.concurrent;

import evemaker.internal.collections.EntryView;
import evemaker.internal.collections.NavigableKeyView;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A sorted map for many threads: a tree under a lock, whose iterators find each key afresh and so never fail. */
public class ConcurrentSkipListMap<K, V>
  extends AbstractMap<K, V>
  implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable
{

  private final NavigableMap<K, V> tree;

  private ConcurrentSkipListMap(NavigableMap<K, V> synchronizedTree) {
    tree = synchronizedTree;
  }

  public ConcurrentSkipListMap() {
    this((Comparator<K>) null);
  }

  public ConcurrentSkipListMap(Comparator<? super K> order) {
    this(Collections.synchronizedNavigableMap(new TreeMap<K, V>(order)));
  }

  public ConcurrentSkipListMap(Map<? extends K, ? extends V> source) {
    this();
    putAll(source);
  }

  public ConcurrentSkipListMap(SortedMap<K, ? extends V> source) {
    this(source.comparator());
    putAll(source);
  }

  public int size() {
    return tree.size();
  }

  public boolean isEmpty() {
    return tree.isEmpty();
  }

  public boolean containsKey(Object key) {
    return tree.containsKey(key);
  }

  public V get(Object key) {
    return tree.get(key);
  }

  public V remove(Object key) {
    return tree.remove(key);
  }

  public boolean remove(Object key, Object value) {
    return tree.remove(key, value);
  }

  public V put(K key, V value) {
    return tree.put(key, Objects.requireNonNull(value));
  }

  public V putIfAbsent(K key, V value) {
    return tree.putIfAbsent(key, Objects.requireNonNull(value));
  }

  public V replace(K key, V value) {
    return tree.replace(key, Objects.requireNonNull(value));
  }

  public boolean replace(K key, V expected, V value) {
    return tree.replace(key, expected, Objects.requireNonNull(value));
  }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    return tree.computeIfAbsent(key, function);
  }

  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return tree.computeIfPresent(key, function);
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    return tree.compute(key, function);
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    return tree.merge(key, value, function);
  }

  public Comparator<? super K> comparator() {
    return tree.comparator();
  }

  public K firstKey() {
    return tree.firstKey();
  }

  public K lastKey() {
    return tree.lastKey();
  }

  public Entry<K, V> firstEntry() {
    return tree.firstEntry();
  }

  public Entry<K, V> lastEntry() {
    return tree.lastEntry();
  }

  public Entry<K, V> pollFirstEntry() {
    return tree.pollFirstEntry();
  }

  public Entry<K, V> pollLastEntry() {
    return tree.pollLastEntry();
  }

  public K lowerKey(K key) {
    return tree.lowerKey(key);
  }

  public Entry<K, V> lowerEntry(K key) {
    return tree.lowerEntry(key);
  }

  public K floorKey(K key) {
    return tree.floorKey(key);
  }

  public Entry<K, V> floorEntry(K key) {
    return tree.floorEntry(key);
  }

  public K ceilingKey(K key) {
    return tree.ceilingKey(key);
  }

  public Entry<K, V> ceilingEntry(K key) {
    return tree.ceilingEntry(key);
  }

  public K higherKey(K key) {
    return tree.higherKey(key);
  }

  public Entry<K, V> higherEntry(K key) {
    return tree.higherEntry(key);
  }

  public void clear() {
    tree.clear();
  }

  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    tree.replaceAll(function);
  }

  public NavigableSet<K> keySet() {
    return new NavigableKeyView<>(this);
  }

  public NavigableSet<K> navigableKeySet() {
    return keySet();
  }

  public NavigableSet<K> descendingKeySet() {
    return descendingMap().keySet();
  }

  public ConcurrentSkipListMap<K, V> clone() {
    return new ConcurrentSkipListMap<>((SortedMap<K, V>) this);
  }

  public Set<Entry<K, V>> entrySet() {
    return new EntryView<K, V>(this) {
      public Iterator<Entry<K, V>> iterator() {
        return new Walker();
      }
    };
  }

  private final class Walker implements Iterator<Entry<K, V>> {

    private Entry<K, V> ahead = tree.firstEntry();
    private Entry<K, V> last;

    public boolean hasNext() {
      return ahead != null;
    }

    public Entry<K, V> next() {
      if (ahead == null) throw new NoSuchElementException();
      last = ahead;
      ahead = tree.higherEntry(last.getKey());
      return last;
    }

    public void remove() {
      if (last == null) throw new IllegalStateException();
      tree.remove(last.getKey());
      last = null;
    }
  }

  public ConcurrentNavigableMap<K, V> descendingMap() {
    return new ConcurrentSkipListMap<>(tree.descendingMap());
  }

  public ConcurrentNavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    return new ConcurrentSkipListMap<>(tree.subMap(from, fromInclusive, to, toInclusive));
  }

  public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
    return new ConcurrentSkipListMap<>(tree.subMap(from, true, to, false));
  }

  public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
    return new ConcurrentSkipListMap<>(tree.headMap(to, inclusive));
  }

  public ConcurrentNavigableMap<K, V> headMap(K to) {
    return new ConcurrentSkipListMap<>(tree.headMap(to, false));
  }

  public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return new ConcurrentSkipListMap<>(tree.tailMap(from, inclusive));
  }

  public ConcurrentNavigableMap<K, V> tailMap(K from) {
    return new ConcurrentSkipListMap<>(tree.tailMap(from, true));
  }
}
