package java.util;

import java.util.function.UnaryOperator;

/** A view of a list that holds a lock during each operation. */
class SynchronizedList<E> extends SynchronizedCollection<E> implements List<E> {

  final List<E> list;

  SynchronizedList(List<E> list, Object sharedLock) {
    super(list, sharedLock);
    this.list = list;
  }

  public boolean equals(Object other) {
    synchronized (lock) {
      return other == this || list.equals(other);
    }
  }

  public int hashCode() {
    synchronized (lock) {
      return list.hashCode();
    }
  }

  public E get(int index) {
    synchronized (lock) {
      return list.get(index);
    }
  }

  public int indexOf(Object element) {
    synchronized (lock) {
      return list.indexOf(element);
    }
  }

  public int lastIndexOf(Object element) {
    synchronized (lock) {
      return list.lastIndexOf(element);
    }
  }

  public E set(int index, E element) {
    synchronized (lock) {
      return list.set(index, element);
    }
  }

  public void add(int index, E element) {
    synchronized (lock) {
      list.add(index, element);
    }
  }

  public E remove(int index) {
    synchronized (lock) {
      return list.remove(index);
    }
  }

  public boolean addAll(int index, Collection<? extends E> other) {
    synchronized (lock) {
      return list.addAll(index, other);
    }
  }

  public void replaceAll(UnaryOperator<E> operator) {
    synchronized (lock) {
      list.replaceAll(operator);
    }
  }

  public void sort(Comparator<? super E> order) {
    synchronized (lock) {
      list.sort(order);
    }
  }

  public List<E> subList(int from, int to) {
    synchronized (lock) {
      return new SynchronizedList<>(list.subList(from, to), lock);
    }
  }

  public ListIterator<E> listIterator() {
    synchronized (lock) {
      return list.listIterator();
    }
  }

  public ListIterator<E> listIterator(int index) {
    synchronized (lock) {
      return list.listIterator(index);
    }
  }
}
