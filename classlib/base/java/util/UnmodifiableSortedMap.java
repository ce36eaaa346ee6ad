package java.util;

/** A view of a sorted map that refuses every change. */
class UnmodifiableSortedMap<K, V> extends UnmodifiableMap<K, V> implements SortedMap<K, V> {

  final SortedMap<K, V> sortedMap;

  UnmodifiableSortedMap(SortedMap<K, V> sortedMap) {
    super(sortedMap);
    this.sortedMap = sortedMap;
  }

  public Comparator<? super K> comparator() {
    return sortedMap.comparator();
  }

  public K firstKey() {
    return sortedMap.firstKey();
  }

  public K lastKey() {
    return sortedMap.lastKey();
  }

  public SortedMap<K, V> subMap(K from, K to) {
    return new UnmodifiableSortedMap<>(sortedMap.subMap(from, to));
  }

  public SortedMap<K, V> headMap(K to) {
    return new UnmodifiableSortedMap<>(sortedMap.headMap(to));
  }

  public SortedMap<K, V> tailMap(K from) {
    return new UnmodifiableSortedMap<>(sortedMap.tailMap(from));
  }
}
