package java.util;

/** An iterator that refuses every change. */
class ReadOnlyIterator<E> implements Iterator<E> {

  private final Iterator<E> source;

  ReadOnlyIterator(Iterator<E> source) {
    this.source = source;
  }

  public boolean hasNext() {
    return source.hasNext();
  }

  public E next() {
    return source.next();
  }

  public void remove() {
    throw new UnsupportedOperationException();
  }

  static final class TwoWay<E> extends ReadOnlyIterator<E> implements ListIterator<E> {

    private final ListIterator<E> cursor;

    TwoWay(ListIterator<E> cursor) {
      super(cursor);
      this.cursor = cursor;
    }

    public boolean hasPrevious() {
      return cursor.hasPrevious();
    }

    public E previous() {
      return cursor.previous();
    }

    public int nextIndex() {
      return cursor.nextIndex();
    }

    public int previousIndex() {
      return cursor.previousIndex();
    }

    public void set(E element) {
      throw new UnsupportedOperationException();
    }

    public void add(E element) {
      throw new UnsupportedOperationException();
    }
  }
}
