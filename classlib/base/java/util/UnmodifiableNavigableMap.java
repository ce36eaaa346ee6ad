package java.util;

/** A view of a navigable map that refuses every change. */
class UnmodifiableNavigableMap<K, V> extends UnmodifiableSortedMap<K, V> implements NavigableMap<K, V> {

  final NavigableMap<K, V> navigableMap;

  UnmodifiableNavigableMap(NavigableMap<K, V> navigableMap) {
    super(navigableMap);
    this.navigableMap = navigableMap;
  }

  public K lowerKey(K key) {
    return navigableMap.lowerKey(key);
  }

  public Entry<K, V> lowerEntry(K key) {
    return navigableMap.lowerEntry(key);
  }

  public K floorKey(K key) {
    return navigableMap.floorKey(key);
  }

  public Entry<K, V> floorEntry(K key) {
    return navigableMap.floorEntry(key);
  }

  public K ceilingKey(K key) {
    return navigableMap.ceilingKey(key);
  }

  public Entry<K, V> ceilingEntry(K key) {
    return navigableMap.ceilingEntry(key);
  }

  public K higherKey(K key) {
    return navigableMap.higherKey(key);
  }

  public Entry<K, V> higherEntry(K key) {
    return navigableMap.higherEntry(key);
  }

  public Entry<K, V> firstEntry() {
    return navigableMap.firstEntry();
  }

  public Entry<K, V> lastEntry() {
    return navigableMap.lastEntry();
  }

  public Entry<K, V> pollFirstEntry() {
    throw new UnsupportedOperationException();
  }

  public Entry<K, V> pollLastEntry() {
    throw new UnsupportedOperationException();
  }

  public NavigableMap<K, V> descendingMap() {
    return new UnmodifiableNavigableMap<>(navigableMap.descendingMap());
  }

  public NavigableSet<K> navigableKeySet() {
    return new UnmodifiableNavigableSet<>(navigableMap.navigableKeySet());
  }

  public NavigableSet<K> descendingKeySet() {
    return new UnmodifiableNavigableSet<>(navigableMap.descendingKeySet());
  }

  public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    return new UnmodifiableNavigableMap<>(navigableMap.subMap(from, fromInclusive, to, toInclusive));
  }

  public NavigableMap<K, V> headMap(K to, boolean inclusive) {
    return new UnmodifiableNavigableMap<>(navigableMap.headMap(to, inclusive));
  }

  public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return new UnmodifiableNavigableMap<>(navigableMap.tailMap(from, inclusive));
  }
}
