package java.util;

import java.io.Serializable;

/** The fixed-size list that Arrays.asList gives. */
final class ArrayView<E> extends AbstractList<E> implements RandomAccess, Serializable {

  private final E[] array;

  ArrayView(E[] array) {
    this.array = Objects.requireNonNull(array);
  }

  public int size() {
    return array.length;
  }

  public E get(int index) {
    return array[index];
  }

  public E set(int index, E element) {
    E old = array[index];
    array[index] = element;
    return old;
  }

  public Object[] toArray() {
    return ArrayList.resized(array, array.length, array.length);
  }

  public int indexOf(Object element) {
    return ArrayList.find(array, 0, array.length, element);
  }

  public void sort(Comparator<? super E> order) {
    Arrays.sort(array, order);
  }
}
