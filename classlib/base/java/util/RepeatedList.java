package java.util;

import java.io.Serializable;

/** A list of one element repeated: the empty list, a singleton, or n copies. */
final class RepeatedList<E> extends AbstractList<E> implements RandomAccess, Serializable {

  private final int size;
  private final E element;

  RepeatedList(int size, E element) {
    this.size = size;
    this.element = element;
  }

  public int size() {
    return size;
  }

  public E get(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException("Index: " + index + (size == 0 ? "" : ", Size: " + size));
    }
    return element;
  }

  public void sort(Comparator<? super E> order) {
    if (size > 1) super.sort(order);
  }
}
