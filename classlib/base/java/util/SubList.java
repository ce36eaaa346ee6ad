package java.util;

/** A window on part of another list. */
class SubList<E> extends AbstractList<E> {

  private final AbstractList<E> parent;
  private final int offset;
  private int size;

  SubList(AbstractList<E> parent, int from, int to) {
    this.parent = parent;
    offset = from;
    size = to - from;
    modCount = parent.modCount;
  }

  public int size() {
    if (modCount != parent.modCount) throw new ConcurrentModificationException();
    return size;
  }

  public E get(int index) {
    return parent.get(offset + Objects.checkIndex(index, size()));
  }

  public E set(int index, E element) {
    return parent.set(offset + Objects.checkIndex(index, size()), element);
  }

  public void add(int index, E element) {
    checkPosition(index, size());
    parent.add(offset + index, element);
    resized(1);
  }

  public E remove(int index) {
    E old = parent.remove(offset + Objects.checkIndex(index, size()));
    resized(-1);
    return old;
  }

  public boolean addAll(Collection<? extends E> other) {
    return addAll(size(), other);
  }

  protected void removeRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    parent.removeRange(offset + from, offset + to);
    resized(from - to);
  }

  private void resized(int change) {
    size += change;
    modCount = parent.modCount;
  }

  static final class Indexed<E> extends SubList<E> implements RandomAccess {

    Indexed(AbstractList<E> parent, int from, int to) {
      super(parent, from, to);
    }
  }
}
