package java.util;

/** A view of a sorted map that holds a lock during each operation. */
class SynchronizedSortedMap<K, V> extends SynchronizedMap<K, V> implements SortedMap<K, V> {

  final SortedMap<K, V> sortedMap;

  SynchronizedSortedMap(SortedMap<K, V> sortedMap, Object sharedLock) {
    super(sortedMap, sharedLock);
    this.sortedMap = sortedMap;
  }

  public Comparator<? super K> comparator() {
    synchronized (lock) {
      return sortedMap.comparator();
    }
  }

  public K firstKey() {
    synchronized (lock) {
      return sortedMap.firstKey();
    }
  }

  public K lastKey() {
    synchronized (lock) {
      return sortedMap.lastKey();
    }
  }

  public SortedMap<K, V> subMap(K from, K to) {
    synchronized (lock) {
      return new SynchronizedSortedMap<>(sortedMap.subMap(from, to), lock);
    }
  }

  public SortedMap<K, V> headMap(K to) {
    synchronized (lock) {
      return new SynchronizedSortedMap<>(sortedMap.headMap(to), lock);
    }
  }

  public SortedMap<K, V> tailMap(K from) {
    synchronized (lock) {
      return new SynchronizedSortedMap<>(sortedMap.tailMap(from), lock);
    }
  }
}
