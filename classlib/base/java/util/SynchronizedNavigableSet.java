package java.util;

/** A view of a navigable set that holds a lock during each operation. */
class SynchronizedNavigableSet<E> extends SynchronizedSortedSet<E> implements NavigableSet<E> {

  final NavigableSet<E> navigableSet;

  SynchronizedNavigableSet(NavigableSet<E> navigableSet, Object sharedLock) {
    super(navigableSet, sharedLock);
    this.navigableSet = navigableSet;
  }

  public E lower(E element) {
    synchronized (lock) {
      return navigableSet.lower(element);
    }
  }

  public E floor(E element) {
    synchronized (lock) {
      return navigableSet.floor(element);
    }
  }

  public E ceiling(E element) {
    synchronized (lock) {
      return navigableSet.ceiling(element);
    }
  }

  public E higher(E element) {
    synchronized (lock) {
      return navigableSet.higher(element);
    }
  }

  public E pollFirst() {
    synchronized (lock) {
      return navigableSet.pollFirst();
    }
  }

  public E pollLast() {
    synchronized (lock) {
      return navigableSet.pollLast();
    }
  }

  public NavigableSet<E> descendingSet() {
    synchronized (lock) {
      return new SynchronizedNavigableSet<>(navigableSet.descendingSet(), lock);
    }
  }

  public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
    synchronized (lock) {
      return new SynchronizedNavigableSet<>(navigableSet.subSet(from, fromInclusive, to, toInclusive), lock);
    }
  }

  public NavigableSet<E> headSet(E to, boolean inclusive) {
    synchronized (lock) {
      return new SynchronizedNavigableSet<>(navigableSet.headSet(to, inclusive), lock);
    }
  }

  public NavigableSet<E> tailSet(E from, boolean inclusive) {
    synchronized (lock) {
      return new SynchronizedNavigableSet<>(navigableSet.tailSet(from, inclusive), lock);
    }
  }

  public Iterator<E> descendingIterator() {
    return descendingSet().iterator();
  }
}
