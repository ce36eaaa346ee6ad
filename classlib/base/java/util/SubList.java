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

  public boolean addAll(int index, Collection<? extends E> other) {
    checkPosition(index, size());
    int before = parent.size();
    boolean changed = parent.addAll(offset + index, other);
    resized(parent.size() - before);
    return changed;
  }

  public Iterator<E> iterator() {
    return listIterator(0);
  }

  public ListIterator<E> listIterator(int index) {
    if (this instanceof RandomAccess) return super.listIterator(index);
    checkPosition(index, size());
    return new Window(parent.listIterator(offset + index));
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

  /** Walks with the parent's own iterator, since its get may be a search. */
  private final class Window implements ListIterator<E> {

    private final ListIterator<E> cursor;

    Window(ListIterator<E> cursor) {
      this.cursor = cursor;
    }

    public boolean hasNext() {
      return nextIndex() < size;
    }

    public boolean hasPrevious() {
      return nextIndex() > 0;
    }

    public int nextIndex() {
      return cursor.nextIndex() - offset;
    }

    public int previousIndex() {
      return nextIndex() - 1;
    }

    public E next() {
      if (!hasNext()) throw new NoSuchElementException();
      return cursor.next();
    }

    public E previous() {
      if (!hasPrevious()) throw new NoSuchElementException();
      return cursor.previous();
    }

    public void set(E element) {
      cursor.set(element);
    }

    public void add(E element) {
      cursor.add(element);
      resized(1);
    }

    public void remove() {
      cursor.remove();
      resized(-1);
    }
  }

  static final class Indexed<E> extends SubList<E> implements RandomAccess {

    Indexed(AbstractList<E> parent, int from, int to) {
      super(parent, from, to);
    }
  }
}
