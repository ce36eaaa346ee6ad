package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A view of a collection that holds a lock during each operation. */
class SynchronizedCollection<E> implements Collection<E>, Serializable {

  final Collection<E> backing;
  final Object lock;

  SynchronizedCollection(Collection<E> backing, Object sharedLock) {
    lock = sharedLock == null ? this : sharedLock;
    this.backing = Objects.requireNonNull(backing);
  }

  public int size() {
    synchronized (lock) {
      return backing.size();
    }
  }

  public boolean isEmpty() {
    synchronized (lock) {
      return backing.isEmpty();
    }
  }

  public boolean contains(Object element) {
    synchronized (lock) {
      return backing.contains(element);
    }
  }

  public Object[] toArray() {
    synchronized (lock) {
      return backing.toArray();
    }
  }

  public <T> T[] toArray(T[] target) {
    synchronized (lock) {
      return backing.toArray(target);
    }
  }

  public boolean containsAll(Collection<?> other) {
    synchronized (lock) {
      return backing.containsAll(other);
    }
  }

  public String toString() {
    synchronized (lock) {
      return backing.toString();
    }
  }

  public void forEach(Consumer<? super E> action) {
    synchronized (lock) {
      backing.forEach(action);
    }
  }

  public boolean add(E element) {
    synchronized (lock) {
      return backing.add(element);
    }
  }

  public boolean remove(Object element) {
    synchronized (lock) {
      return backing.remove(element);
    }
  }

  public boolean addAll(Collection<? extends E> other) {
    synchronized (lock) {
      return backing.addAll(other);
    }
  }

  public boolean removeAll(Collection<?> other) {
    synchronized (lock) {
      return backing.removeAll(other);
    }
  }

  public boolean retainAll(Collection<?> other) {
    synchronized (lock) {
      return backing.retainAll(other);
    }
  }

  public boolean removeIf(Predicate<? super E> filter) {
    synchronized (lock) {
      return backing.removeIf(filter);
    }
  }

  public void clear() {
    synchronized (lock) {
      backing.clear();
    }
  }

  public Iterator<E> iterator() {
    return backing.iterator();
  }
}
