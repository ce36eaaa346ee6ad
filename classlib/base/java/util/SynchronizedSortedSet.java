package java.util;

/** A view of a sorted set that holds a lock during each operation. */
class SynchronizedSortedSet<E> extends SynchronizedSet<E> implements SortedSet<E> {

  final SortedSet<E> sortedSet;

  SynchronizedSortedSet(SortedSet<E> sortedSet, Object sharedLock) {
    super(sortedSet, sharedLock);
    this.sortedSet = sortedSet;
  }

  public Comparator<? super E> comparator() {
    synchronized (lock) {
      return sortedSet.comparator();
    }
  }

  public E first() {
    synchronized (lock) {
      return sortedSet.first();
    }
  }

  public E last() {
    synchronized (lock) {
      return sortedSet.last();
    }
  }

  public SortedSet<E> subSet(E from, E to) {
    synchronized (lock) {
      return new SynchronizedSortedSet<>(sortedSet.subSet(from, to), lock);
    }
  }

  public SortedSet<E> headSet(E to) {
    synchronized (lock) {
      return new SynchronizedSortedSet<>(sortedSet.headSet(to), lock);
    }
  }

  public SortedSet<E> tailSet(E from) {
    synchronized (lock) {
      return new SynchronizedSortedSet<>(sortedSet.tailSet(from), lock);
    }
  }
}
