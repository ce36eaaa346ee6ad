package java.util;

import java.util.function.UnaryOperator;

/** A view of a list that refuses every change. */
class UnmodifiableList<E> extends UnmodifiableCollection<E> implements List<E> {

  final List<E> list;

  UnmodifiableList(List<E> list) {
    super(list);
    this.list = list;
  }

  public boolean equals(Object other) {
    return other == this || list.equals(other);
  }

  public int hashCode() {
    return list.hashCode();
  }

  public E get(int index) {
    return list.get(index);
  }

  public int indexOf(Object element) {
    return list.indexOf(element);
  }

  public int lastIndexOf(Object element) {
    return list.lastIndexOf(element);
  }

  public E set(int index, E element) {
    throw new UnsupportedOperationException();
  }

  public void add(int index, E element) {
    throw new UnsupportedOperationException();
  }

  public E remove(int index) {
    throw new UnsupportedOperationException();
  }

  public boolean addAll(int index, Collection<? extends E> other) {
    throw new UnsupportedOperationException();
  }

  public void replaceAll(UnaryOperator<E> operator) {
    throw new UnsupportedOperationException();
  }

  public void sort(Comparator<? super E> order) {
    throw new UnsupportedOperationException();
  }

  public List<E> subList(int from, int to) {
    return new UnmodifiableList<>(list.subList(from, to));
  }

  public ListIterator<E> listIterator() {
    return listIterator(0);
  }

  public ListIterator<E> listIterator(int index) {
    return new ReadOnlyIterator.TwoWay<>(list.listIterator(index));
  }

  static final class Indexed<E> extends UnmodifiableList<E> implements RandomAccess {

    Indexed(List<E> list) {
      super(list);
    }
  }
}
