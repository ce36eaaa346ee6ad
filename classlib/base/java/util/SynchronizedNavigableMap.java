package java.util;

/** A view of a navigable map that holds a lock during each operation. */
class SynchronizedNavigableMap<K, V> extends SynchronizedSortedMap<K, V> implements NavigableMap<K, V> {

  final NavigableMap<K, V> navigableMap;

  SynchronizedNavigableMap(NavigableMap<K, V> navigableMap, Object sharedLock) {
    super(navigableMap, sharedLock);
    this.navigableMap = navigableMap;
  }

  public K lowerKey(K key) {
    synchronized (lock) {
      return navigableMap.lowerKey(key);
    }
  }

  public Entry<K, V> lowerEntry(K key) {
    synchronized (lock) {
      return navigableMap.lowerEntry(key);
    }
  }

  public K floorKey(K key) {
    synchronized (lock) {
      return navigableMap.floorKey(key);
    }
  }

  public Entry<K, V> floorEntry(K key) {
    synchronized (lock) {
      return navigableMap.floorEntry(key);
    }
  }

  public K ceilingKey(K key) {
    synchronized (lock) {
      return navigableMap.ceilingKey(key);
    }
  }

  public Entry<K, V> ceilingEntry(K key) {
    synchronized (lock) {
      return navigableMap.ceilingEntry(key);
    }
  }

  public K higherKey(K key) {
    synchronized (lock) {
      return navigableMap.higherKey(key);
    }
  }

  public Entry<K, V> higherEntry(K key) {
    synchronized (lock) {
      return navigableMap.higherEntry(key);
    }
  }

  public Entry<K, V> firstEntry() {
    synchronized (lock) {
      return navigableMap.firstEntry();
    }
  }

  public Entry<K, V> lastEntry() {
    synchronized (lock) {
      return navigableMap.lastEntry();
    }
  }

  public Entry<K, V> pollFirstEntry() {
    synchronized (lock) {
      return navigableMap.pollFirstEntry();
    }
  }

  public Entry<K, V> pollLastEntry() {
    synchronized (lock) {
      return navigableMap.pollLastEntry();
    }
  }

  public NavigableMap<K, V> descendingMap() {
    synchronized (lock) {
      return new SynchronizedNavigableMap<>(navigableMap.descendingMap(), lock);
    }
  }

  public NavigableSet<K> navigableKeySet() {
    synchronized (lock) {
      return new SynchronizedNavigableSet<>(navigableMap.navigableKeySet(), lock);
    }
  }

  public NavigableSet<K> descendingKeySet() {
    synchronized (lock) {
      return new SynchronizedNavigableSet<>(navigableMap.descendingKeySet(), lock);
    }
  }

  public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    synchronized (lock) {
      return new SynchronizedNavigableMap<>(navigableMap.subMap(from, fromInclusive, to, toInclusive), lock);
    }
  }

  public NavigableMap<K, V> headMap(K to, boolean inclusive) {
    synchronized (lock) {
      return new SynchronizedNavigableMap<>(navigableMap.headMap(to, inclusive), lock);
    }
  }

  public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
    synchronized (lock) {
      return new SynchronizedNavigableMap<>(navigableMap.tailMap(from, inclusive), lock);
    }
  }
}
