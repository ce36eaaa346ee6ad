package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** A double-ended queue in a circular array whose length is a power of two. */
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {

  private Object[] slots = new Object[16];
  private int head;
  private int size;

  public ArrayDeque() {}

  public ArrayDeque(int expectedSize) {
    this();
  }

  public ArrayDeque(Collection<? extends E> source) {
    addAll(source);
  }

  private int slot(int index) {
    return (head + index) & (slots.length - 1);
  }

  private Object[] unwrapped(int capacity) {
    Object[] copy = new Object[capacity];
    int run = Math.min(size, slots.length - head);
    System.arraycopy(slots, head, copy, 0, run);
    System.arraycopy(slots, 0, copy, run, size - run);
    return copy;
  }

  private void makeRoomFor(E element) {
    if (element == null) throw new NullPointerException();
    if (size < slots.length) return;
    slots = unwrapped(size * 2);
    head = 0;
  }

  public void addFirst(E element) {
    makeRoomFor(element);
    head = slot(-1);
    slots[head] = element;
    size++;
  }

  public void addLast(E element) {
    makeRoomFor(element);
    slots[slot(size++)] = element;
  }

  public E pollFirst() {
    if (size == 0) return null;
    E element = (E) slots[head];
    slots[head] = null;
    head = slot(1);
    size--;
    return element;
  }

  public E pollLast() {
    if (size == 0) return null;
    int slot = slot(--size);
    E element = (E) slots[slot];
    slots[slot] = null;
    return element;
  }

  public E peekFirst() {
    return (E) slots[head];
  }

  public E peekLast() {
    return (E) slots[slot(size - 1)];
  }

  public boolean offerFirst(E element) {
    addFirst(element);
    return true;
  }

  public E removeFirst() {
    return AbstractQueue.present(pollFirst());
  }

  public E getFirst() {
    return AbstractQueue.present(peekFirst());
  }

  public boolean removeFirstOccurrence(Object element) {
    for (Iterator<E> cursor = iterator(); element != null && cursor.hasNext(); ) {
      if (element.equals(cursor.next())) {
        cursor.remove();
        return true;
      }
    }
    return false;
  }

  public boolean offerLast(E element) {
    addLast(element);
    return true;
  }

  public E removeLast() {
    return AbstractQueue.present(pollLast());
  }

  public E getLast() {
    return AbstractQueue.present(peekLast());
  }

  public boolean removeLastOccurrence(Object element) {
    for (Iterator<E> cursor = descendingIterator(); element != null && cursor.hasNext(); ) {
      if (element.equals(cursor.next())) {
        cursor.remove();
        return true;
      }
    }
    return false;
  }

  public boolean add(E element) {
    addLast(element);
    return true;
  }

  public boolean offer(E element) {
    return offerLast(element);
  }

  public E poll() {
    return pollFirst();
  }

  public E peek() {
    return peekFirst();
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

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    while (size > 0) slots[slot(--size)] = null;
  }

  public Object[] toArray() {
    return unwrapped(size);
  }

  public ArrayDeque<E> clone() {
    try {
      ArrayDeque<E> copy = (ArrayDeque<E>) super.clone();
      copy.slots = slots.clone();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  public Iterator<E> iterator() {
    return new Walker(head, 1);
  }

  public Iterator<E> descendingIterator() {
    return new Walker(slot(size - 1), -1);
  }

  private final class Walker implements Iterator<E> {

    private final int step;
    private int slot;
    private int remaining = size;
    private int last = -1;

    Walker(int slot, int step) {
      this.slot = slot;
      this.step = step;
    }

    public boolean hasNext() {
      return remaining > 0;
    }

    public E next() {
      if (remaining == 0) throw new NoSuchElementException();
      E element = (E) slots[slot];
      if (element == null) throw new ConcurrentModificationException();
      last = slot;
      slot = (slot + step) & (slots.length - 1);
      remaining--;
      return element;
    }

    public void remove() {
      if (last < 0) throw new IllegalStateException();
      int index = (last - head) & (slots.length - 1);
      // The elements already visited close the gap, so that those still to come stay where they are.
      if (step > 0) {
        for (; index > 0; index--) slots[slot(index)] = slots[slot(index - 1)];
        slots[head] = null;
        head = slot(1);
      } else {
        for (; index < size - 1; index++) slots[slot(index)] = slots[slot(index + 1)];
        slots[slot(index)] = null;
      }
      size--;
      last = -1;
    }
  }

  public boolean removeIf(Predicate<? super E> filter) {
    ArrayList<E> kept = new ArrayList<>(this);
    if (!kept.removeIf(filter)) return false;
    slots = kept.toArray(new Object[slots.length]);
    head = 0;
    size = kept.size();
    return true;
  }

  boolean removeWhere(Collection<?> other, boolean contained) {
    Objects.requireNonNull(other);
    return removeIf(element -> other.contains(element) == contained);
  }
}
