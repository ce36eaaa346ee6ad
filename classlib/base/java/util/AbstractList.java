package java.util;

/** A list built from access by index. */
public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {

  protected transient int modCount;

  protected AbstractList() {}

  public abstract E get(int index);

  public boolean add(E element) {
    add(size(), element);
    return true;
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

  public int indexOf(Object element) {
    for (ListIterator<E> cursor = listIterator(); cursor.hasNext(); ) {
      if (Objects.equals(element, cursor.next())) return cursor.previousIndex();
    }
    return -1;
  }

  public int lastIndexOf(Object element) {
    for (ListIterator<E> cursor = listIterator(size()); cursor.hasPrevious(); ) {
      if (Objects.equals(element, cursor.previous())) return cursor.nextIndex();
    }
    return -1;
  }

  public void clear() {
    removeRange(0, size());
  }

  protected void removeRange(int from, int to) {
    ListIterator<E> cursor = listIterator(from);
    for (int i = from; i < to; i++) {
      cursor.next();
      cursor.remove();
    }
  }

  public boolean addAll(int index, Collection<? extends E> other) {
    checkPosition(index, size());
    Object[] added = other.toArray();
    for (Object element : added) add(index++, (E) element);
    return added.length > 0;
  }

  public Iterator<E> iterator() {
    return new Cursor(0);
  }

  public ListIterator<E> listIterator() {
    return listIterator(0);
  }

  public ListIterator<E> listIterator(int index) {
    checkPosition(index, size());
    return new Cursor(index);
  }

  public List<E> subList(int from, int to) {
    if (from < 0) throw new IndexOutOfBoundsException("fromIndex = " + from);
    if (to > size()) throw new IndexOutOfBoundsException("toIndex = " + to);
    if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    return this instanceof RandomAccess ? new SubList.Indexed<>(this, from, to) : new SubList<>(this, from, to);
  }

  public boolean equals(Object other) {
    if (other == this) return true;
    if (!(other instanceof List)) return false;
    Iterator<?> theirs = ((List<?>) other).iterator();
    for (E element : this) {
      if (!theirs.hasNext() || !Objects.equals(element, theirs.next())) return false;
    }
    return !theirs.hasNext();
  }

  public int hashCode() {
    int hash = 1;
    for (E element : this) hash = 31 * hash + Objects.hashCode(element);
    return hash;
  }

  static void checkPosition(int index, int size) {
    if (index < 0 || index > size) throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
  }

  private final class Cursor implements ListIterator<E> {

    private int position;
    private int last = -1;
    private int expected = modCount;

    Cursor(int position) {
      this.position = position;
    }

    public boolean hasNext() {
      return position != size();
    }

    public boolean hasPrevious() {
      return position != 0;
    }

    public int nextIndex() {
      return position;
    }

    public int previousIndex() {
      return position - 1;
    }

    public E next() {
      E element = visit(position);
      position++;
      return element;
    }

    public E previous() {
      E element = visit(position - 1);
      position--;
      return element;
    }

    private E visit(int index) {
      checkUnchanged();
      try {
        E element = get(index);
        last = index;
        return element;
      } catch (IndexOutOfBoundsException e) {
        throw new NoSuchElementException();
      }
    }

    public void remove() {
      AbstractList.this.remove(current());
      position = last;
      last = -1;
      expected = modCount;
    }

    public void set(E element) {
      AbstractList.this.set(current(), element);
      expected = modCount;
    }

    public void add(E element) {
      checkUnchanged();
      AbstractList.this.add(position, element);
      position++;
      last = -1;
      expected = modCount;
    }

    private int current() {
      if (last < 0) throw new IllegalStateException();
      checkUnchanged();
      return last;
    }

    private void checkUnchanged() {
      if (modCount != expected) throw new ConcurrentModificationException();
    }
  }
}
