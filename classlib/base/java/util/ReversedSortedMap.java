package java.util;

import java.util.function.Predicate;

/** A sorted map that cannot descend by itself, or a part of it, seen from its other end. */
final class ReversedSortedMap<K, V> extends ReversedMap<K, V> implements SortedMap<K, V> {

  private final SortedMap<K, V> base;
  private final Predicate<K> inRange;

  ReversedSortedMap(SortedMap<K, V> base, Predicate<K> inRange) {
    super(base);
    this.base = base;
    this.inRange = inRange;
  }

  Entry<K, V> entryAfter(Entry<K, V> entry) {
    SortedMap<K, V> rest = entry == null ? base : base.headMap(entry.getKey());
    while (!rest.isEmpty() && !inRange.test(rest.lastKey())) rest = rest.headMap(rest.lastKey());
    return rest.isEmpty() ? null : rest.tailMap(rest.lastKey()).entrySet().iterator().next();
  }

  public int size() {
    int count = 0;
    for (K key : base.keySet()) if (inRange.test(key)) count++;
    return count;
  }

  public boolean containsKey(Object key) {
    return inRange.test((K) key) && base.containsKey(key);
  }

  public V get(Object key) {
    return inRange.test((K) key) ? base.get(key) : null;
  }

  public V put(K key, V value) {
    if (!inRange.test(key)) throw new IllegalArgumentException("key out of range");
    return base.put(key, value);
  }

  public V remove(Object key) {
    return inRange.test((K) key) ? base.remove(key) : null;
  }

  public SortedMap<K, V> reversed() {
    return new ReversedSortedMap<>(this, key -> true);
  }

  public Comparator<? super K> comparator() {
    return Collections.reverseOrder(base.comparator());
  }

  public K firstKey() {
    return keySet().iterator().next();
  }

  public K lastKey() {
    return base.keySet().stream().filter(inRange).iterator().next();
  }

  public SortedMap<K, V> headMap(K to) {
    return new ReversedSortedMap<>(base, inRange.and(key -> comparator().compare(key, to) < 0));
  }

  public SortedMap<K, V> tailMap(K from) {
    return new ReversedSortedMap<>(base, inRange.and(key -> comparator().compare(key, from) >= 0));
  }

  public SortedMap<K, V> subMap(K from, K to) {
    return tailMap(from).headMap(to);
  }
}
