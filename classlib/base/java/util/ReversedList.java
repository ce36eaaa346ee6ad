package java.util;

/** A list seen from its other end. */
final class ReversedList<E> extends AbstractList<E> {

  private final List<E> base;

  ReversedList(List<E> base) {
    this.base = base;
  }

  public int size() {
    return base.size();
  }

  public E get(int index) {
    return base.get(mirrored(index));
  }

  public E set(int index, E element) {
    return base.set(mirrored(index), element);
  }

  public void add(int index, E element) {
    base.add(size() - Objects.checkIndex(index, size() + 1), element);
  }

  public E remove(int index) {
    return base.remove(mirrored(index));
  }

  public List<E> reversed() {
    return base;
  }

  private int mirrored(int index) {
    return size() - 1 - Objects.checkIndex(index, size());
  }
}
