package java.util;

import java.io.Serializable;

/** A list in a ring of links, closed by one link that holds no element. */
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {

  private static final class Link<E> implements Serializable {

    E element;
    Link<E> previous = this;
    Link<E> next = this;
  }

  private Link<E> ring = new Link<>();
  private int size;

  public LinkedList() {}

  public LinkedList(Collection<? extends E> source) {
    addAll(source);
  }

  private void insertBefore(Link<E> next, E element) {
    Link<E> link = new Link<>();
    link.element = element;
    link.next = next;
    link.previous = next.previous;
    next.previous.next = link;
    next.previous = link;
    size++;
    modCount++;
  }

  private E unlink(Link<E> link) {
    link.previous.next = link.next;
    link.next.previous = link.previous;
    size--;
    modCount++;
    return link.element;
  }

  private Link<E> linkAt(int index) {
    checkPosition(index, size);
    Link<E> link = ring;
    if (index < size / 2) {
      for (int i = 0; i <= index; i++) link = link.next;
    } else {
      for (int i = size; i > index; i--) link = link.previous;
    }
    return link;
  }

  private Link<E> present(Link<E> link) {
    if (link == ring) throw new NoSuchElementException();
    return link;
  }

  public int size() {
    return size;
  }

  public void clear() {
    ring = new Link<>();
    size = 0;
    modCount++;
  }

  public boolean add(E element) {
    insertBefore(ring, element);
    return true;
  }

  public boolean addAll(Collection<? extends E> other) {
    return addAll(size, other);
  }

  public void addFirst(E element) {
    insertBefore(ring.next, element);
  }

  public boolean offerFirst(E element) {
    addFirst(element);
    return true;
  }

  public E getFirst() {
    return present(ring.next).element;
  }

  public E peekFirst() {
    return ring.next.element;
  }

  public E removeFirst() {
    return unlink(present(ring.next));
  }

  public E pollFirst() {
    return size == 0 ? null : unlink(ring.next);
  }

  public boolean removeFirstOccurrence(Object element) {
    for (Link<E> link = ring.next; link != ring; link = link.next) {
      if (Objects.equals(element, link.element)) {
        unlink(link);
        return true;
      }
    }
    return false;
  }

  public void addLast(E element) {
    insertBefore(ring, element);
  }

  public boolean offerLast(E element) {
    addLast(element);
    return true;
  }

  public E getLast() {
    return present(ring.previous).element;
  }

  public E peekLast() {
    return ring.previous.element;
  }

  public E removeLast() {
    return unlink(present(ring.previous));
  }

  public E pollLast() {
    return size == 0 ? null : unlink(ring.previous);
  }

  public boolean removeLastOccurrence(Object element) {
    for (Link<E> link = ring.previous; link != ring; link = link.previous) {
      if (Objects.equals(element, link.element)) {
        unlink(link);
        return true;
      }
    }
    return false;
  }

  public boolean offer(E element) {
    return add(element);
  }

  public E poll() {
    return size == 0 ? null : unlink(ring.next);
  }

  public E peek() {
    return ring.next.element;
  }

  public E remove() {
    return removeFirst();
  }

  public E element() {
    return getFirst();
  }

  public void push(E element) {
    addFirst(element);
  }

  public E pop() {
    return removeFirst();
  }

  public Object clone() {
    try {
      LinkedList<E> copy = (LinkedList<E>) super.clone();
      copy.ring = new Link<>();
      copy.size = 0;
      for (E element : this) copy.insertBefore(copy.ring, element);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  public ListIterator<E> listIterator(int index) {
    return new Walker(index);
  }

  public Iterator<E> descendingIterator() {
    ListIterator<E> cursor = listIterator(size);
    return new Iterator<E>() {
      public boolean hasNext() {
        return cursor.hasPrevious();
      }

      public E next() {
        return cursor.previous();
      }

      public void remove() {
        cursor.remove();
      }
    };
  }

  private final class Walker implements ListIterator<E> {

    private Link<E> ahead;
    private Link<E> last;
    private int position;
    private int expected = modCount;

    Walker(int index) {
      ahead = linkAt(index);
      position = index;
    }

    public boolean hasNext() {
      return position < size;
    }

    public boolean hasPrevious() {
      return position > 0;
    }

    public int nextIndex() {
      return position;
    }

    public int previousIndex() {
      return position - 1;
    }

    public E next() {
      checkUnchanged();
      last = present(ahead);
      ahead = last.next;
      position++;
      return last.element;
    }

    public E previous() {
      checkUnchanged();
      last = present(ahead.previous);
      ahead = last;
      position--;
      return last.element;
    }

    public void remove() {
      unlink(current());
      if (ahead == last) {
        ahead = last.next;
      } else {
        position--;
      }
      last = null;
      expected = modCount;
    }

    public void set(E element) {
      current().element = element;
    }

    public void add(E element) {
      checkUnchanged();
      insertBefore(ahead, element);
      position++;
      last = null;
      expected = modCount;
    }

    private Link<E> current() {
      checkUnchanged();
      if (last == null) throw new IllegalStateException();
      return last;
    }

    private void checkUnchanged() {
      if (modCount != expected) throw new ConcurrentModificationException();
    }
  }

  public LinkedList<E> reversed() {
    return new ReversedLinkedList<>(this);
  }
}
