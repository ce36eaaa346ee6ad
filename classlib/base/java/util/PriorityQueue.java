package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** A binary heap that gives its least element first. */
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {

  private final Comparator<? super E> comparator;
  private Object[] heap;
  private int size;
  private int modCount;

  public PriorityQueue() {
    this(11, null);
  }

  public PriorityQueue(int capacity) {
    this(capacity, null);
  }

  public PriorityQueue(Comparator<? super E> comparator) {
    this(11, comparator);
  }

  public PriorityQueue(int capacity, Comparator<? super E> comparator) {
    if (capacity < 1) throw new IllegalArgumentException();
    heap = new Object[capacity];
    this.comparator = comparator;
  }

  public PriorityQueue(PriorityQueue<? extends E> source) {
    this((Collection<? extends E>) source);
  }

  public PriorityQueue(SortedSet<? extends E> source) {
    this((Collection<? extends E>) source);
  }

  public PriorityQueue(Collection<? extends E> source) {
    this(source.size() + 1, orderOf(source));
    for (E element : source) heap[size++] = Objects.requireNonNull(element);
    heapify();
  }

  private static <E> Comparator<E> orderOf(Collection<? extends E> source) {
    if (source instanceof SortedSet) return (Comparator<E>) ((SortedSet<?>) source).comparator();
    return source instanceof PriorityQueue ? (Comparator<E>) ((PriorityQueue<?>) source).comparator() : null;
  }

  private void heapify() {
    for (int i = size / 2 - 1; i >= 0; i--) sink(i, heap[i]);
  }

  private int compare(Object a, Object b) {
    return comparator == null ? ((Comparable<Object>) a).compareTo(b) : comparator.compare((E) a, (E) b);
  }

  private int rise(int hole, Object element) {
    while (hole > 0 && compare(element, heap[(hole - 1) >> 1]) < 0) {
      heap[hole] = heap[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    heap[hole] = element;
    return hole;
  }

  private int sink(int hole, Object element) {
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && compare(heap[child], heap[child + 1]) > 0) child++;
      if (compare(element, heap[child]) <= 0) break;
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = element;
    return hole;
  }

  public boolean add(E element) {
    return offer(element);
  }

  public boolean offer(E element) {
    if (element == null) throw new NullPointerException();
    if (size == heap.length) heap = ArrayList.resized(heap, size, size * 2);
    rise(size, comparator == null ? (Comparable<?>) element : element);
    size++;
    modCount++;
    return true;
  }

  public E peek() {
    return (E) heap[0];
  }

  public E poll() {
    E least = (E) heap[0];
    if (size > 0) removeAt(0);
    return least;
  }

  /** Fills the hole with the last element, and returns where that element came to rest. */
  private int removeAt(int index) {
    Object moved = heap[--size];
    heap[size] = null;
    modCount++;
    if (index == size) return index;
    int rest = sink(index, moved);
    return rest == index ? rise(index, moved) : rest;
  }

  public boolean remove(Object element) {
    int index = ArrayList.find(heap, 0, size, element);
    if (index >= 0) removeAt(index);
    return index >= 0;
  }

  public boolean removeIf(Predicate<? super E> filter) {
    ArrayList<E> kept = new ArrayList<>(this);
    if (!kept.removeIf(filter)) return false;
    size = kept.size;
    heap = ArrayList.resized(kept.elements, size, size + 1);
    modCount++;
    heapify();
    return true;
  }

  boolean removeWhere(Collection<?> other, boolean contained) {
    return removeIf(element -> other.contains(element) == contained);
  }

  public int size() {
    return size;
  }

  public void clear() {
    while (size > 0) heap[--size] = null;
    modCount++;
  }

  public Comparator<? super E> comparator() {
    return comparator;
  }

  public Object[] toArray() {
    return ArrayList.resized(heap, size, size);
  }

  public Iterator<E> iterator() {
    return new Walker();
  }

  private final class Walker implements Iterator<E> {

    /** Elements that a removal moved behind the cursor. */
    private final LinkedList<E> overtaken = new LinkedList<>();
    private int position;
    private int expected = modCount;
    private E last;
    private boolean lastInPlace;

    public boolean hasNext() {
      return position < size || !overtaken.isEmpty();
    }

    public E next() {
      if (modCount != expected) throw new ConcurrentModificationException();
      lastInPlace = position < size;
      last = lastInPlace ? (E) heap[position++] : overtaken.removeFirst();
      return last;
    }

    public void remove() {
      if (modCount != expected) throw new ConcurrentModificationException();
      if (last == null) throw new IllegalStateException();
      if (lastInPlace) {
        int rest = removeAt(position - 1);
        if (rest < position - 1) {
          overtaken.add((E) heap[rest]);
        } else {
          position--;
        }
      } else {
        int index = 0;
        while (heap[index] != last) index++;
        removeAt(index);
        position = size;
      }
      last = null;
      expected = modCount;
    }
  }
}
