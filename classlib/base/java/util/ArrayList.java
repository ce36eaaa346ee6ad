package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A list in an array that grows. */
public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {

  private static final Object[] EMPTY = {};
  /** Shifting more references than this takes longer than keeping `places`. */
  private static final int LONG_SHIFT = 24;
  Object[] elements = EMPTY;
  int size;
  /**
   * Null while the elements are in order. Otherwise where each is, followed by the free places. Our VM moves ints
   * dozens of times as fast as references, which it must show to the collector one by one.
   */
  private transient int[] places;

  public ArrayList() {}

  public ArrayList(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
    elements = new Object[capacity];
  }

  public ArrayList(Collection<? extends E> source) {
    Object[] array = source.toArray();
    size = array.length;
    elements = source.getClass() == ArrayList.class ? array : resized(array, size, size);
  }

  static Object[] resized(Object[] array, int count, int capacity) {
    Object[] copy = new Object[capacity];
    System.arraycopy(array, 0, copy, 0, count);
    return copy;
  }

  static <T> T[] copyInto(Object[] array, int count, T[] target) {
    if (target.length < count) return (T[]) Arrays.copyOf(array, count, target.getClass());
    System.arraycopy(array, 0, target, 0, count);
    if (target.length > count) target[count] = null;
    return target;
  }

  public void ensureCapacity(int capacity) {
    if (capacity > elements.length) grow(capacity);
  }

  private void grow(int capacity) {
    take(copy(Math.max(capacity, size + (size >> 1) + 8)));
  }

  public void trimToSize() {
    take(copy(size));
  }

  int placeOf(int index) {
    return places == null ? index : places[index];
  }

  private Object[] copy(int capacity) {
    if (places == null) return resized(elements, size, capacity);
    Object[] copy = new Object[capacity];
    for (int i = 0; i < size; i++) copy[i] = elements[places[i]];
    return copy;
  }

  private void take(Object[] inOrder) {
    elements = inOrder;
    places = null;
  }

  private boolean shiftsPlaces(int count) {
    if (places == null && count > LONG_SHIFT + (elements.length >> 6)) {
      places = new int[elements.length];
      for (int i = 0; i < places.length; i++) places[i] = i;
    }
    return places != null;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public E get(int index) {
    if (index < 0 || index >= size) Objects.checkIndex(index, size);
    return (E) elements[placeOf(index)];
  }

  public E set(int index, E element) {
    if (index < 0 || index >= size) Objects.checkIndex(index, size);
    int place = placeOf(index);
    E old = (E) elements[place];
    elements[place] = element;
    return old;
  }

  public boolean add(E element) {
    if (size == elements.length) grow(size + 1);
    elements[placeOf(size++)] = element;
    modCount++;
    return true;
  }

  public void add(int index, E element) {
    checkPosition(index, size);
    if (size == elements.length) grow(size + 1);
    if (shiftsPlaces(size - index)) {
      int free = places[size];
      System.arraycopy(places, index, places, index + 1, size - index);
      places[index] = free;
    } else {
      System.arraycopy(elements, index, elements, index + 1, size - index);
    }
    elements[placeOf(index)] = element;
    size++;
    modCount++;
  }

  public boolean addAll(Collection<? extends E> other) {
    return insert(size, other.toArray());
  }

  public boolean addAll(int index, Collection<? extends E> other) {
    return insert(index, other.toArray());
  }

  private boolean insert(int index, Object[] added) {
    checkPosition(index, size);
    if (size + added.length > elements.length) grow(size + added.length);
    if (places == null) {
      System.arraycopy(elements, index, elements, index + added.length, size - index);
      System.arraycopy(added, 0, elements, index, added.length);
    } else {
      swapPlaces(index, size, size + added.length);
      for (int i = 0; i < added.length; i++) elements[places[index + i]] = added[i];
    }
    size += added.length;
    modCount++;
    return added.length > 0;
  }

  /** Exchanges the ranges on either side of `middle`. */
  private void swapPlaces(int from, int middle, int to) {
    int[] first = Arrays.copyOfRange(places, from, middle);
    System.arraycopy(places, middle, places, from, to - middle);
    System.arraycopy(first, 0, places, to - first.length, first.length);
  }

  public E remove(int index) {
    E old = (E) elements[placeOf(Objects.checkIndex(index, size))];
    removeAt(index);
    return old;
  }

  private void removeAt(int index) {
    if (shiftsPlaces(--size - index)) {
      int freed = places[index];
      System.arraycopy(places, index + 1, places, index, size - index);
      places[size] = freed;
    } else if (index < size) {
      System.arraycopy(elements, index + 1, elements, index, size - index);
    }
    elements[placeOf(size)] = null;
    modCount++;
  }

  public boolean remove(Object element) {
    int index = firstIndex(element);
    if (index >= 0) removeAt(index);
    return index >= 0;
  }

  protected void removeRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    if (places == null) System.arraycopy(elements, to, elements, from, size - to);
    else swapPlaces(from, to, size);
    truncate(size - (to - from));
  }

  public void clear() {
    truncate(0);
  }

  private void truncate(int length) {
    while (size > length) elements[placeOf(--size)] = null;
    modCount++;
  }

  static int find(Object[] array, int from, int to, Object element) {
    for (int i = from; i < to; i++) {
      if (element == null ? array[i] == null : element.equals(array[i])) return i;
    }
    return -1;
  }

  static int findLast(Object[] array, int from, Object element) {
    for (int i = from; i >= 0; i--) {
      if (element == null ? array[i] == null : element.equals(array[i])) return i;
    }
    return -1;
  }

  public boolean contains(Object element) {
    return indexOf(element) >= 0;
  }

  public int indexOf(Object element) {
    return firstIndex(element);
  }

  private int firstIndex(Object element) {
    if (places == null) return find(elements, 0, size, element);
    for (int i = 0; i < size; i++) if (Objects.equals(element, elements[places[i]])) return i;
    return -1;
  }

  public int lastIndexOf(Object element) {
    if (places == null) return findLast(elements, size - 1, element);
    for (int i = size - 1; i >= 0; i--) if (Objects.equals(element, elements[places[i]])) return i;
    return -1;
  }

  public Object[] toArray() {
    return copy(size);
  }

  public <T> T[] toArray(T[] target) {
    return copyInto(places == null ? elements : copy(size), size, target);
  }

  public Object clone() {
    try {
      ArrayList<E> copy = (ArrayList<E>) super.clone();
      copy.take(copy(size));
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  boolean removeWhere(Collection<?> other, boolean contained) {
    Objects.requireNonNull(other);
    return removeIf(element -> other.contains(element) == contained);
  }

  public boolean removeIf(Predicate<? super E> filter) {
    int expected = modCount;
    Object[] kept = new Object[size];
    int count = 0;
    for (int i = 0; i < kept.length && modCount == expected; i++) {
      Object element = elements[placeOf(i)];
      if (!filter.test((E) element)) kept[count++] = element;
    }
    checkUnchanged(expected);
    if (count == size) return false;
    take(kept);
    size = count;
    modCount++;
    return true;
  }

  public void forEach(Consumer<? super E> action) {
    int expected = modCount;
    for (int i = 0; i < size && modCount == expected; i++) action.accept((E) elements[placeOf(i)]);
    checkUnchanged(expected);
  }

  public void sort(Comparator<? super E> order) {
    int expected = modCount;
    if (places != null) take(copy(elements.length));
    Arrays.sort((E[]) elements, 0, size, order);
    checkUnchanged(expected);
    modCount++;
  }

  private void checkUnchanged(int expected) {
    if (modCount != expected) throw new ConcurrentModificationException();
  }

  public Iterator<E> iterator() {
    return new Forward<>(this);
  }

  private static final class Forward<E> implements Iterator<E> {

    private final ArrayList<E> list;
    private int position;
    private int expected;
    private boolean removable;

    Forward(ArrayList<E> list) {
      this.list = list;
      expected = list.modCount;
    }

    public boolean hasNext() {
      return position != list.size;
    }

    public E next() {
      if (list.modCount != expected) throw new ConcurrentModificationException();
      if (position >= list.size) throw new NoSuchElementException();
      removable = true;
      return (E) list.elements[list.placeOf(position++)];
    }

    public void remove() {
      if (!removable) throw new IllegalStateException();
      list.checkUnchanged(expected);
      list.remove(--position);
      removable = false;
      expected = list.modCount;
    }
  }
}
