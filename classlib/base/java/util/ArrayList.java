package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A list in an array that grows. */
public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {

  private static final Object[] EMPTY = {};
  Object[] elements = EMPTY;
  int size;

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
    elements = resized(elements, size, Math.max(capacity, size + (size >> 1) + 8));
  }

  public void trimToSize() {
    elements = resized(elements, size, size);
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public E get(int index) {
    if (index < 0 || index >= size) Objects.checkIndex(index, size);
    return (E) elements[index];
  }

  public E set(int index, E element) {
    if (index < 0 || index >= size) Objects.checkIndex(index, size);
    E old = (E) elements[index];
    elements[index] = element;
    return old;
  }

  public boolean add(E element) {
    if (size == elements.length) grow(size + 1);
    elements[size++] = element;
    modCount++;
    return true;
  }

  public void add(int index, E element) {
    openGap(index, 1);
    elements[index] = element;
  }

  private void openGap(int index, int count) {
    checkPosition(index, size);
    if (size + count > elements.length) grow(size + count);
    System.arraycopy(elements, index, elements, index + count, size - index);
    size += count;
    modCount++;
  }

  public boolean addAll(Collection<? extends E> other) {
    return insert(size, other.toArray());
  }

  public boolean addAll(int index, Collection<? extends E> other) {
    return insert(index, other.toArray());
  }

  private boolean insert(int index, Object[] added) {
    openGap(index, added.length);
    System.arraycopy(added, 0, elements, index, added.length);
    return added.length > 0;
  }

  public E remove(int index) {
    E old = (E) elements[Objects.checkIndex(index, size)];
    removeAt(index);
    return old;
  }

  private void removeAt(int index) {
    if (index < --size) System.arraycopy(elements, index + 1, elements, index, size - index);
    elements[size] = null;
    modCount++;
  }

  public boolean remove(Object element) {
    int index = find(elements, 0, size, element);
    if (index >= 0) removeAt(index);
    return index >= 0;
  }

  protected void removeRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    System.arraycopy(elements, to, elements, from, size - to);
    truncate(size - (to - from));
  }

  public void clear() {
    truncate(0);
  }

  private void truncate(int length) {
    while (size > length) elements[--size] = null;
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
    return find(elements, 0, size, element);
  }

  public int lastIndexOf(Object element) {
    return findLast(elements, size - 1, element);
  }

  public Object[] toArray() {
    return resized(elements, size, size);
  }

  public <T> T[] toArray(T[] target) {
    return copyInto(elements, size, target);
  }

  public Object clone() {
    try {
      ArrayList<E> copy = (ArrayList<E>) super.clone();
      copy.elements = resized(elements, size, size);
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
      if (!filter.test((E) elements[i])) kept[count++] = elements[i];
    }
    checkUnchanged(expected);
    if (count == size) return false;
    elements = kept;
    size = count;
    modCount++;
    return true;
  }

  public void forEach(Consumer<? super E> action) {
    int expected = modCount;
    for (int i = 0; i < size && modCount == expected; i++) action.accept((E) elements[i]);
    checkUnchanged(expected);
  }

  public void sort(Comparator<? super E> order) {
    int expected = modCount;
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
      return (E) list.elements[position++];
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
