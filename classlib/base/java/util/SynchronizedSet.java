package java.util;

/** A view of a set that holds a lock during each operation. */
class SynchronizedSet<E> extends SynchronizedCollection<E> implements Set<E> {

  final Set<E> set;

  SynchronizedSet(Set<E> set, Object sharedLock) {
    super(set, sharedLock);
    this.set = set;
  }

  public boolean equals(Object other) {
    synchronized (lock) {
      return other == this || set.equals(other);
    }
  }

  public int hashCode() {
    synchronized (lock) {
      return set.hashCode();
    }
  }
}
