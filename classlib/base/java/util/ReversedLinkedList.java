package java.util;

/** A linked list seen from its other end. It has no links of its own. */
final class ReversedLinkedList<E> extends LinkedList<E> {

  private final LinkedList<E> base;

  ReversedLinkedList(LinkedList<E> base) {
    this.base = base;
  }

  public int size() {
    return base.size();
  }

  public void clear() {
    base.clear();
  }

  public boolean add(E element) {
    return base.offerFirst(element);
  }

  public void addFirst(E element) {
    base.addLast(element);
  }

  public void addLast(E element) {
    base.addFirst(element);
  }

  public E peek() {
    return base.peekLast();
  }

  public E poll() {
    return base.pollLast();
  }

  public boolean removeFirstOccurrence(Object element) {
    return base.removeLastOccurrence(element);
  }

  public boolean removeLastOccurrence(Object element) {
    return base.removeFirstOccurrence(element);
  }

  public Iterator<E> descendingIterator() {
    return base.iterator();
  }

  public E getFirst() {
    return base.getLast();
  }

  public E getLast() {
    return base.getFirst();
  }

  public E peekFirst() {
    return base.peekLast();
  }

  public E peekLast() {
    return base.peekFirst();
  }

  public E removeFirst() {
    return base.removeLast();
  }

  public E removeLast() {
    return base.removeFirst();
  }

  public E pollFirst() {
    return base.pollLast();
  }

  public E pollLast() {
    return base.pollFirst();
  }

  public LinkedList<E> reversed() {
    return base;
  }

  public Object clone() {
    return new LinkedList<>(this);
  }

  public ListIterator<E> listIterator(int index) {
    ListIterator<E> cursor = base.listIterator(size() - Objects.checkIndex(index, size() + 1));
    return new ListIterator<E>() {
      public boolean hasNext() {
        return cursor.hasPrevious();
      }

      public E next() {
        return cursor.previous();
      }

      public boolean hasPrevious() {
        return cursor.hasNext();
      }

      public E previous() {
        return cursor.next();
      }

      public int nextIndex() {
        return size() - cursor.nextIndex();
      }

      public int previousIndex() {
        return nextIndex() - 1;
      }

      public void remove() {
        cursor.remove();
      }

      public void set(E element) {
        cursor.set(element);
      }

      public void add(E element) {
        cursor.add(element);
        cursor.previous();
      }
    };
  }
}
